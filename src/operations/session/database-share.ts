import type { QueryResult, QueryResultRow } from "pg";
import type { Queryable, Statement } from "../../store/db/queryable.js";
import type { Turns } from "./turns.js";

/** Half of the pool's connections. */
const MAX_RUNNING = 2;

/** One request's use of a database. It leaves connections to the others, and reads each result in a turn. */
export class DatabaseShare implements Queryable {
  readonly shared: Queryable;
  readonly #turns: Turns;
  #running = 0;
  readonly #waiting: (() => void)[] = [];

  constructor(shared: Queryable, turns: Turns) {
    this.shared = shared;
    this.#turns = turns;
  }

  async query<Row extends QueryResultRow>(
    statement: string | Statement,
    values?: unknown[],
  ): Promise<QueryResult<Row>> {
    if (this.#running < MAX_RUNNING) this.#running++;
    else await new Promise<void>((start) => this.#waiting.push(start));
    try {
      this.#turns.checkWanted();
      const result = await this.shared.query<Row>(statement, values);
      return await this.#turns.take(() => result);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }
}
