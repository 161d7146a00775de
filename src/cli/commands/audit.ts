import { Command } from "commander";
import { phrase } from "../../languages/phrase.js";
import { audit } from "../../operations/audit/audit.js";
import { openSession } from "../../operations/session/session.js";
import { interruption } from "../../server/processes/interruption.js";
import { type DatabaseOptions, dataOption, withDatabase } from "../database/connect.js";
import { EXIT } from "../exit-status.js";
import { jsonList, languageOf, languageOption, type ReportOptions } from "../report.js";
import { printLine, whenOutputDrained } from "../terminal.js";

export const auditCommand = new Command("audit")
  .description(
    "report conflicts between the stored records, links that lead astray, and works with a wrong heading",
  )
  .option("--json", "print one JSON object")
  .addOption(languageOption())
  .addOption(dataOption())
  .action(async (options: ReportOptions & DatabaseOptions) => {
    const signal = interruption();
    const language = languageOf(options);
    let total = 0;
    await withDatabase({ ...options, mustExist: true }, async (pool) => {
      const json = options.json ? jsonList("findings") : undefined;
      for await (const finding of audit(openSession({ primary: pool, reader: pool }, "EDITOR"))) {
        signal.throwIfAborted();
        total++;
        const { kind, controlNumber, field, other } = finding;
        const message = finding.message[language];
        if (json) json.add({ kind, controlNumber, field, other: other?.controlNumber, message });
        else printLine(`${controlNumber}: ${field}: ${kind}: ${message}`);
        await whenOutputDrained();
      }
      if (json) json.end({ total });
      else printLine(phrase("auditTotal", total)[language]);
    });
    if (total > 0) process.exitCode = EXIT.doneWithFaults;
  });
