import cluster from "node:cluster";
import { AggregatorRegistry } from "prom-client";
import { codeOf } from "../../store/db/store-error.js";
import type { Listening } from "../listen.js";
import { createMetrics } from "../metrics.js";
import { startService } from "../service.js";
import { interruption } from "./interruption.js";
import { prepareRuntime } from "./runtime.js";
import type { FromWorker, ToWorker } from "./workers.js";

prepareRuntime();

// A terminal signals every process of the group. It is for the first process to say when to stop.
interruption();
process.stderr.on("error", () => {});

const metrics = createMetrics();
// Making one is what lets the first process collect this one's metrics.
new AggregatorRegistry();
AggregatorRegistry.setRegistries([metrics.registry]);

const awaitingReport: ((text: string | undefined) => void)[] = [];
let service: Promise<Listening> | undefined;

process.on("message", async (message: ToWorker) => {
  if (message.kind === "report") awaitingReport.shift()?.(message.text);
  else if (message.kind === "start") {
    service = startService(message.options, metrics, report);
    service.then(
      ({ url }) => tell({ kind: "listening", url }),
      (error) => tell({ kind: "failed", message: error.message, code: codeOf(error) }),
    );
  } else if (message.kind === "stop") {
    await service?.then((running) => running.close()).catch(() => {});
    // It then ends by itself, once its log is written.
    cluster.worker?.disconnect();
  }
});
tell({ kind: "awake" });

function report(): Promise<string> {
  return new Promise((resolve, reject) => {
    awaitingReport.push((text) =>
      text === undefined ? reject(new Error("no report")) : resolve(text),
    );
    tell({ kind: "report" });
  });
}

function tell(message: FromWorker): void {
  process.send?.(message);
}
