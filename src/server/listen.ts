import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface Listening {
  readonly url: string;
  /** Lets the requests in hand finish, for a few seconds at most. */
  close(): Promise<void>;
}

const GRACE_MILLISECONDS = 8000;

/** A request that trickles in holds a connection that another could have. */
const ARRIVAL = {
  headersTimeout: 10_000,
  requestTimeout: 20_000,
  connectionsCheckingInterval: 2000,
};

/** So does an answer that is never read. */
const SILENCE_MILLISECONDS = 60_000;

/** A load balancer keeps an idle connection for 60 seconds, and fails a request if we close it first. */
const KEEP_ALIVE_MILLISECONDS = 75_000;

export async function listen(app: RequestListener, host: string, port: number): Promise<Listening> {
  const server = createServer({ ...ARRIVAL, keepAliveTimeout: KEEP_ALIVE_MILLISECONDS }, app)
    .setTimeout(SILENCE_MILLISECONDS)
    .listen(port, host);
  await once(server, "listening");
  const { port: boundPort } = server.address() as AddressInfo;
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${boundPort}`,
    async close() {
      const closingIdle = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MILLISECONDS);
      await once(server.close(), "close");
      clearInterval(closingIdle);
      clearTimeout(deadline);
    },
  };
}
