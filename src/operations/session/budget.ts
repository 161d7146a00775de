import { OperationError } from "./errors.js";
import { LIMITS, normalizedLength } from "./limits.js";
import type { Turns } from "./turns.js";

/**
 * What one request may still take. Real lists can be far longer than a query lets one expect, so each
 * is paid for as early as its length is known. Once the budget is exceeded, all further work is refused.
 */
export class Budget {
  #nodesLeft: number = LIMITS.nodes;
  #recordsLeft: number = LIMITS.records;
  #charactersLeft: number = LIMITS.characters;
  #refusal: OperationError | undefined;

  /** Set once the budget is exceeded. */
  get refusal(): OperationError | undefined {
    return this.#refusal;
  }

  get recordsLeft(): number {
    return this.#recordsLeft;
  }

  check(): void {
    if (this.#refusal) throw this.#refusal;
  }

  spendNodes(count: number): void {
    this.#nodesLeft -= count;
    if (this.#nodesLeft < 0) this.#refuse(`The answer grew past ${LIMITS.nodes} nodes.`);
    this.check();
  }

  spendRecords(count: number): void {
    this.#recordsLeft -= count;
    if (this.#recordsLeft < 0)
      this.#refuse(`The answer needs more than ${LIMITS.records} records.`);
    this.check();
  }

  /** Pays for every text in some arguments, at any depth, before any of them is read. */
  spendText(given: unknown): void {
    if (typeof given === "object" && given !== null)
      for (const value of Object.values(given)) this.spendText(value);
    if (typeof given !== "string") return;
    // In slices, so that a text which normalization would make huge is never normalized whole.
    for (let at = 0; at < given.length; at += LIMITS.textLength) {
      this.#charactersLeft -= normalizedLength(given.slice(at, at + LIMITS.textLength));
      if (this.#charactersLeft >= 0) continue;
      this.#refusal ??= new OperationError(
        "TEXT_TOO_LONG",
        `The request's texts come to more than the limit of ${LIMITS.characters} characters, counted after Unicode normalization and each time that a text is used. Send fewer at once.`,
      );
      this.check();
    }
  }

  #refuse(cause: string): void {
    this.#refusal ??= new OperationError(
      "TOO_MANY_NODES",
      `${cause} Ask for smaller pages, or follow fewer links at once.`,
    );
  }
}

/** For a list that is put together but is not given whole. Each use of it still costs a little. */
export function quotaForUnshown(session: { budget: Budget; turns: Turns }): Quota {
  return new Quota(session, 1 / LIMITS.unshownItemsInNode);
}

/** One list's share of the budget. The protocol says how many nodes it will make of each item. */
export class Quota {
  readonly #budget: Budget;
  readonly #turns: Turns;
  readonly #nodesPerItem: number;
  #itemsPaid = 0;

  constructor({ budget, turns }: { budget: Budget; turns: Turns }, nodesPerItem: number) {
    this.#budget = budget;
    this.#turns = turns;
    this.#nodesPerItem = nodesPerItem;
  }

  /** Pays in advance for a list that will have at least `count` items. */
  reserve(count: number): void {
    this.#payFor(Math.max(count, this.#itemsPaid));
  }

  /**
   * Makes the list and pays for it in one step. The lists of a page get their data at the same moment,
   * so if payment waited for a promise, all of them would be made before the first was paid for.
   */
  makeAndPay<Made>(make: () => Made | Promise<Made>): Made | Promise<Made> {
    return this.#turns.take(() => {
      this.#budget.check();
      return this.pay(make());
    });
  }

  /** Pays for what has been made, if it is a list. */
  pay<Made>(made: Made): Made {
    if (Array.isArray(made)) this.#payFor(made.length);
    return made;
  }

  #payFor(count: number): void {
    const more = count - this.#itemsPaid;
    this.#itemsPaid = count;
    this.#budget.spendNodes(more * this.#nodesPerItem);
  }
}
