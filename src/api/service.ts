import type { PoolConfig } from "pg";
import { abandon, createPool } from "../store/db/pool.js";
import { Reader } from "../store/db/reader.js";
import { createApp } from "./app.js";
import { type Listening, listen } from "./http/listen.js";
import { receive } from "./http/reception.js";
import { LIMITS } from "./limits/limits.js";
import { createLogger } from "./logger.js";
import { createMetrics, type Metrics } from "./metrics.js";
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
  const logger = createLogger(settings);
  const pool = createPool(primary);
  const reader = new Reader({
    primary,
    replica,
    statementMilliseconds: LIMITS.statementMilliseconds,
    onReplicaFailure(error) {
      metrics.replicaFailures.inc();
      logger.warn({ err: error }, "the replica failed; reading from the primary");
    },
  });
  const disconnect = async (): Promise<void> => {
    await Promise.all([abandon(pool), reader.end()]);
  };
  const app = createApp({ primary: pool, reader }, logger, settings);
  try {
    const server = await listen(
      receive(app, { logger, metrics, report, backlog: () => reader.backlog }),
      host,
      port,
    );
    return { url: server.url, close: () => server.close().then(disconnect) };
  } catch (error) {
    await disconnect();
    throw error;
  }
}
