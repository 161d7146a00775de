import { stringify } from "csv-stringify/sync";
import { formatField } from "../../marc/field-text.js";
import type { DataField } from "../../marc/record.js";

/** Only a number that Vedette counted is written as one. */
export type Cell = string | number | DataField | undefined;

/** The byte-order mark tells Excel that the file is in UTF-8. */
export function csvOpening(columns: readonly string[]): string {
  return `\ufeff${csvLine(columns)}`;
}

export function csvLine(cells: readonly Cell[]): string {
  const values = cells.map((cell = "") =>
    typeof cell === "number" ? cell : asText(typeof cell === "string" ? cell : formatField(cell)),
  );
  return stringify([values], { record_delimiter: "windows", quoted_string: true });
}

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
const NUMBER = /^[\s($€£]*[\d.,][\d\s.,:/%)e+-]*(?:[ap]m?)?$|^(?:true|false)$/i;
const DATE = /^[\d\s.,/-]*(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\d\s.,/-]*$/i;
const LONGEST_CELL = 32_000;

/** A spreadsheet would run a formula, and make a number or a date of what looks like one. */
function asText(text: string): string {
  const cell = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
  const isValue =
    cell.length < 50 && /\d|^[tf]/i.test(cell) && (NUMBER.test(cell) || DATE.test(cell));
  return FORMULA.test(cell) || isValue ? `'${cell}` : cell;
}
