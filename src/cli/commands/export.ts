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
import { type FormatName, MARC_FORMATS, warnIfNotNamedAsMarcXml } from "../files/format-of-name.js";
import { meetingsAsCsv } from "../files/meetings-csv.js";
import { type Text, writeText } from "../files/write-text.js";
import { readBaseUrl } from "../settings.js";
import { printError } from "../terminal.js";

interface ExportOptions extends DatabaseOptions {
  readonly format: FormatName;
  readonly only?: Lowercase<RecordFormat>;
  readonly output?: string;
}

const RDF_WRITERS = { turtle: "TURTLE", jsonld: "JSON_LD" } as const;

export const exportCommand = new Command("export")
  .description("write every record, in UTF-8")
  .addOption(
    new Option("--format <name>", "the file format")
      .choices([...MARC_FORMATS, ...Object.keys(RDF_WRITERS), "csv"])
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
    if (command.getOptionValueSource("format") === "default")
      warnIfNotNamedAsMarcXml(options.output);
    const signal = interruption();
    const counts = { written: 0, leftOut: 0 };
    await withDatabase({ ...options, mustExist: true }, async (pool) => {
      const text = await textOfExport(pool, options, counts);
      return writeText(text, options.output ?? "-", signal);
    });
    if (options.output) printError(`Wrote ${formatCount(counts.written, "record")}.`);
    if (counts.leftOut > 0) {
      printError(
        `Left out ${formatCount(counts.leftOut, "record")}. --format json can hold any record.`,
      );
      process.exitCode = EXIT.doneWithFaults;
    }
  });

async function textOfExport(
  pool: Pool,
  { format, only }: ExportOptions,
  counts: ExportCounts,
): Promise<Text> {
  if (format !== "turtle" && format !== "jsonld" && format !== "csv") {
    const wanted = {
      format: format.toUpperCase() as OutputFormat,
      only: only?.toUpperCase() as RecordFormat | undefined,
    };
    return exportRecords(pool, wanted, counts, printError);
  }
  if (only && only !== "authority")
    throw new UsageError("Only authority records can be written as RDF or CSV. Leave --only out.");
  if (format === "csv") return meetingsAsCsv(pool, counts);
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
