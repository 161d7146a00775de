import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError } from "commander";
import type { Pool } from "pg";
import type { Settings } from "../api/settings.js";
import { codeOf } from "../store/store-error.js";
import { type DatabaseOptions, dataOption, withDatabase } from "./connect.js";
import { EXIT, UsageError } from "./exit-status.js";
import { importFiles } from "./import.js";
import { interruption } from "./interruption.js";
import { readSettings } from "./settings.js";
import { encodingOption, unimarcOption } from "./sources.js";
import { printLine } from "./terminal.js";

interface ServeOptions extends DatabaseOptions {
  readonly host: string;
  readonly port: number;
  readonly encoding?: string;
  readonly unimarc?: boolean;
}

const SAMPLES = fileURLToPath(new URL("../../samples", import.meta.url));

export const serveCommand = new Command("serve")
  .description("answer GraphQL queries over HTTP")
  .argument("[file...]", "MARC files to import first")
  .option("--port <number>", "the port to listen on; 0 takes a free one", parsePort, 4000)
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .option("--sample", "serve the sample records from a throwaway database")
  .addOption(encodingOption())
  .addOption(unimarcOption())
  .addOption(dataOption())
  .action(async (files: string[], options: ServeOptions) => {
    const signal = interruption();
    const settings = readSettings();
    const paths = options.sample ? [...sampleFiles(), ...files] : files;
    process.exitCode = await withDatabase(options, async (pool) => {
      const status = paths.length > 0 ? await importFiles(pool, paths, options, signal) : EXIT.done;
      if (status === EXIT.failed || signal.aborted) return status;
      await serveUntil(signal, pool, options, settings);
      return EXIT.done;
    });
  });

async function serveUntil(
  signal: AbortSignal,
  pool: Pool,
  { host, port }: ServeOptions,
  settings: Settings,
): Promise<void> {
  // Loaded here, so that the other commands start without the GraphQL stack.
  const [{ createApp }, { listen }, { pino }] = await Promise.all([
    import("../api/app.js"),
    import("../api/listen.js"),
    import("pino"),
  ]);
  const server = await listen(createApp(pool, pino(process.stderr), settings), host, port).catch(
    (error) => {
      throw new UsageError(
        codeOf(error) === "EADDRINUSE"
          ? `Port ${port} is in use. Stop what is using it, or choose another with --port.`
          : `Cannot listen on ${host}, port ${port} (${error.message}). Check --host and --port.`,
      );
    },
  );
  printLine(`Vedette is ready.\n  Browse:  ${server.url}/browse\n  GraphQL: ${server.url}/graphql`);
  if (!signal.aborted) await once(signal, "abort");
  await server.close();
}

function sampleFiles(): string[] {
  return readdirSync(SAMPLES)
    .filter((name) => name !== "README.md")
    .map((name) => join(SAMPLES, name));
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Expected a number from 0 to 65535.");
}
