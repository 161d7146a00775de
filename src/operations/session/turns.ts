import { OperationError } from "./errors.js";

/** About what an ordinary page takes. */
const TURN_MILLISECONDS = 2;
/** After a long item, it lets a request that had to wait go to the database and back. */
const LONGEST_REST_MILLISECONDS = 4;

/**
 * Shares the one thread among requests. A request works for a turn, and what it has left then waits
 * until the event loop has served the others. An ordinary request never uses up a turn.
 */
export class Turns {
  /** Undefined between turns. */
  #endsAt: number | undefined;
  /** The limits on nodes and list items bound it. */
  readonly #waiting = new Set<() => void>();
  #hasHungUp = (): boolean => false;

  /** Without this, a caller could leave more long requests behind than the server would accept at once. */
  stopWhen(hasHungUp: () => boolean): void {
    this.#hasHungUp = hasHungUp;
  }

  checkWanted(): void {
    if (this.#hasHungUp()) throw new OperationError("UNAVAILABLE", "The caller has hung up.");
  }

  /** Does one item of work, at once if there is time left in the turn and no earlier item waits. */
  take<Result>(work: () => Result | Promise<Result>): Result | Promise<Result> {
    const workIfWanted = (): Result | Promise<Result> => {
      this.checkWanted();
      return work();
    };
    if (this.#endsAt === undefined) this.#begin();
    return this.#waiting.size === 0 && this.#hasTimeLeft()
      ? workIfWanted()
      : new Promise<void>((resume) => this.#waiting.add(resume)).then(workIfWanted);
  }

  /** `items.map`, with others let in between the items of a long list. */
  async map<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Promise<Result[]> {
    const results: Result[] = [];
    for (const item of items) {
      const result = this.take(() => work(item));
      results.push(result instanceof Promise ? await result : result);
    }
    return results;
  }

  /** Calls back once no item is left that is ready to be worked on, so that a batch has all its keys. */
  afterReadyWork(callback: () => void): void {
    queueMicrotask(() =>
      process.nextTick(() => {
        if (this.#waiting.size === 0) callback();
        else this.#waiting.add(() => this.afterReadyWork(callback));
      }),
    );
  }

  #hasTimeLeft(): boolean {
    return performance.now() < (this.#endsAt ?? 0);
  }

  #begin(): void {
    const began = performance.now();
    this.#endsAt = began + TURN_MILLISECONDS;
    setImmediate(() => {
      const rest = Math.min((performance.now() - began) / 3, LONGEST_REST_MILLISECONDS);
      if (this.#waiting.size === 0 && rest < LONGEST_REST_MILLISECONDS) this.#endsAt = undefined;
      else setTimeout(() => void this.#resume(), rest);
    });
  }

  async #resume(): Promise<void> {
    this.#endsAt = undefined;
    if (this.#waiting.size > 0) this.#begin();
    for (const resume of this.#waiting) {
      this.#waiting.delete(resume);
      // Its work is done before the clock is read again.
      await resume();
      if (!this.#hasTimeLeft()) return;
    }
  }
}
