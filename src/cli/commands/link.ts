import { rmSync, statSync } from "node:fs";
import { Command, Option } from "commander";
import { formatCount } from "../../languages/en/counts.js";
import type { InputFormat } from "../../marc/decoding/format.js";
import type { OutputFormat } from "../../marc/write.js";
import type { LinkCounts, ReportEntry } from "../../operations/link/link.js";
import { linkSources } from "../../operations/link/link.js";
import type { Session } from "../../operations/session/session.js";
import { openSession } from "../../operations/session/session.js";
import { ID_STYLES, type NumberOptions } from "../../rules/linking/numbers.js";
import { interruption } from "../../server/processes/interruption.js";
import { Connections } from "../../store/db/connections.js";
import type { DatabaseOptions } from "../database/connect.js";
import { dataOption, withDatabase } from "../database/connect.js";
import { EXIT, UsageError } from "../exit-status.js";
import { formatOfName, MARC_FORMATS, warnIfNotNamedAsMarcXml } from "../files/format-of-name.js";
import { REPORT_OPENING, reportLine } from "../files/link-report.js";
import { OutputFile, refuseClashes } from "../files/output.js";
import { encodingOption, openSources } from "../files/sources.js";
import { showProgress } from "../progress.js";
import { printError, printLine } from "../terminal.js";

interface LinkFlags extends DatabaseOptions, NumberOptions {
  readonly changedOnly?: boolean;
  readonly output?: string;
  readonly report?: string;
  readonly format?: Lowercase<OutputFormat>;
  readonly encoding?: string;
  readonly json?: boolean;
  readonly dryRun?: boolean;
}

const OUTCOME_WORDS: Readonly<Record<ReportEntry["outcome"], string>> = {
  IN_ORDER: "in order already",
  LINKED: "given a $0",
  CORRECTED: "changed to the authorized form",
  REPLACED: "changed to the heading that replaced them",
  DUPLICATE: "removed: equal to another field after the change",
  NEAR_MISS: "left: near misses",
  AMBIGUOUS: "left: ambiguous",
  SPLIT: "left: split",
  CONTRADICTED: "left: the $0 contradicts the text",
  OTHER_KIND: "left: the authorized form is another kind of heading",
  OTHER_THESAURUS: "left: held only in another thesaurus",
  NOT_FOR_NAME_ENTRIES: "left: the record may not be used as a main or added entry (008/14)",
  NOT_FOR_SUBJECTS: "left: the record may not be used as a subject (008/15)",
  NOT_FOR_SERIES: "left: the record may not be used as a series (008/16)",
  PROTECTED: "left: marked with $9 no_linkage",
  NOT_FOUND: "left: not found",
  SUGGESTED: "suggested by a title",
  UNREADABLE: "records that could not be read",
  UNWRITABLE: "records that could not be written",
};

export const linkCommand = new Command("link")
  .description(
    "write a catalogue's records back with their meeting headings in the authorized form",
  )
  .argument("<file...>", 'bibliographic records in MARC 21; "-" is standard input')
  .option("--output <file>", "where to write the records")
  .option("--report <file>", "write a CSV of every change, and of every heading that was left")
  .addOption(
    new Option(
      "--format <name>",
      "of the output, if not that of its name or of the first file",
    ).choices(MARC_FORMATS),
  )
  .option("--changed-only", "write only the records that changed")
  .addOption(
    new Option("--id-style <style>", "how a new $0 is written").choices(ID_STYLES).default("uri"),
  )
  .option("--whole-only", "give a subdivided heading no $0 unless a record has the whole of it")
  .option("--json", "print the summary as one JSON object")
  .option("--dry-run", "write the report alone")
  .addOption(encodingOption())
  .addOption(dataOption())
  .action(async (paths: string[], flags: LinkFlags) => {
    checkPaths(paths, flags);
    const signal = interruption();
    const counts = await withDatabase(
      { ...flags, mustExist: true },
      async (primary, { config }) => {
        const reader = new Connections(config, 0);
        const session = openSession({ primary, reader }, "READER");
        return linkFiles(session, paths, flags, signal).finally(() => reader.end());
      },
    );
    printLine(flags.json ? JSON.stringify(counts) : summarize(counts));
    if (flags.dryRun && !flags.json) printLine("This was a dry run: no record was written.");
    if (counts.outcomes.UNREADABLE || counts.outcomes.UNWRITABLE)
      process.exitCode = EXIT.doneWithFaults;
  });

function checkPaths(inputs: readonly string[], { output, report, dryRun }: LinkFlags): void {
  if ((!output && !dryRun) || output === "-" || report === "-" || report === "")
    throw new UsageError("Name a file with --output, and another with --report if you want one.");
  refuseClashes(
    {
      "--output": output,
      "--report": report,
      "the file for what is set aside": output && asidePath(output),
    },
    inputs,
  );
}

function formatForName(path: string | undefined, first: InputFormat): LinkFlags["format"] {
  const named = formatOfName(path);
  const format = MARC_FORMATS.find((one) => one === named);
  if (named && !format)
    printError(`${path}: warning: this will be MARC, whatever its name suggests`);
  else if (first === "MARCXML") warnIfNotNamedAsMarcXml(path);
  return first === "MARCXML" ? undefined : format;
}

function asidePath(output: string): string {
  return `${output}.aside`;
}

async function linkFiles(
  session: Session,
  paths: readonly string[],
  flags: LinkFlags,
  signal: AbortSignal,
): Promise<LinkCounts> {
  const sources = await openSources(paths, signal);
  const outputPath = flags.dryRun ? undefined : flags.output;
  const files: OutputFile[] = [];
  const open = (path: string | undefined): OutputFile | undefined =>
    path === undefined ? undefined : files[files.push(new OutputFile(path)) - 1];
  const progress = showProgress(sources);
  let aside: OutputFile | undefined;
  try {
    const [output, report] = [open(outputPath), open(flags.report)];
    report?.write(REPORT_OPENING);
    const counts = await linkSources(session, sources, {
      formatFor: (first) =>
        (flags.format ?? formatForName(outputPath, first))?.toUpperCase() as
          | OutputFormat
          | undefined,
      encoding: flags.encoding,
      changedOnly: flags.changedOnly,
      idStyle: flags.idStyle,
      wholeOnly: flags.wholeOnly,
      write: (bytes) => output?.write(bytes),
      setAside(bytes) {
        aside ??= open(outputPath && asidePath(outputPath));
        aside?.write(bytes);
      },
      onEntry: (entry) => report?.write(reportLine(entry)),
      onProgress: progress.update,
      report: progress.report,
      signal,
    });
    for (const file of files) file.flush();
    for (const file of files) file.keep();
    if (aside && outputPath) progress.report(`What was set aside is in ${asidePath(outputPath)}.`);
    // One from an earlier run would pass for a part of this output.
    else if (outputPath && statSync(asidePath(outputPath), { throwIfNoEntry: false })?.isFile())
      rmSync(asidePath(outputPath));
    return counts;
  } finally {
    progress.stop();
    for (const file of files) file.discard();
  }
}

function summarize({ read, changed, outcomes }: LinkCounts): string {
  const lines = Object.entries(OUTCOME_WORDS).flatMap(([outcome, words]) => {
    const count = outcomes[outcome as ReportEntry["outcome"]];
    return count ? `${formatCount(count).padStart(9)} ${words}` : [];
  });
  return [
    `Read ${formatCount(read, "record")}, and changed ${formatCount(changed)}.`,
    ...lines,
  ].join("\n");
}
