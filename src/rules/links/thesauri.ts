import { phrase } from "../../languages/phrase.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { controlValue, firstField, subfieldValue } from "../../marc/record.js";
import { lccnOf } from "../records/identifiers.js";
import { type Source, sourceOfCode } from "../records/source-codes.js";
import { displayText, displayValues } from "../text/display-text.js";

export const UNSPECIFIED_THESAURUS: Source = {
  indicator: "4",
  code: undefined,
  name: phrase("sourceNotSpecified"),
};

/** What the second indicator of a 7XX can say by itself. */
export const STANDARD_THESAURI: readonly Source[] = [
  sourceOfCode("0", "lcsh"),
  sourceOfCode("1", "cyac"),
  sourceOfCode("2", "mesh"),
  sourceOfCode("3", "nal"),
  UNSPECIFIED_THESAURUS,
  sourceOfCode("5", "cash"),
  sourceOfCode("6", "rvm"),
  { indicator: "7", code: undefined, name: phrase("otherSource") },
];

export function thesaurusOf(field: DataField): Source {
  const [code] = displayValues(field, "2");
  const standard = STANDARD_THESAURI.find(({ indicator }) => indicator === field.indicator2);
  if (standard?.code !== undefined) return standard;
  return standard && code === undefined ? standard : sourceOfCode(field.indicator2, code);
}

/**
 * 008/11 names the thesaurus that the heading belongs to.
 * https://www.loc.gov/marc/authority/ad008.html
 */
const OWN_THESAURUS: Readonly<Record<string, string>> = {
  a: "lcsh",
  b: "cyac",
  c: "mesh",
  d: "nal",
  k: "cash",
  r: "aat",
  s: "sears",
  v: "rvm",
};

/** The GND names itself only in 003, and an LC name that may not be a subject only by its LCCN. */
export function ownThesauriOf(record: MarcRecord): string[] {
  const codes = [
    controlValue(record, "003") === "DE-101" ? "gnd" : undefined,
    OWN_THESAURUS[controlValue(record, "008")?.charAt(11) ?? ""],
    displayText(subfieldValue(firstField(record, "040"), "f") ?? ""),
  ].filter((code): code is string => Boolean(code));
  return codes.length === 0 && lccnOf(record)?.startsWith("n") ? ["lcsh"] : codes;
}

export function ownThesaurusOf(record: MarcRecord): Source | undefined {
  return ownThesauriOf(record).map(thesaurusOfCode)[0];
}

export function thesaurusOfCode(code: string): Source {
  return STANDARD_THESAURI.find((standard) => standard.code === code) ?? sourceOfCode("7", code);
}

/** One indicator value stands for a library's subject file and its name file alike. */
const SAME_THESAURUS = new Map([
  ["naf", "lcsh"],
  ["lcshac", "cyac"],
  ["nlmnaf", "mesh"],
  ["lacnaf", "cash"],
]);

/** Whether the record itself belongs to the thesaurus, and does not only have an equivalent there. */
export function isOfThesaurus(record: MarcRecord, code: string): boolean {
  return ownThesauriOf(record).some((own) => thesaurusKey(own) === thesaurusKey(code));
}

/** A code as filters and lists compare it. */
export function thesaurusKey(code: string): string {
  const word = (
    /^[a-z]*$/.test(code) ? code : code.toLowerCase().replace(/\/.*|[^a-z\d]/gs, "")
  ).slice(0, 30);
  return SAME_THESAURUS.get(word) ?? word;
}

/** The key of the thesaurus in whose list a record stands. */
export function listThesaurusOf(record: MarcRecord): string | undefined {
  return ownThesauriOf(record).map(thesaurusKey)[0];
}
