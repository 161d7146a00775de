import { statSync } from "node:fs";
import { Command } from "commander";
import type { Pool } from "pg";
import { formatCount } from "../../languages/en/counts.js";
import { formatBatchId } from "../../operations/session/ids.js";
import { type ImportResult, importSources } from "../../operations/transfer/import.js";
import { interruption } from "../../server/processes/interruption.js";
import { countWorksLackingRecords } from "../../store/works/works.js";
import { NoDatabaseError } from "../../store/write/open-database.js";
import { type DatabaseOptions, dataOption, withDatabase } from "../database/connect.js";
import { EXIT, UsageError } from "../exit-status.js";
import { OutputFile, refuseClashes } from "../files/output.js";
import { encodingOption, openSources, sourceOption, unimarcOption } from "../files/sources.js";
import { summarizeImport } from "../import-summary.js";
import { showProgress } from "../progress.js";
import { printError, printLine } from "../terminal.js";

export interface ImportFlags {
  readonly json?: boolean;
  readonly dryRun?: boolean;
  readonly rejects?: string;
  readonly encoding?: string;
  readonly unimarc?: boolean;
  readonly overwriteEdits?: boolean;
  readonly source?: string;
}

export const importCommand = new Command("import")
  .description("load authority records, and the works and holdings that go with them")
  .argument(
    "<file...>",
    'MARC files in any common format, zipped, gzipped or not; "-" is standard input',
  )
  .option("--json", "print the summary as one JSON object")
  .option("--dry-run", "report what would happen, and write nothing")
  .option("--rejects <file>", "write the rejected records there, unchanged")
  .addOption(sourceOption())
  .option("--overwrite-edits", "replace records that were edited here, instead of reporting them")
  .addOption(encodingOption())
  .addOption(unimarcOption())
  .addOption(dataOption())
  .action(async (paths: string[], options: ImportFlags & DatabaseOptions) => {
    process.exitCode = await withDatabaseFor(paths, options, async (pool) => {
      const status = await importFiles(pool, paths, options, interruption());
      if (status <= EXIT.doneWithFaults && !options.dryRun) await mentionEstablish(pool);
      return status;
    });
  });

/** Makes no database for a dry run, or for files that are not there. */
export function withDatabaseFor(
  paths: readonly string[],
  options: ImportFlags & DatabaseOptions,
  work: (pool: Pool) => Promise<number>,
): Promise<number> {
  const hasInput = !paths.every(isMissing);
  return withDatabase({ ...options, mustExist: options.dryRun || !hasInput }, work).catch(
    (error) => {
      if (!(error instanceof NoDatabaseError) || paths.length === 0) throw error;
      if (!hasInput) throw new UsageError(`There is no such file as ${paths.join(" or ")}.`);
      printError("There is no database yet, so this dry run is against an empty one.");
      return withDatabase({ ...options, sample: true }, work);
    },
  );
}

export async function mentionEstablish(pool: Pool): Promise<void> {
  const count = await countWorksLackingRecords(pool);
  if (count > 0)
    printError(
      `${formatCount(count, "work")} ${count === 1 ? "names" : "name"} a meeting that has no record. "vedette establish" makes provisional records for them.`,
    );
}

/** Imports with a progress bar and a summary, and returns the exit status. */
export async function importFiles(
  pool: Pool,
  paths: readonly string[],
  {
    json,
    dryRun,
    rejects,
    encoding,
    unimarc,
    overwriteEdits,
    source,
    sample,
  }: ImportFlags & Pick<DatabaseOptions, "sample">,
  signal: AbortSignal,
  print = printLine,
): Promise<number> {
  const sources = await openSources(paths, signal);
  refuseClashes({ "--rejects": rejects }, paths);
  const rejectsFile = rejects === undefined ? undefined : new OutputFile(rejects);
  const progress = showProgress(sources);
  const { counts, skips, unreadableFiles, batchId } = await importSources(pool, sources, {
    report: progress.report,
    onProgress: ({ read }) => progress.update(read),
    onStep: progress.startStep,
    onRejected: (bytes) => rejectsFile?.write(bytes),
    dryRun,
    encoding,
    unimarc,
    overwriteEdits,
    source,
    signal,
  })
    .then((result) => {
      if (!wasAllUnreadable(result)) rejectsFile?.keep();
      return result;
    })
    .finally(() => {
      progress.stop();
      rejectsFile?.discard();
    });

  if (json) printLine(JSON.stringify({ ...counts, skippedAs: skips }));
  else if (counts.read > 0) print(summarizeImport(counts, skips));
  if (dryRun && !json) printLine("This was a dry run: nothing was written.");
  if (batchId && !sample && process.stderr.isTTY)
    printError(`"vedette undo ${formatBatchId(batchId)}" takes this import back.`);
  if (signal.aborted) {
    printError("Interrupted. Run the same import again to complete it.");
    return EXIT.interrupted;
  }
  if (wasAllUnreadable({ counts, unreadableFiles })) return EXIT.failed;
  return counts.rejected + unreadableFiles > 0 ? EXIT.doneWithFaults : EXIT.done;
}

function wasAllUnreadable({
  counts,
  unreadableFiles,
}: Pick<ImportResult, "counts" | "unreadableFiles">): boolean {
  return counts.read === 0 && unreadableFiles > 0;
}

/** A file that cannot be reached is not missing. Reading it will give the cause. */
function isMissing(path: string): boolean {
  try {
    return path !== "-" && !statSync(path, { throwIfNoEntry: false });
  } catch {
    return false;
  }
}
