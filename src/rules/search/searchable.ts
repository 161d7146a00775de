import type { MarcRecord } from "../../marc/record.js";
import { type Element, isQualifier, keyTextOf } from "../fields/elements.js";
import { ownThesauriOf, thesaurusOf } from "../links/thesauri.js";
import type { Meeting } from "../meeting/meeting.js";
import { meetingOf, placesIn } from "../meeting/meeting.js";
import { namesMeeting } from "../meeting/naming.js";
import type { Years } from "../meeting/years.js";
import { isDeleted } from "../records/authority.js";
import type { Name } from "../records/names.js";
import { namesOf } from "../records/names.js";
import type { Term } from "./query.js";
import { hasTerm, MAX_TERMS } from "./query.js";
import { indexWords, indexWordsOf, queryWords } from "./search-words.js";

/** What search knows of a meeting. */
export interface Searchable {
  /** Orders hits by words: the shortest name first, and the meetings of one name by year. */
  readonly rank: number;
  readonly headingWords: readonly string[];
  /** The words that only its other names have, and the words that filters look for. */
  readonly otherWords: readonly string[];
  readonly years: Years | undefined;
  readonly places: readonly string[];
  /** Their codes, as filters compare them. */
  readonly thesauri: readonly string[];
}

export interface Filters {
  readonly fromYear?: number | null;
  readonly toYear?: number | null;
  readonly place?: string | null;
  readonly thesaurus?: string | null;
}

/** Keeps a freak record within what PostgreSQL can index. */
const MAX_WORDS = 8000;

/** A meeting answers to each year of its range. A longer range is that of a series. */
const MAX_YEARS_AS_WORDS = 25;

/** One indicator value stands for a library's subject file and its name file alike. */
const SAME_THESAURUS = new Map([
  ["naf", "lcsh"],
  ["lcshac", "cyac"],
  ["nlmnaf", "mesh"],
  ["lacnaf", "cash"],
]);

/** Undefined for a record that only points at meetings, or only has a government number. */
export function searchableOf(
  record: MarcRecord,
  names: readonly Name[] = namesOf(record),
  meeting: Meeting = meetingOf(record),
): Searchable | undefined {
  const main = names.find(({ role }) => role === "HEADING");
  const forms = names.filter(({ role }) => role !== "SEE_ALSO");
  if (!main || !forms.some(({ field }) => namesMeeting(field))) return undefined;
  const words = new Set(indexWordsOf(main.folded));
  const headingWords = [...words].slice(0, MAX_WORDS);
  const otherWords: string[] = [];
  const add = (word: string): void => {
    if (words.size < MAX_WORDS && !words.has(word) && words.add(word)) otherWords.push(word);
  };
  const thesauri = [...new Set(thesauriOf(record, forms).map(thesaurusKey))];
  const places = allPlacesOf(meeting, forms);
  for (const code of thesauri) add(`#${code}`);
  for (const place of places) for (const word of indexWords(place)) add(`@${word}`);
  for (const form of forms) if (form !== main) indexWordsOf(form.folded).forEach(add);

  const initials = initialsOf(main.elements);
  if (initials && !words.has(initials)) add(initialsWord(initials));
  const { years, number } = meeting;
  if (number !== undefined) add(String(number));
  if (years && years[1] - years[0] <= MAX_YEARS_AS_WORDS)
    for (let year = years[0]; year <= years[1]; year++) add(String(year));
  const nameLength = wordCount(keyTextOf(main.elements.filter((element) => !isQualifier(element))));
  return {
    rank: Math.min(nameLength, 999) * 10_000 + (years?.[0] ?? 0),
    headingWords,
    otherWords,
    years,
    places,
    thesauri,
  };
}

/** "ICML" for "International Conference on Machine Learning", which citations use even if no variant has it. */
function initialsOf(heading: readonly Element[]): string | undefined {
  const name = heading.find(({ kind }) => kind === "NAME")?.text.replace(/^The /, "") ?? "";
  const capitals = name.match(/(?<![^ -])[A-Z]/g) ?? [];
  return capitals.length >= 3 && capitals.length <= 10
    ? capitals.join("").toLowerCase()
    : undefined;
}

/** It is marked, so that only a citation's acronym finds it, and no keyword. */
export function initialsWord(initials: string): string {
  return `#${initials}#`;
}

function wordCount(text: string): number {
  let count = 1;
  for (let at = text.indexOf(" "); at >= 0; at = text.indexOf(" ", at + 1)) count++;
  return count;
}

/** The words that a record must have to pass the filters on place and thesaurus. */
export function filterWords({ place, thesaurus }: Filters): string[] {
  const places = [...new Set(queryWords(place ?? ""))]
    .slice(0, MAX_TERMS)
    .map((word) => `@${word}`);
  return thesaurus?.trim() ? [...places, `#${thesaurusKey(thesaurus)}`] : places;
}

export function hasFilter(filters: Filters): boolean {
  return filterWords(filters).length > 0 || filters.fromYear != null || filters.toYear != null;
}

/** For a record that was not found through the index. One that is no live meeting passes none. */
export function passesFilters(record: MarcRecord, filters: Filters): boolean {
  const searchable = isDeleted(record) ? undefined : searchableOf(record);
  if (!searchable) return false;
  const { years, headingWords, otherWords } = searchable;
  return (
    filterWords(filters).every(
      (word) => headingWords.includes(word) || otherWords.includes(word),
    ) &&
    (filters.fromYear == null || (years !== undefined && years[1] >= filters.fromYear)) &&
    (filters.toYear == null || (years !== undefined && years[0] <= filters.toYear))
  );
}

export function hasAllTerms(record: MarcRecord, terms: readonly Term[]): boolean {
  const { headingWords = [], otherWords = [] } = searchableOf(record) ?? {};
  return terms.every((term) => hasTerm(headingWords, term) || hasTerm(otherWords, term));
}

/** The meeting's places as any of its names spells them. */
export function allPlacesOf({ places }: Meeting, forms: readonly Name[]): string[] {
  return [...new Set([...forms.flatMap(({ elements }) => placesIn(elements)), ...places])];
}

/** The record's own thesaurus, and those of its equivalents. */
function thesauriOf(record: MarcRecord, forms: readonly Name[]): string[] {
  const equivalents = forms.filter(({ role }) => role === "EQUIVALENT");
  return [
    ...ownThesauriOf(record),
    ...equivalents.flatMap(({ field }) => thesaurusOf(field).code ?? []),
  ];
}

/** Whether the record itself belongs to the thesaurus, and does not only have an equivalent there. */
export function isOfThesaurus(record: MarcRecord, code: string): boolean {
  return ownThesauriOf(record).some((own) => thesaurusKey(own) === thesaurusKey(code));
}

function thesaurusKey(code: string): string {
  const word = (
    /^[a-z]*$/.test(code) ? code : code.toLowerCase().replace(/\/.*|[^a-z\d]/gs, "")
  ).slice(0, 30);
  return SAME_THESAURUS.get(word) ?? word;
}
