import pg, { type Client, type Pool, type PoolConfig } from "pg";
import { isSilence } from "./failures.js";
import { Watchdog } from "./watchdog.js";

export interface PoolOptions {
  /** For a pool that serves requests. A connection that stays silent past it is given up. */
  readonly statementMilliseconds?: number;
  /** Statements to run on each new connection. */
  readonly settings?: string;
  /** Told when a writer has to wait for another. */
  readonly onWait?: () => void;
  /** Told when any connection to the same server has gone silent. */
  readonly onSilence?: () => void;
}

interface PoolState extends PoolOptions {
  readonly server: string;
  readonly open: Set<Client>;
  readonly idle: Set<Client>;
}

/** How long after its own time limit a server may take to say that it has passed. */
const GRACE_MILLISECONDS = 1000;

/**
 * A server, a database or a role may have other defaults. Compiling a statement, or starting parallel
 * workers for it, takes longer than ours run. Keep-alives make the server let go of the locks of a client
 * whose machine has died. The last two settings are not in every PostgreSQL.
 */
const SETTINGS = `
  set statement_timeout = 0;
  set lock_timeout = 0;
  set idle_in_transaction_session_timeout = 0;
  set idle_session_timeout = 0;
  set tcp_keepalives_idle = 10;
  set tcp_keepalives_interval = 5;
  set tcp_keepalives_count = 3;
  set jit = off;
  set max_parallel_workers_per_gather = 0;
  set datestyle = 'ISO, YMD';
  set timezone = 'UTC';
  set client_encoding = 'UTF8';
  set standard_conforming_strings = on;
  set default_transaction_isolation = 'read committed';
  select set_config('transaction_timeout', '0', false) where current_setting('transaction_timeout', true) <> '0';
  select set_config('client_connection_check_interval', '1s', false) where version() ~ 'linux|darwin';`;

const states = new Map<Pool, PoolState>();

export function createPool(config: PoolConfig, options: PoolOptions = {}): Pool {
  const { statementMilliseconds: limit, settings = "" } = options;
  const pool: Pool = new pg.Pool({
    application_name: "vedette",
    connectionTimeoutMillis: limit ? limit + GRACE_MILLISECONDS : 10_000,
    query_timeout: limit ? limit + GRACE_MILLISECONDS : undefined,
    // A firewall may drop an idle connection without a word.
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    async onConnect(client) {
      await client.query(`${SETTINGS} set statement_timeout = ${limit ?? 0}; ${settings}`);
      if (!limit)
        await Watchdog.start(client as Client, withHostCheck(config), () =>
          dropIdleConnections(pool),
        );
    },
    ...withHostCheck(config),
  });
  const [open, idle] = [new Set<Client>(), new Set<Client>()];
  // A broken connection fails the statement that uses it, and the pool replaces it. Without
  // listeners, the same event would also end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => open.add(client.on("error", () => {})));
  pool.on("acquire", (client) => idle.delete(client));
  pool.on("release", (error, client) => {
    if (isSilence(error)) dropIdleConnections(pool);
    else if (!error) idle.add(client);
  });
  pool.on("remove", (client) => {
    open.delete(client);
    idle.delete(client);
    if (pool.ending && open.size === 0) states.delete(pool);
  });
  states.set(pool, { ...options, server: `${config.host}:${config.port}`, open, idle });
  return pool;
}

/**
 * After a failover, old connections go silent while new ones work. Once one has shown that, the
 * others to its server are dropped, or each would cost a request its whole time limit.
 */
export function dropIdleConnections(pool: Pool): void {
  for (const { server, idle, onSilence } of states.values()) {
    if (server !== states.get(pool)?.server) continue;
    // With an error, the pool learns of it before another request can be given the connection.
    for (const client of idle) client.connection.stream.destroy(new Error("Connection terminated"));
    onSilence?.();
  }
}

export function announceWait(pool: Pool): void {
  states.get(pool)?.onWait?.();
}

/** Ends a pool without waiting for statements whose callers have gone. Their transactions roll back. */
export async function abandon(pool: Pool): Promise<void> {
  if (pool.ending) return;
  const open = [...(states.get(pool)?.open ?? [])];
  const ended = pool.end();
  for (const client of open) {
    void client.end();
    // A silent server never answers the goodbye.
    setTimeout(() => client.connection.stream.destroy(), GRACE_MILLISECONDS).unref();
  }
  await ended;
}

/** Among the TLS options, it lets the certificate name any host. A function could not be sent to a worker. */
export const ANY_HOST = { acceptsAnyHost: true } as const;

export function withHostCheck(config: PoolConfig): PoolConfig {
  const { ssl } = config;
  if (typeof ssl !== "object") return config;
  // A copy, because `pg` hides the key of the object that it is given.
  return {
    ...config,
    ssl: { ...ssl, ...("acceptsAnyHost" in ssl && { checkServerIdentity: () => undefined }) },
  };
}
