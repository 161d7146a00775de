import pg, { type Client, type PoolConfig } from "pg";
import { withHostCheck } from "./pool.js";
import { StoreError } from "./store-error.js";

/** Connects once. Throws a `StoreError` behind a pooler that shares one connection between clients, and otherwise what `pg` throws. */
export async function probeServer(config: PoolConfig): Promise<void> {
  const clients: Client[] = [];
  const connect = async (): Promise<Client> => {
    const client = new pg.Client({
      application_name: "vedette",
      connectionTimeoutMillis: 10_000,
      query_timeout: 10_000,
      ...withHostCheck(config),
    }).on("error", () => {});
    clients.push(client);
    await client.connect();
    return client;
  };
  try {
    const first = await connect();
    const pid = await backendOf(first);
    // Only a pooler tells its clients another process id than the real one.
    if ("processID" in first && first.processID === pid) return;
    const [again, other] = [await backendOf(first), await backendOf(await connect())];
    if (again !== pid || other === pid || (await backendOf(first)) !== pid) {
      throw new StoreError(
        "This is a connection pooler in transaction mode, and Vedette's connections keep settings and prepared statements. " +
          "Use the pooler's session mode, or the server's direct address.",
      );
    }
  } finally {
    await Promise.all(clients.map((client) => client.end()));
  }
}

async function backendOf(client: Client): Promise<number | undefined> {
  return (await client.query<{ pid: number }>("select pg_backend_pid() as pid")).rows[0]?.pid;
}
