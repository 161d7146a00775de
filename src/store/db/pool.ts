import pg, { type Client, type Pool, type PoolConfig } from "pg";

const connections = new WeakMap<Pool, Set<Client>>();

export function createPool(config: PoolConfig): Pool {
  const pool = new pg.Pool({
    application_name: "vedette",
    connectionTimeoutMillis: 10_000,
    // A firewall may drop an idle connection without a word.
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    ...config,
  });
  const open = new Set<Client>();
  // A broken connection fails the statement that uses it, and the pool replaces it. Without
  // listeners, the same event would also end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => open.add(client.on("error", () => {})));
  pool.on("remove", (client) => open.delete(client));
  connections.set(pool, open);
  return pool;
}

/** Ends a pool without waiting for statements whose callers have gone. Their transactions roll back. */
export async function abandon(pool: Pool): Promise<void> {
  const ended = pool.end();
  for (const client of connections.get(pool) ?? []) void client.end();
  await ended;
}
