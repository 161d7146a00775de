import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

export interface Metrics {
  readonly registry: Registry;
  readonly duration: Histogram<"route" | "status">;
  readonly inHand: Gauge;
  readonly replicaFailures: Counter;
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  return {
    registry,
    duration: new Histogram({
      name: "vedette_request_duration_seconds",
      help: "Time from a request's arrival to the end of its answer.",
      labelNames: ["route", "status"],
      buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
      registers,
    }),
    inHand: new Gauge({
      name: "vedette_requests_in_hand",
      help: "Requests that have arrived and are not yet answered.",
      registers,
    }),
    replicaFailures: new Counter({
      name: "vedette_replica_failures_total",
      help: "Times that reads went to the primary because the replica failed.",
      registers,
    }),
  };
}
