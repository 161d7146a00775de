import type { Socket } from "node:net";
import pg, { type Client, type ClientConfig } from "pg";

const CHECK_MILLISECONDS = 4000;

/** For this many checks in a row, each side must be waiting for the other. */
const STALLED_CHECKS = 3;

/** The times are text, which keeps their microseconds, and do not depend on a connection's settings. */
const OWN_BACKEND = `
  select pid, extract(epoch from backend_start)::text as started,
         extract(epoch from pg_postmaster_start_time())::text as "serverStarted"
    from pg_stat_get_activity(pg_backend_pid())`;

const THAT_BACKEND = "pid = $1 and extract(epoch from backend_start)::text = $2";

/** One address may lead to several standbys, and then the backend is missing only because this is another. */
const STATE_OF_BACKEND = `
  select pid is null and (not pg_is_in_recovery() or extract(epoch from pg_postmaster_start_time())::text = $3) as "isGone",
         case wait_event_type when 'Client' then concat(state_change, bytes_processed) end as "waitingAt"
    from (select) one
    left join pg_stat_activity on ${THAT_BACKEND}
    left join pg_stat_progress_copy using (pid)`;

interface Backend {
  readonly pid: number;
  readonly started: string;
  readonly serverStarted: string;
}

/**
 * A command's statement may rightly take an hour, so no time limit can tell that a failover has left its connection
 * silent. While an answer is overdue, this asks on a new connection what the server's side of the old one is doing.
 */
export class Watchdog {
  readonly #client: Client;
  readonly #config: ClientConfig;
  readonly #backend: Backend;
  readonly #onLoss: () => void;
  #writtenWhenAnswered: number;
  #lastTraffic = 0;
  #stall = { at: "", checks: 0 };

  static async start(client: Client, config: ClientConfig, onLoss: () => void): Promise<void> {
    const [backend] = (await client.query<Backend>(OWN_BACKEND)).rows;
    if (backend) new Watchdog(client, config, backend, onLoss).#checkLater();
  }

  private constructor(client: Client, config: ClientConfig, backend: Backend, onLoss: () => void) {
    this.#client = client;
    this.#config = config;
    this.#backend = backend;
    this.#onLoss = onLoss;
    this.#writtenWhenAnswered = this.#socket.bytesWritten;
    client.on("drain", () => {
      this.#writtenWhenAnswered = this.#socket.bytesWritten;
    });
  }

  get #socket(): Socket {
    return this.#client.connection.stream as Socket;
  }

  get #traffic(): number {
    return this.#socket.bytesRead + this.#socket.bytesWritten;
  }

  get #isOverdue(): boolean {
    return (
      this.#socket.bytesWritten > this.#writtenWhenAnswered && this.#traffic === this.#lastTraffic
    );
  }

  #checkLater(): void {
    setTimeout(() => void this.#check(), CHECK_MILLISECONDS).unref();
  }

  async #check(): Promise<void> {
    if (this.#socket.destroyed) return;
    if (!this.#isOverdue) {
      this.#stall = { at: "", checks: 0 };
      this.#lastTraffic = this.#traffic;
    } else if (await this.#isLost()) {
      this.#socket.destroy(new Error("Connection terminated, because it had gone silent"));
      this.#onLoss();
    }
    this.#checkLater();
  }

  /** Ends a backend that has outlived its connection, because it may hold the writers' lock. */
  async #isLost(): Promise<boolean> {
    const { pid, started, serverStarted } = this.#backend;
    const limits = {
      connectionTimeoutMillis: CHECK_MILLISECONDS,
      query_timeout: CHECK_MILLISECONDS,
    };
    const asker = new pg.Client({ ...this.#config, ...limits }).on("error", () => {});
    try {
      await asker.connect();
      const { rows } = await asker.query<{ isGone: boolean; waitingAt: string | null }>(
        STATE_OF_BACKEND,
        [pid, started, serverStarted],
      );
      const { isGone = false, waitingAt = null } = rows[0] ?? {};
      if (!this.#isOverdue) return false;
      const earlier = waitingAt === this.#stall.at ? this.#stall.checks : 0;
      this.#stall = { at: waitingAt ?? "", checks: waitingAt === null ? 0 : earlier + 1 };
      if (this.#stall.checks < STALLED_CHECKS) return isGone;
      await asker.query(
        `select pg_terminate_backend(pid) from pg_stat_activity where ${THAT_BACKEND}`,
        [pid, started],
      );
      return true;
    } catch {
      // The server may only be full, or out of reach for a moment.
      return false;
    } finally {
      void asker.end();
    }
  }
}
