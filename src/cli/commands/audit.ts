import { Command } from "commander";
import { phrase } from "../../languages/phrase.js";
import { audit } from "../../operations/audit/audit.js";
import { openSession } from "../../operations/session/session.js";
import { interruption } from "../../server/processes/interruption.js";
import { type DatabaseOptions, dataOption, withDatabase } from "../database/connect.js";
import { EXIT } from "../exit-status.js";
import { jsonList, languageOf, languageOption, type ReportOptions } from "../report.js";
import { printError, printLine, whenOutputDrained } from "../terminal.js";

export const auditCommand = new Command("audit")
  .description(
    "report conflicts between the stored records, links that lead astray, and works with a wrong heading",
  )
  .option("--json", "print one JSON object")
  .option("--set-aside", "list the findings that cataloguers have set aside, instead of the others")
  .addOption(languageOption())
  .addOption(dataOption())
  .action(async (options: ReportOptions & DatabaseOptions & { setAside?: boolean }) => {
    const signal = interruption();
    const language = languageOf(options);
    let [total, passedOver] = [0, 0];
    await withDatabase({ ...options, mustExist: true }, async (pool) => {
      const json = options.json ? jsonList("findings") : undefined;
      for await (const finding of audit(openSession({ primary: pool, reader: pool }, "EDITOR"))) {
        signal.throwIfAborted();
        if (Boolean(finding.setAside) !== Boolean(options.setAside)) {
          passedOver++;
          continue;
        }
        total++;
        const { kind, controlNumber, field, other } = finding;
        const message = finding.message[language];
        const reason = finding.setAside?.reason;
        if (json)
          json.add({ kind, controlNumber, field, other: other?.controlNumber, message, reason });
        else printLine(`${controlNumber}: ${field}: ${kind}: ${reason ?? message}`);
        await whenOutputDrained();
      }
      if (json) json.end({ total });
      else printLine(phrase("auditTotal", total)[language]);
    });
    if (options.setAside) return;
    if (passedOver > 0) printError(phrase("auditSetAside", passedOver)[language]);
    if (total > 0) process.exitCode = EXIT.doneWithFaults;
  });
