import type { PoolConfig, QueryResult, QueryResultRow } from "pg";
import { Connections } from "./connections.js";
import { isPoolBusy, isTimeout } from "./failures.js";
import type { Queryable, Statement } from "./queryable.js";

export interface ReaderOptions {
  readonly primary: PoolConfig;
  readonly replica?: PoolConfig;
  readonly statementMilliseconds: number;
  readonly onReplicaFailure?: (error: Error) => void;
}

const REPLICA_CONNECT_MILLISECONDS = 2000;
const REPLICA_REST_MILLISECONDS = 3000;

/** Runs the public's statements, each with a time limit: on the replica while it answers, else on the primary. */
export class Reader implements Queryable {
  readonly #primary: Connections;
  readonly #replica: Connections | undefined;
  readonly #onReplicaFailure: ReaderOptions["onReplicaFailure"];
  #replicaRestsUntil = 0;

  constructor({ primary, replica, statementMilliseconds, onReplicaFailure }: ReaderOptions) {
    this.#primary = new Connections(primary, statementMilliseconds);
    this.#replica =
      replica &&
      new Connections(
        { ...replica, connectionTimeoutMillis: REPLICA_CONNECT_MILLISECONDS },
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
    statement: string | Statement,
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
    await Promise.all([this.#primary.end(), this.#replica?.end()]);
  }
}
