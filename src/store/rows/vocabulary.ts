import type { PoolClient } from "pg";
import { isSpelled } from "../../rules/search/typos.js";

const MAX_REMEMBERED = 300_000;

/** Adds to the table of known words. Over one import it remembers what it need not send again. */
export class Vocabulary {
  readonly #met = new Set<string>();
  readonly #unsaved: string[] = [];

  note(words: readonly string[]): void {
    for (const word of words) {
      if (!isSpelled(word) || this.#met.has(word)) continue;
      if (this.#met.size === MAX_REMEMBERED) this.#met.clear();
      // A copy, because a slice would keep the whole heading that it was cut from in memory.
      const copy = Buffer.from(word).toString();
      this.#met.add(copy);
      this.#unsaved.push(copy);
    }
  }

  takeUnsaved(): string[] {
    return this.#unsaved.splice(0);
  }

  /** To be called in the transaction that saves the records whose words were noted. */
  async save(client: PoolClient): Promise<void> {
    const words = this.takeUnsaved().join(" ");
    if (words === "") return;
    await client.query(
      "insert into vocabulary select unnest(string_to_array($1, ' ')) on conflict do nothing",
      [words],
    );
  }
}
