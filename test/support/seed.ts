import fc from "fast-check";

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 21),
  numRuns: Number(process.env.RUNS ?? 200),
});
