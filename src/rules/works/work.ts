import {
  controlValue,
  type DataField,
  dataFields,
  firstField,
  type MarcRecord,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.js";
import { filingKey } from "../headings/keys.js";
import { withoutRequiredStop } from "../headings/marks.js";
import { displayText, displayValues, trimEndOf } from "../text/display-text.js";

/** UNIMARC does not store the marks between the parts of a title. */
const UNIMARC_TITLE_MARKS: Readonly<Record<string, string>> = {
  a: " ; ",
  e: " : ",
  h: ". ",
  i: ". ",
};

/** The title proper with its other title information and parts. Empty if the record has none. */
export function titleOf(record: MarcRecord): string {
  return withoutRequiredStop(trimEndOf(displayText(storedTitle(record)), " /:;=,"));
}

/** The date of publication as the record gives it, or else its coded year. */
export function dateOf(record: MarcRecord): string | undefined {
  const statements = record.isUnimarc
    ? [...dataFields(record, "214"), ...dataFields(record, "210")].flatMap((field) =>
        displayValues(field, "d"),
      )
    : [...dataFields(record, "264").filter(isPublication), ...dataFields(record, "260")].flatMap(
        (field) => displayValues(field, "c"),
      );
  return statements.map((date) => trimEndOf(date, " .,;")).find(Boolean) ?? codedYear(record);
}

/** Oldest first, works without a date last, and by title within a year. */
export function sortKeyOf(record: MarcRecord): string {
  const year = codedYear(record) ?? /\d{4}/.exec(dateOf(record) ?? "")?.[0] ?? "9999";
  const nonFiling = Number(firstField(record, "245")?.indicator2) || 0;
  return `${year} ${filingKey(storedTitle(record).slice(nonFiling, 100))}`;
}

function storedTitle(record: MarcRecord): string {
  if (!record.isUnimarc)
    return dataFields(record, "245")
      .slice(0, 1)
      .flatMap((field) => subfieldValues(field, "abnp"))
      .map((part) => part.trim())
      .join(" ");
  const parts =
    firstField(record, "200")?.subfields.filter(({ code }) => UNIMARC_TITLE_MARKS[code]) ?? [];
  return parts
    .map(({ code, value }, at) => (at > 0 ? UNIMARC_TITLE_MARKS[code] : "") + value.trim())
    .join("");
}

function isPublication({ indicator2 }: DataField): boolean {
  return indicator2 === "1" || indicator2 === "0" || indicator2 === " ";
}

function codedYear(record: MarcRecord): string | undefined {
  const year = record.isUnimarc
    ? subfieldValue(firstField(record, "100"), "a")?.slice(9, 13)
    : controlValue(record, "008")?.slice(7, 11);
  return year && /^[12]\d{3}$/.test(year) ? year : undefined;
}
