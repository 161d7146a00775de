import { setFlagsFromString } from "node:v8";

/** For each of Vedette's own processes. */
export function prepareRuntime(): void {
  // Once a list is sure to fail, `graphql` abandons its other items, and their failures with them.
  process.on("unhandledRejection", (reason) => {
    if (!(reason instanceof Error && reason.name === "GraphQLError")) throw reason;
  });
  // Otherwise `graphql` looks for a second copy of itself at every check of a type. Workers inherit it.
  process.env.NODE_ENV ??= "production";
  // An import cuts two small buffers for each record, and each new pool is work for the collector.
  Buffer.poolSize = 256 * 1024;
  // Nearly every object dies with its request or its record. Waking other threads to sweep the
  // few that live costs more than sweeping them, and rows in transit would pass for long-lived.
  setFlagsFromString("--no-parallel-scavenge");
  setFlagsFromString("--no-allocation-site-pretenuring");
}
