import { quote } from "../errors.js";

const SAVE_AS_MARC = "export the records as MARC, or write one field on each line";

const SIGNATURES: readonly [RegExp, string][] = [
  [/^%PDF/, "this is a PDF, not MARC"],
  [
    /^PK\x03\x04.*(?:xl\/(?:workbook|worksheets|_rels)|opendocument\.spreadsheet)|^\s*<.{0,400}office:spreadsheet/s,
    `this is a spreadsheet, not MARC; ${SAVE_AS_MARC}`,
  ],
  [
    /^PK\x03\x04.*(?:word\/(?:document|_rels)|opendocument\.text)|^\{\\rtf/s,
    "this is a word processor's document, not MARC; save it as plain text",
  ],
  [/^\xd0\xcf\x11\xe0/, `this is a spreadsheet or another Office file, not MARC; ${SAVE_AS_MARC}`],
  [
    /^PK\x03\x04/,
    "a ZIP archive cannot be read from a pipe or from inside another; name its file, or unpack it first",
  ],
  [/^.{257}ustar/s, "this is a tar archive, not MARC; unpack it first"],
  [
    /^(?:BZh\d|\xfd7zXZ|\x28\xb5\x2f\xfd)/,
    "only gzip and ZIP are unpacked, not this compression; unpack it first",
  ],
  [/^\s*(?:<!doctype html|<html)/i, "this is a web page, not MARC"],
  [/^\s*$/, "the file is empty"],
];

/** What a file is, if its first bytes show that it is something other than MARC. */
export function describeOtherFile(head: string): string | undefined {
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}

/** For a file that no format recognises. */
export function describeUnknownFile(head: string): string {
  const lines = Buffer.from(head.slice(0, 8192), "latin1")
    .toString()
    .split(/\r\n?|\n/);
  const at = Math.max(
    0,
    lines.findIndex((line) => line.trim() !== ""),
  );
  const start = `line ${at + 1} is ${quote(lines[at] ?? "")}`;
  return isTable(lines.filter((line) => line.trim() !== "").slice(0, 5))
    ? `this is not MARC, but a spreadsheet saved as text (${start}); ${SAVE_AS_MARC}`
    : `this is not MARC (${start}): expected ISO 2709, MARCXML, MARC-in-JSON, MarcEdit text, Aleph sequential or field text`;
}

function isTable(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.replace(/"[^"]*"/g, ""));
  return [/\t/, /;/, /,(?! )/].some((separator) => {
    const widths = new Set(rows.map((row) => row.split(separator).length));
    return (
      rows.length > 1 && widths.size === 1 && !widths.has(1) && !/^\s*[[{]/.test(rows[0] ?? "")
    );
  });
}
