import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import { AggregatorRegistry } from "prom-client";
import { packageFile } from "../../package-files.js";
import type { Listening } from "../listen.js";
import { createLogger } from "../logger.js";
import type { ServiceOptions } from "../service.js";

export type FromWorker =
  | { readonly kind: "awake" | "report" }
  | { readonly kind: "listening"; readonly url: string }
  | { readonly kind: "failed"; readonly message: string; readonly code: string | undefined };

export type ToWorker =
  | { readonly kind: "start"; readonly options: ServiceOptions }
  | { readonly kind: "report"; readonly text: string | undefined }
  | { readonly kind: "stop" };

const RESTART_MILLISECONDS = 500;
const STOP_MILLISECONDS = 12_000;

/** Serves from several processes that share the port, and replaces any that dies. */
export async function startWorkers(count: number, options: ServiceOptions): Promise<Listening> {
  cluster.setupPrimary({ exec: packageFile("dist/cli/worker.js"), args: [] });
  const registry = new AggregatorRegistry();
  const logger = createLogger(options.settings);
  const workers = new Set<Worker>();
  let isStopping = false;

  const fork = (): Promise<string> =>
    new Promise((started, failed) => {
      const worker = cluster.fork().on("error", () => {});
      workers.add(worker);
      worker.on("message", async (message: FromWorker) => {
        if (message.kind === "awake")
          tell(worker, isStopping ? { kind: "stop" } : { kind: "start", options });
        else if (message.kind === "listening") started(message.url);
        else if (message.kind === "failed")
          failed(Object.assign(new Error(message.message), { code: message.code }));
        else if (message.kind === "report") {
          tell(worker, {
            kind: "report",
            text: await registry.clusterMetrics().catch(() => undefined),
          });
        }
      });
      worker.once("exit", (status, signal) => {
        if (!isStopping)
          logger.error({ worker: worker.process.pid, status, signal }, "a worker died");
        workers.delete(worker);
        failed(new Error("a worker ended as it started"));
        if (!isStopping)
          setTimeout(() => isStopping || fork().catch(() => {}), RESTART_MILLISECONDS);
      });
    });

  const close = async (): Promise<void> => {
    isStopping = true;
    for (const worker of workers) tell(worker, { kind: "stop" });
    const deadline = setTimeout(() => {
      for (const worker of workers) worker.process.kill("SIGKILL");
    }, STOP_MILLISECONDS);
    await Promise.allSettled([...workers].map((worker) => once(worker, "exit")));
    clearTimeout(deadline);
  };
  try {
    const [url = ""] = await Promise.all(Array.from({ length: count }, fork));
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function tell(worker: Worker, message: ToWorker): void {
  if (worker.isConnected()) worker.send(message);
}
