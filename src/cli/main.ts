#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { VedetteError } from "../marc/errors.js";
import { prepareRuntime } from "../server/processes/runtime.js";
import { isConnectionLoss } from "../store/db/failures.js";
import { codeOf } from "../store/db/store-error.js";
import { auditCommand } from "./commands/audit.js";
import { checkCommand } from "./commands/check.js";
import { editorCommand } from "./commands/editor.js";
import { exportCommand } from "./commands/export.js";
import { importCommand } from "./commands/import.js";
import { linkCommand } from "./commands/link.js";
import { reindexCommand } from "./commands/reindex.js";
import { serveCommand } from "./commands/serve.js";
import { syncCommand } from "./commands/sync.js";
import { EXIT } from "./exit-status.js";
import { printError } from "./terminal.js";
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
  exportCommand,
  syncCommand,
  linkCommand,
  checkCommand,
  auditCommand,
  editorCommand,
  reindexCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
  for (const subcommand of command.commands) subcommand.copyInheritedSettings(program);
}

// A reader that has gone, as in `vedette … | head`, must not keep the database from being stopped.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = statusAfter(error as Error);
}

function statusAfter(error: Error): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.failed;
  const wasInterrupted = error.name === "AbortError";
  printError(wasInterrupted ? "Interrupted. Nothing was changed." : `vedette: ${explain(error)}`);
  return wasInterrupted ? EXIT.interrupted : EXIT.failed;
}

function explain(error: Error): string {
  if (error instanceof VedetteError) return error.message;
  if (isConnectionLoss(error)) {
    return `Lost the database (${error.message}). No record is half written; run the command again.`;
  }
  if (/^[0-9A-Z]{5}$/.test(codeOf(error) ?? "")) return `PostgreSQL refused: ${error.message}`;
  return error.stack ?? String(error);
}
