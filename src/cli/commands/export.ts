import { pipeline } from "node:stream/promises";
import { Command, Option } from "commander";
import type { Pool } from "pg";
import { formatCount } from "../../languages/en/counts.js";
import type { OutputFormat } from "../../marc/write.js";
import { DEFAULT_BASE_URL, openSession } from "../../operations/session/session.js";
import type { ExportCounts } from "../../operations/transfer/export.js";
import { exportRecords } from "../../operations/transfer/export.js";
import type { RecordFormat } from "../../rules/fields/field-context.js";
import { interruption } from "../../server/processes/interruption.js";
import { type DatabaseOptions, dataOption, withDatabase } from "../database/connect.js";
import { EXIT, UsageError } from "../exit-status.js";
import { OutputFile } from "../files/output.js";
import { readBaseUrl } from "../settings.js";
import { hasOutputEnded, printable, printError } from "../terminal.js";

interface ExportOptions extends DatabaseOptions {
  readonly format: Lowercase<OutputFormat> | keyof typeof RDF_WRITERS;
  readonly only?: Lowercase<RecordFormat>;
  readonly output?: string;
}

const RDF_WRITERS = { turtle: "TURTLE", jsonld: "JSON_LD" } as const;

const FORMAT_OF_EXTENSION = new Map<string, ExportOptions["format"]>([
  ["mrc", "iso2709"],
  ["marc", "iso2709"],
  ["json", "json"],
  ["mrk", "mrk"],
  ["ttl", "turtle"],
  ["jsonld", "jsonld"],
]);

type Text = AsyncIterable<string>;

export const exportCommand = new Command("export")
  .description("write every record, in UTF-8")
  .addOption(
    new Option("--format <name>", "the file format")
      .choices(["marcxml", "iso2709", "json", "mrk", ...Object.keys(RDF_WRITERS)])
      .default("marcxml"),
  )
  .addOption(
    new Option("--only <kind>", "write one kind of record").choices([
      "authority",
      "bibliographic",
      "holdings",
      "unimarc",
    ]),
  )
  .option("--output <file>", "where to write, instead of standard output")
  .addOption(dataOption())
  .action(async (options: ExportOptions, command: Command) => {
    if (command.getOptionValueSource("format") === "default") warnOfMisleadingName(options.output);
    const signal = interruption();
    const counts = { written: 0, leftOut: 0 };
    await withDatabase({ ...options, mustExist: true }, async (pool) => {
      const text = await textOfExport(pool, options, counts);
      const { output = "-" } = options;
      return output === "-" ? writeOut(text, signal) : writeFile(text, output, signal);
    });
    if (options.output) printError(`Wrote ${formatCount(counts.written, "record")}.`);
    if (counts.leftOut > 0) {
      printError(
        `Left out ${formatCount(counts.leftOut, "record")}. --format json can hold any record.`,
      );
      process.exitCode = EXIT.doneWithFaults;
    }
  });

function warnOfMisleadingName(output = ""): void {
  const [, extension = ""] = /\.(\w+?)(?:\.gz)?$/.exec(output.toLowerCase()) ?? [];
  const format = FORMAT_OF_EXTENSION.get(extension);
  if (format)
    printError(`${output}: warning: this will be MARCXML; its name suggests --format ${format}`);
}

async function textOfExport(
  pool: Pool,
  { format, only }: ExportOptions,
  counts: ExportCounts,
): Promise<Text> {
  if (format !== "turtle" && format !== "jsonld") {
    const wanted = {
      format: format.toUpperCase() as OutputFormat,
      only: only?.toUpperCase() as RecordFormat | undefined,
    };
    return exportRecords(pool, wanted, counts, printError);
  }
  if (only && only !== "authority")
    throw new UsageError("Only authority records can be written as RDF. Leave --only out.");
  const baseUrl = readBaseUrl();
  if (!baseUrl)
    printError(`VEDETTE_BASE_URL is not set, so the URIs start with ${DEFAULT_BASE_URL}.`);
  // Loaded here, so that the other commands start without the RDF library.
  const [{ exportRdf }, writers] = await Promise.all([
    import("../../protocols/linked-data/export.js"),
    import("../../protocols/linked-data/graph.js"),
  ]);
  const session = openSession({ primary: pool, reader: pool }, "READER", { baseUrl });
  return exportRdf(session, writers[RDF_WRITERS[format]], counts);
}

async function writeOut(text: Text, signal: AbortSignal): Promise<void> {
  async function* forTerminal(): Text {
    for await (const part of text) yield printable(part);
  }
  await pipeline(process.stdout.isTTY ? forTerminal() : text, process.stdout, {
    signal,
    end: false,
  }).catch((error) => {
    // A failure of standard output is reported by its own listener.
    if (!hasOutputEnded()) throw error;
  });
}

async function writeFile(text: Text, path: string, signal: AbortSignal): Promise<void> {
  const file = new OutputFile(path);
  try {
    for await (const part of text) {
      signal.throwIfAborted();
      file.write(part);
    }
    file.keep();
  } finally {
    file.discard();
  }
}
