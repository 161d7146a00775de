#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { VedetteError } from "../marc/errors.js";
import { wasInterrupted } from "../server/processes/interruption.js";
import { prepareRuntime } from "../server/processes/runtime.js";
import { isConnectionLoss, isReadOnly, lacksRights } from "../store/db/failures.js";
import { codeOf } from "../store/db/store-error.js";
import { auditCommand } from "./commands/audit.js";
import { backupCommand, restoreCommand } from "./commands/backup.js";
import { changesCommand } from "./commands/changes.js";
import { checkCommand } from "./commands/check.js";
import { editorCommand } from "./commands/editor.js";
import { establishCommand } from "./commands/establish.js";
import { exportCommand } from "./commands/export.js";
import { importCommand } from "./commands/import.js";
import { linkCommand } from "./commands/link.js";
import { reindexCommand } from "./commands/reindex.js";
import { serveCommand } from "./commands/serve.js";
import { syncCommand } from "./commands/sync.js";
import { undoCommand } from "./commands/undo.js";
import { EXIT } from "./exit-status.js";
import { printError, watchOutput } from "./terminal.js";
import { VERSION } from "./version.js";

prepareRuntime();

const program = new Command("vedette")
  .description("The authority service for meeting names.")
  .version(VERSION)
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

for (const command of [
  serveCommand,
  importCommand,
  establishCommand,
  undoCommand,
  exportCommand,
  syncCommand,
  linkCommand,
  changesCommand,
  checkCommand,
  auditCommand,
  editorCommand,
  backupCommand,
  restoreCommand,
  reindexCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
  for (const subcommand of command.commands) subcommand.copyInheritedSettings(program);
}

watchOutput();

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = statusAfter(error as Error);
}

// A connection that is still being made cannot be called off.
if (wasInterrupted()) setTimeout(() => process.exit(), 2000).unref();

function statusAfter(error: Error): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.failed;
  if (wasInterrupted()) {
    printError("Interrupted. Nothing is half written; run the command again to complete it.");
    return EXIT.interrupted;
  }
  printError(`vedette: ${explain(error)}`);
  return EXIT.failed;
}

function explain(error: Error): string {
  if (error instanceof VedetteError) return error.message;
  if (isConnectionLoss(error)) {
    return `Lost the database (${error.message}). No record is half written; run the command again.`;
  }
  if (lacksRights(error)) {
    return `PostgreSQL refused: ${error.message}. Use the role that owns Vedette's tables, or GRANT this one SELECT on them to read, and ALL to write.`;
  }
  if (isReadOnly(error))
    return `This server is read-only (${error.message}). Point DATABASE_URL at the primary.`;
  if ("syscall" in error) return error.message;
  if (/^[0-9A-Z]{5}$/.test(codeOf(error) ?? "")) return `PostgreSQL refused: ${error.message}`;
  return error.stack ?? String(error);
}
