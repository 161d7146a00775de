import type { Pool, PoolConfig, QueryResult, QueryResultRow } from "pg";
import { isSilence, isTimeout } from "./failures.js";
import { Pipeline } from "./pipeline.js";
import { abandon, createPool } from "./pool.js";
import type { Queryable, Statement } from "./queryable.js";

/** How a server's reading connections show in `pg_stat_activity`. */
export const READER_NAME = "vedette reader";

/** One process cannot keep more busy, and each further one only competes for the cores. */
const POOL_SIZE = 4;

/** The reading connections to one server: a pipeline for quick statements, and a pool for the rest. */
export class Connections implements Queryable {
  readonly #pool: Pool;
  readonly #pipeline: Pipeline;

  constructor(config: PoolConfig, statementMilliseconds: number) {
    // Planning a browse or a search takes longer than running it, and their plans suit every value.
    const settings = `
      set application_name = '${READER_NAME}';
      set plan_cache_mode = force_generic_plan`;
    const options = { statementMilliseconds, settings };
    // They are kept when idle, because a new one starts without plans and with cold caches.
    this.#pool = createPool({ ...config, min: POOL_SIZE, max: POOL_SIZE }, options);
    this.#pipeline = new Pipeline(config, options);
  }

  get waitingCount(): number {
    return this.#pool.waitingCount;
  }

  query<Row extends QueryResultRow>(
    statement: string | Statement,
    values?: unknown[],
  ): Promise<QueryResult<Row>> {
    if (typeof statement === "string" || values || !statement.isQuick || !this.#pipeline.hasRoom)
      return this.#pool.query<Row>(statement, values);
    return this.#pipeline.query<Row>(statement).catch((error) => {
      if (isTimeout(error) || isSilence(error)) throw error;
      // It may have failed only for being behind another.
      return this.#pool.query<Row>(statement);
    });
  }

  async end(): Promise<void> {
    await Promise.all([abandon(this.#pool), this.#pipeline.end()]);
  }
}
