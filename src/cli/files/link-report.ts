import { stringify } from "csv-stringify/sync";
import { formatField } from "../../marc/field-text.js";
import type { DataField } from "../../marc/record.js";
import type { ReportEntry } from "../../operations/link/link.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { controlText } from "../../rules/records/identifiers.js";
import { linkTo } from "../../rules/resolve/record-number.js";
import { titleOf } from "../../rules/works/work.js";

/** The byte-order mark tells Excel that the file is in UTF-8. */
export const REPORT_OPENING = `\ufeff${csvLine(["file", "position", "record", "title", "before", "after", "outcome", "candidates", "note"])}`;

export function reportLine(entry: ReportEntry): string {
  const { file, position, record, before, after, outcome, candidates, cause } = entry;
  const written = (field: DataField | undefined): string => (field ? formatField(field) : "");
  const texts = [
    (record && controlText(record, "001")) ?? "",
    record ? titleOf(record) : "",
    written(before),
    written(after),
    outcome,
    candidates.map((one) => `${written(mainField(one.record))}$0${linkTo(one)}`).join("\n"),
    cause ?? "",
  ];
  return csvLine([asText(file), position.record, ...texts.map(asText)]);
}

function csvLine(cells: readonly (string | number)[]): string {
  return stringify([cells], { record_delimiter: "windows", quoted_string: true });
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
