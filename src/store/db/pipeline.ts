import type { Pool, PoolClient, PoolConfig, QueryConfig, QueryResult, QueryResultRow } from "pg";
import { isSilence } from "./failures.js";
import type { PoolOptions } from "./pool.js";
import { createPool, dropIdleConnections } from "./pool.js";

/** Past this, a statement is better off on a connection of its own. */
const MAX_UNANSWERED = 16;

/**
 * Sends statements down one connection without waiting for each answer. For a statement that takes
 * a tenth of a millisecond, waking a PostgreSQL process of its own costs more than running it.
 */
export class Pipeline {
  readonly #pool: Pool;
  #client: Promise<PoolClient> | undefined;
  #unanswered = 0;
  readonly #silences = new WeakMap<Promise<PoolClient>, unknown>();

  constructor(config: PoolConfig, options: PoolOptions) {
    // The pool never has the connection back, so it cannot tell when that is idle.
    const onSilence = (): void => {
      if (this.#client && this.#unanswered === 0) this.#drop(this.#client);
    };
    this.#pool = createPool({ ...config, max: 1, pipeline: true }, { ...options, onSilence });
  }

  get hasRoom(): boolean {
    return this.#unanswered < MAX_UNANSWERED;
  }

  async query<Row extends QueryResultRow>(statement: QueryConfig): Promise<QueryResult<Row>> {
    this.#unanswered++;
    this.#client ??= this.#connect();
    const client = this.#client;
    try {
      return await gathering(await client).query<Row>(statement);
    } catch (error) {
      // Otherwise each statement behind one that is held up would wait out a time limit in turn.
      this.#drop(client);
      if (isSilence(error)) {
        this.#silences.set(client, error);
        dropIdleConnections(this.#pool);
      }
      throw this.#silences.get(client) ?? error;
    } finally {
      this.#unanswered--;
    }
  }

  end(): Promise<void> {
    if (this.#client) this.#drop(this.#client);
    return this.#pool.end();
  }

  #connect(): Promise<PoolClient> {
    const client = this.#pool.connect();
    const drop = (): void => this.#drop(client);
    client.then((connected) => connected.once("error", drop), drop);
    return client;
  }

  #drop(client: Promise<PoolClient>): void {
    if (this.#client !== client) return;
    this.#client = undefined;
    client.then(
      (connected) => {
        connected.connection.stream.destroy();
        connected.release(true);
      },
      () => {},
    );
  }
}

/** Holds back what is written until this turn of the event loop ends, to send it all at once. */
function gathering(client: PoolClient): PoolClient {
  const { stream } = client.connection;
  if (stream.writableCorked === 0) {
    stream.cork();
    setImmediate(() => stream.uncork());
  }
  return client;
}
