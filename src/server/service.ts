import type { RequestListener } from "node:http";
import type { PoolConfig } from "pg";
import { LIMITS } from "../operations/session/limits.js";
import { abandon, createPool } from "../store/db/pool.js";
import { Reader } from "../store/db/reader.js";
import { EDITOR_NAME } from "../store/db/transaction.js";
import { allowOrigin } from "./cors.js";
import { type Listening, listen } from "./listen.js";
import { isOverloaded, shed } from "./load-shedding.js";
import { createLogger } from "./logger.js";
import { createMetrics, type Metrics, watchFeeds } from "./metrics.js";
import { prepareToServe } from "./processes/runtime.js";
import { routeOf } from "./reply.js";
import { isProbe, RequestTracker } from "./request-tracking.js";
import { createRoutes } from "./routes.js";
import type { Settings } from "./settings.js";

/** Plain data, so that it can be sent to a worker. */
export interface ServiceOptions {
  readonly host: string;
  readonly port: number;
  readonly primary: PoolConfig;
  readonly replica: PoolConfig | undefined;
  readonly settings: Settings;
}

/** One process's share of the serving, on a database that has been opened already. */
export async function startService(
  { host, port, primary, replica, settings }: ServiceOptions,
  metrics: Metrics = createMetrics(),
  report = (): Promise<string> => metrics.registry.metrics(),
): Promise<Listening> {
  prepareToServe();
  const logger = createLogger(settings);
  const pool = createPool(primary, {
    statementMilliseconds: LIMITS.statementMilliseconds,
    // An edit whose connection is lost must not keep the writers' lock.
    settings: `set application_name = '${EDITOR_NAME}';
               set lock_timeout = ${LIMITS.lockMilliseconds};
               set idle_in_transaction_session_timeout = ${2 * LIMITS.statementMilliseconds}`,
  });
  const reader = new Reader({
    primary,
    replica,
    statementMilliseconds: LIMITS.statementMilliseconds,
    onReplicaFailure(error) {
      metrics.replicaFailures.inc();
      logger.warn({ err: error }, "the replica failed; reading from the primary");
    },
  });
  watchFeeds(metrics, reader);
  const disconnect = async (): Promise<void> => {
    await Promise.all([abandon(pool), reader.end()]);
  };
  const routes = createRoutes({ primary: pool, reader }, logger, settings);
  const tracker = new RequestTracker(logger, metrics);
  const handle: RequestListener = (request, response) => {
    tracker.track(request, response);
    const route = routeOf(request);
    const load = { requestsInHand: tracker.inHand, waitingStatements: reader.backlog };
    if (route === "/metrics") {
      report().then(
        (text) => response.setHeader("content-type", metrics.registry.contentType).end(text),
        () => shed(request, response),
      );
    } else if (isOverloaded(load) && !isProbe(route) && request.method !== "OPTIONS") {
      allowOrigin(request, response, settings.origins);
      shed(request, response);
    } else routes(request, response);
  };
  try {
    const server = await listen(handle, host, port);
    return { url: server.url, close: () => server.close().then(disconnect) };
  } catch (error) {
    await disconnect();
    throw error;
  }
}
