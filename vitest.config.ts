import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { NODE_FLAGS } from "./test/support/node-flags.js";

/** It counts the calls of modules that it loads itself, so they must not be loaded yet. */
const SPYING = "test/api/budget.test.ts";

/** Tests of the command wait for time limits. At the end of a run, they would leave the cores idle. */
class CommandsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      moduleId.includes("/test/cli/") ? 0 : 1;
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const common = {
  setupFiles: "test/support/seed.ts",
  execArgv: NODE_FLAGS,
  // Generous on purpose: they catch a hang, and say nothing about speed.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Otherwise the tests and the libraries would load one build of `graphql` each.
  alias: { graphql: "graphql/index.js" },
};

/** These need no build, no database and no browser. */
const QUICK = {
  ...common,
  include: ["test/{marc,rules}/*.test.ts", "test/layers.test.ts"],
  isolate: false,
  watch: false,
};

const EVERYTHING = {
  globalSetup: "test/support/global-setup.ts",
  // Many tests wait for a process or a time limit, so even two cores have room for three.
  maxWorkers: Math.max(3, availableParallelism() - 1),
  sequence: { sequencer: CommandsFirst },
  projects: [
    // Loading the source anew for each file would take longer than most files' tests.
    {
      test: {
        ...common,
        name: "shared",
        include: ["test/**/*.test.ts"],
        exclude: [SPYING],
        isolate: false,
      },
    },
    { test: { ...common, name: "isolated", include: [SPYING] } },
  ],
};

export default defineConfig(({ mode }) => ({ test: mode === "quick" ? QUICK : EVERYTHING }));
