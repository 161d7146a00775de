import { OperationError } from "./errors.js";
import { LIMITS } from "./limits.js";

/**
 * What one request may still take. Real lists can be far longer than a query lets one expect, so each
 * is paid for as early as its length is known. Once the budget is exceeded, all further work is refused.
 */
export class Budget {
  #nodesLeft: number = LIMITS.nodes;
  #recordsLeft: number = LIMITS.records;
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

  #refuse(cause: string): void {
    this.#refusal ??= new OperationError(
      "TOO_MANY_NODES",
      `${cause} Ask for smaller pages, or follow fewer links at once.`,
    );
  }
}

/** One list's share of the budget. The protocol says how many nodes it will make of each item. */
export class Quota {
  readonly #budget: Budget;
  readonly #nodesPerItem: number;
  #itemsPaid = 0;

  constructor(budget: Budget, nodesPerItem: number) {
    this.#budget = budget;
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
  makeAndPay<Made>(make: () => Made): Made {
    this.#budget.check();
    const made = make();
    if (Array.isArray(made)) this.#payFor(made.length);
    return made;
  }

  #payFor(count: number): void {
    const more = count - this.#itemsPaid;
    this.#itemsPaid = count;
    this.#budget.spendNodes(more * this.#nodesPerItem);
  }
}
