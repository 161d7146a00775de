import {
  controlValue,
  type DataField,
  dataFields,
  type MarcRecord,
  subfieldValues,
} from "../../marc/record.js";
import { elementsOf, isMeetingTag, isQualifier } from "../headings/elements.js";
import { keyText } from "../headings/heading.js";
import { thesaurusOf } from "../links/thesauri.js";
import { relationCodesOf } from "../links/tracing.js";
import { isEquivalentTag, mainField } from "../records/authority.js";
import { controlText } from "../records/identifiers.js";
import { formOf } from "./forms.js";
import { indexWords, queryWords } from "./words.js";

/** What search knows of a meeting. */
export interface Searchable {
  /** Orders hits by words: the shortest name first, and the meetings of one name by year. */
  readonly rank: number;
  readonly headingWords: readonly string[];
  /** The words that only its other names have, and the words that filters look for. */
  readonly otherWords: readonly string[];
  readonly years: readonly [first: number, last: number] | undefined;
}

export interface Filters {
  readonly fromYear?: number | null;
  readonly toYear?: number | null;
  readonly place?: string | null;
  readonly thesaurus?: string | null;
}

/** Keeps a freak record within what PostgreSQL can index. */
const MAX_WORDS = 8000;

/** 008/11 */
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

/** One indicator value stands for a library's subject file and its name file alike. */
const SAME_THESAURUS = new Map([
  ["naf", "lcsh"],
  ["lcshac", "cyac"],
  ["nlmnaf", "mesh"],
  ["lacnaf", "cash"],
]);

/** Undefined for a record that only points at meetings, or only has a government number. */
export function searchableOf(record: MarcRecord): Searchable | undefined {
  const main = mainField(record);
  const forms = dataFields(record).filter((field) => formOf(field, record));
  if (!main || !forms.some(({ tag }) => isMeetingTag(tag))) return undefined;
  const words = new Set(indexWords(keyText(main)));
  const headingLength = Math.min(words.size, MAX_WORDS);
  for (const field of forms) {
    if (field !== main) for (const word of indexWords(keyText(field))) words.add(word);
  }
  for (const place of placesOf(record, forms)) {
    for (const word of indexWords(place)) words.add(`@${word}`);
  }
  for (const code of thesauriOf(record)) words.add(thesaurusWord(code));
  const all = [...words];
  const years = yearsOf(record);
  const name = elementsOf(main).filter((element) => !isQualifier(element));
  const nameLength = name.reduce((sum, { text }) => sum + text.split(" ").length, 0);
  return {
    rank: Math.min(nameLength, 999) * 10_000 + (years?.[0] ?? 0),
    headingWords: all.slice(0, headingLength),
    otherWords: all.slice(headingLength, MAX_WORDS),
    years,
  };
}

/** The words that a record must have to pass the filters on place and thesaurus. */
export function filterWords({ place, thesaurus }: Filters): string[] {
  const places = queryWords(place ?? "").map((word) => `@${word}`);
  return thesaurus?.trim() ? [...places, thesaurusWord(thesaurus)] : places;
}

/** From the heading's dates, or else from the coded ones (046). */
export function yearsOf(record: MarcRecord): [first: number, last: number] | undefined {
  const main = mainField(record);
  const dates = main ? textsOf(main, "DATE").join(" ") : "";
  const coded = (): string[] =>
    dataFields(record, "046").flatMap((field) =>
      subfieldValues(field, "stqr").map((date) => date.trim().slice(0, 4)),
    );
  const years = (dates.match(/(?<!\d)\d{3,4}(?!\d)/g) ?? coded())
    .map(Number)
    .filter((year) => Number.isInteger(year) && year > 0);
  return years.length > 0 ? [Math.min(...years), Math.max(...years)] : undefined;
}

function placesOf(record: MarcRecord, forms: readonly DataField[]): Set<string> {
  const venues = dataFields(record, "551").filter((field) =>
    relationCodesOf(field).includes("ortv"),
  );
  return new Set([
    ...forms.flatMap((field) => textsOf(field, "PLACE")),
    ...dataFields(record, "370").flatMap((field) => subfieldValues(field, "cef")),
    ...venues.flatMap((field) => subfieldValues(field, "a")),
  ]);
}

/** The record's own thesaurus, and those of its equivalents. The GND names itself only in 003. */
function thesauriOf(record: MarcRecord): string[] {
  const own = OWN_THESAURUS[controlValue(record, "008")?.charAt(11) ?? ""];
  const equivalents = dataFields(record, "7").filter(({ tag }) => isEquivalentTag(tag));
  return [
    ...(own ? [own] : []),
    ...(controlText(record, "003") === "DE-101" ? ["gnd"] : []),
    ...dataFields(record, "040").flatMap((field) => subfieldValues(field, "f")),
    ...equivalents.flatMap((field) => thesaurusOf(field).code ?? []),
  ];
}

function thesaurusWord(code: string): string {
  const [base = ""] = code.toLowerCase().split("/");
  const word = base.replace(/[^a-z\d]/g, "").slice(0, 30);
  return `#${SAME_THESAURUS.get(word) ?? word}`;
}

function textsOf(field: DataField, kind: "DATE" | "PLACE"): string[] {
  return elementsOf(field)
    .filter((element) => element.kind === kind)
    .map(({ text }) => text);
}
