import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    setupFiles: "test/support/seed.ts",
    // Many tests wait for a process or a time limit, so even two cores have room for three.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // Generous on purpose: they catch a hang, and say nothing about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Otherwise the tests and the libraries would load one build of `graphql` each.
    alias: { graphql: "graphql/index.js" },
  },
});
