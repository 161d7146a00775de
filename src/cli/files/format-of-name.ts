import { existsSync } from "node:fs";
import type { OutputFormat } from "../../marc/write.js";
import { UsageError } from "../exit-status.js";
import { printError } from "../terminal.js";

export const MARC_FORMATS = [
  "marcxml",
  "iso2709",
  "json",
  "mrk",
] as const satisfies Lowercase<OutputFormat>[];

export type FormatName = (typeof MARC_FORMATS)[number] | "turtle" | "jsonld" | "csv";

const FORMAT_OF_ENDING = new Map<string, FormatName>([
  ["xml", "marcxml"],
  ["marcxml", "marcxml"],
  ["mrc", "iso2709"],
  ["marc", "iso2709"],
  ["json", "json"],
  ["mrk", "mrk"],
  ["ttl", "turtle"],
  ["jsonld", "jsonld"],
  ["csv", "csv"],
]);

export function formatOfName(path = ""): FormatName | undefined {
  return FORMAT_OF_ENDING.get(/\.(\w+?)(?:\.gz)?$/.exec(path.toLowerCase())?.[1] ?? "");
}

/** Scripts rely on getting MARCXML by default, whatever they call the file. */
export function warnIfNotNamedAsMarcXml(path: string | undefined): void {
  const format = formatOfName(path);
  if (format && format !== "marcxml")
    printError(`${path}: warning: this will be MARCXML; its name suggests --format ${format}`);
}

/** `--report *.mrc`, with the report's own name forgotten, would put a CSV in the place of the first file. */
export function refuseReportOverMarc(path: string | undefined): void {
  if (path && MARC_FORMATS.some((format) => format === formatOfName(path)) && existsSync(path))
    throw new UsageError(
      `${path} is named as a MARC file, and the report would overwrite it. Give --report another name.`,
    );
}
