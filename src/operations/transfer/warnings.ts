import { quote } from "../../marc/errors.js";

/** A fault of the exporting system can be in every one of a million records. */
const SHOWN = 5;

/** Reports the first few of each warning, and then only counts it. */
export class Warnings {
  readonly #counts = new Map<string, number>();
  readonly #report: (line: string) => void;

  constructor(report: (line: string) => void) {
    this.#report = report;
  }

  add(where: string, message: string, text?: string): void {
    const count = (this.#counts.get(message) ?? 0) + 1;
    this.#counts.set(message, count);
    if (count <= SHOWN)
      this.#report(`${where}: warning: ${message}${text === undefined ? "" : `: ${quote(text)}`}`);
  }

  reportRest(name: string): void {
    for (const [message, count] of this.#counts) {
      if (count > SHOWN)
        this.#report(`${name}: warning: in ${count - SHOWN} more of its records, ${message}`);
    }
  }
}
