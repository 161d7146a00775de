import type { Pool, PoolConfig, QueryConfig, QueryResult, QueryResultRow } from "pg";
import { READER_NAME } from "./bulk-load.js";
import { isPoolBusy, isTimeout } from "./failures.js";
import { abandon, createPool } from "./pool.js";
import type { Queryable } from "./queryable.js";

export interface ReaderOptions {
  readonly primary: PoolConfig;
  readonly replica?: PoolConfig;
  readonly statementMilliseconds: number;
  readonly onReplicaFailure?: (error: Error) => void;
}

/** One process cannot keep more busy, and each further one only competes for the cores. */
const CONNECTIONS = 4;
const REPLICA_CONNECT_MILLISECONDS = 2000;
const REPLICA_REST_MILLISECONDS = 3000;

/** Runs the public's statements, each with a time limit: on the replica while it answers, else on the primary. */
export class Reader implements Queryable {
  readonly #primary: Pool;
  readonly #replica: Pool | undefined;
  readonly #onReplicaFailure: ReaderOptions["onReplicaFailure"];
  #replicaRestsUntil = 0;

  constructor({ primary, replica, statementMilliseconds, onReplicaFailure }: ReaderOptions) {
    this.#primary = readingPool({ ...primary, min: 1 }, statementMilliseconds);
    this.#replica =
      replica &&
      readingPool(
        {
          ...replica,
          connectionTimeoutMillis: REPLICA_CONNECT_MILLISECONDS,
          // A machine that has vanished does not close its connections.
          query_timeout: statementMilliseconds + REPLICA_CONNECT_MILLISECONDS,
        },
        statementMilliseconds,
      );
    this.#onReplicaFailure = onReplicaFailure;
    // An import looks for this connection before it sets indexes aside.
    this.#primary.query("select").catch(() => {});
  }

  /** Statements that are waiting for a connection. */
  get backlog(): number {
    return this.#primary.waitingCount + (this.#replica?.waitingCount ?? 0);
  }

  async query<Row extends QueryResultRow>(
    statement: string | QueryConfig,
    values?: unknown[],
  ): Promise<QueryResult<Row>> {
    if (this.#replica && Date.now() >= this.#replicaRestsUntil) {
      try {
        return await this.#replica.query<Row>(statement, values);
      } catch (error) {
        // Besides being down, a replica can be behind a migration, or cancel a read to catch up.
        if (isTimeout(error)) throw error;
        if (!isPoolBusy(error) && Date.now() >= this.#replicaRestsUntil) {
          this.#replicaRestsUntil = Date.now() + REPLICA_REST_MILLISECONDS;
          this.#onReplicaFailure?.(error as Error);
        }
      }
    }
    return this.#primary.query<Row>(statement, values);
  }

  async end(): Promise<void> {
    await Promise.all([abandon(this.#primary), this.#replica && abandon(this.#replica)]);
  }
}

// Planning a browse or a search takes longer than running it, and their plans suit every value.
function readingPool(config: PoolConfig, statementMilliseconds: number): Pool {
  return createPool({
    ...config,
    max: CONNECTIONS,
    onConnect: (client) =>
      client.query(`
        set application_name = '${READER_NAME}';
        set statement_timeout = ${statementMilliseconds};
        set plan_cache_mode = force_generic_plan;
        set jit = off;
        set max_parallel_workers_per_gather = 0`),
  });
}
