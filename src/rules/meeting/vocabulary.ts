import { MEETING_WORDS } from "./kinds.js";
import { arabic } from "./words/arabic.js";
import { english } from "./words/english.js";
import { french } from "./words/french.js";
import { german } from "./words/german.js";
import { italian } from "./words/italian.js";
import type { LanguageWords } from "./words/language.js";
import { portuguese } from "./words/portuguese.js";
import { spanish } from "./words/spanish.js";

// The tables in `words/` put together. A citation may mix its languages.

const LANGUAGES = { english, french, german, spanish, italian, portuguese, arabic };
const TABLES = Object.values(LANGUAGES);

export type TextLanguage = keyof typeof LANGUAGES;

type List = {
  [Key in keyof LanguageWords]-?: LanguageWords[Key] extends string ? Key : never;
}[keyof LanguageWords];

const split = (list: string): string[] => list.match(/\S+/g) ?? [];

function wordsOf(lists: readonly List[], tables = TABLES): ReadonlySet<string> {
  return new Set(tables.flatMap((table) => lists.flatMap((list) => split(table[list]))));
}

function phrasesOf(list: List): readonly (readonly string[])[] {
  return TABLES.flatMap((table) => table[list].split(",").map(split));
}

/** For each word in the lists, the key of its list. */
function byWord(lists: Readonly<Record<string, string>> = {}): [word: string, key: string][] {
  return Object.entries(lists).flatMap(([key, list]) =>
    split(list).map((word): [string, string] => [word, key]),
  );
}

export const ARTICLES = wordsOf(["articles"]);
export const CONJUNCTIONS = wordsOf(["conjunctions"]);
export const FUNCTION_WORDS = wordsOf(["articles", "conjunctions", "prepositions"]);
export const BEFORE_PLACE = wordsOf(["beforePlace"]);
export const WRAPPERS = wordsOf(["wrappers", "held"]);
export const HELD_WORDS = wordsOf(["held"]);
export const SCOPE_WORDS = wordsOf(["scope", "frequency"]);
export const FREQUENCY_WORDS = wordsOf(["frequency"]);
export const EVENT_WORDS = wordsOf(["events"]);
export const BODY_WORDS = wordsOf(["bodies"]);
export const MONTHS = wordsOf(["months"]);
export const WEEKDAYS = wordsOf(["weekdays"]);
export const DATE_LINKS = wordsOf(["dateLinks"]);
export const PART_WORDS = wordsOf(["parts"]);
export const PUBLISHED_WORDS = wordsOf(["published"]);
export const IMPRINT_WORDS = wordsOf(["imprint"]);
export const HOST_PHRASES = phrasesOf("hosts");
export const CREDIT_PHRASES = phrasesOf("credits");

/** For each word for a meeting, the English one. */
export const KINDS_OF_MEETING: ReadonlyMap<string, string> = new Map([
  ...MEETING_WORDS,
  ...TABLES.flatMap(({ meetings }) => byWord(meetings)),
]);

export const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  TABLES.flatMap(({ abbreviations = {} }) => Object.entries(abbreviations)),
);

const COMPOUNDS = new Map(
  Object.entries(LANGUAGES).map(([name, { compounds }]) => [name, byWord(compounds)]),
);

export function compoundsIn(
  language: TextLanguage,
): readonly [end: string, adjectiveEnding: string][] {
  return COMPOUNDS.get(language) ?? [];
}

const TELLING_LISTS: List[] = [
  "articles",
  "conjunctions",
  "prepositions",
  "wrappers",
  "held",
  "months",
];
const TELLING_WORDS = Object.entries(LANGUAGES).map(
  ([name, table]) => [name as TextLanguage, wordsOf(TELLING_LISTS, [table])] as const,
);

/** The languages that have most of these words. If none has any, that is all of them. */
export function languagesOf(keys: readonly string[]): TextLanguage[] {
  const counts = TELLING_WORDS.map(([, words]) => keys.filter((key) => words.has(key)).length);
  return TELLING_WORDS.flatMap(([name], at) => (counts[at] === Math.max(...counts) ? name : []));
}
