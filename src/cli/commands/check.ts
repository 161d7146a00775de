import { Command } from "commander";
import type { Language } from "../../languages/languages.js";
import { phrase } from "../../languages/phrase.js";
import { describePosition, type Position, type Reading } from "../../marc/read.js";
import { readSource } from "../../operations/transfer/source.js";
import { checkRecord, isCheckable } from "../../rules/checks/check-record.js";
import { describePath, type Problem, problem } from "../../rules/checks/problem.js";
import { controlText } from "../../rules/records/identifiers.js";
import { EXIT } from "../exit-status.js";
import { encodingOption, openSources, unimarcOption } from "../files/sources.js";
import { jsonList, languageOf, languageOption, type ReportOptions } from "../report.js";
import { printError, printLine, whenOutputDrained } from "../terminal.js";

interface CheckOptions extends ReportOptions {
  readonly encoding?: string;
  readonly unimarc?: boolean;
}

interface Finding {
  readonly file: string;
  readonly position: Position;
  readonly controlNumber: string | undefined;
  readonly problem: Problem;
}

type Totals = Record<"read" | "checked" | "errors" | "warnings", number>;

interface Reporter {
  finding(finding: Finding): void;
  end(totals: Totals): void;
}

export const checkCommand = new Command("check")
  .description(
    "report what is wrong with the meeting names and locations in MARC files; needs no database",
  )
  .argument("<file...>", 'MARC files; "-" is standard input')
  .option("--json", "print one JSON object")
  .addOption(languageOption())
  .addOption(encodingOption())
  .addOption(unimarcOption())
  .action(async (paths: string[], options: CheckOptions) => {
    const language = languageOf(options);
    const reporter = options.json ? jsonReporter(language) : textReporter(language);
    const totals = { read: 0, checked: 0, errors: 0, warnings: 0 };
    let unreadableFiles = 0;
    for (const source of await openSources(paths)) {
      const readings = readSource(
        source,
        { ...options, acceptsFragments: true, report: printError },
        () => unreadableFiles++,
      );
      for await (const reading of readings) {
        for (const finding of examine(source.name, reading, totals)) reporter.finding(finding);
        await whenOutputDrained();
      }
    }
    if (totals.read > 0 || options.json) reporter.end(totals);
    if (totals.errors + unreadableFiles > 0) {
      process.exitCode = totals.read === 0 ? EXIT.failed : EXIT.doneWithFaults;
    }
  });

function examine(file: string, reading: Reading, totals: Totals): Finding[] {
  totals.read++;
  if ("withdrawal" in reading) return [];
  const record = "record" in reading ? reading.record : undefined;
  if (record && !isCheckable(record)) return [];
  totals.checked++;
  const problems = "record" in reading ? checkRecord(reading.record) : [unreadable(reading.fault)];
  for (const { severity } of problems) totals[severity === "ERROR" ? "errors" : "warnings"]++;
  const controlNumber = record && controlText(record, "001");
  return problems.map((found) => ({
    file,
    position: reading.position,
    controlNumber,
    problem: found,
  }));
}

function unreadable(fault: string): Problem {
  return problem("UNREADABLE", {}, phrase("unreadableRecord", fault));
}

function textReporter(language: Language): Reporter {
  return {
    finding({ file, position, controlNumber, problem: found }) {
      const where = [file, describePosition(position), controlNumber, describePath(found)].filter(
        Boolean,
      );
      printLine(
        `${where.join(": ")}: ${found.severity.toLowerCase()} ${found.code}: ${found.message[language]}`,
      );
    },
    end({ read, checked, errors, warnings }) {
      printLine(phrase("checkTotals", checked, read, errors, warnings)[language]);
    },
  };
}

function jsonReporter(language: Language): Reporter {
  const { add, end } = jsonList("problems");
  return {
    finding: ({ file, position, controlNumber, problem: found }) =>
      add({ file, ...position, controlNumber, ...found, message: found.message[language] }),
    end,
  };
}
