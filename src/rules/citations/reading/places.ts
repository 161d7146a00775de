import { areasCalled, countryNames, placeKey } from "../../meeting/areas.js";
import { HELD_WORDS, MONTHS, PUBLISHED_WORDS, WEEKDAYS } from "../../meeting/vocabulary.js";
import { isYear } from "../../meeting/years.js";
import type { Token } from "./tokens.js";
import { isCapitalized, textOf, tokenize } from "./tokens.js";

let countries: ReadonlySet<string> | undefined;

function countryWords(): ReadonlySet<string> {
  return new Set([
    ...countryNames().map(([name]) => keyOf(tokenize(name))),
    "usa",
    "uk",
    "england",
    "scotland",
    "wales",
  ]);
}

function keyOf(tokens: readonly Token[]): string {
  return tokens.flatMap(({ kind, key }) => (kind === "FUNCTION" ? [] : key)).join(" ");
}

/** The most words that a place has, as in "Las Palmas de Gran Canaria". */
const MAX_PLACE_WORDS = 5;

/**
 * A short phrase of capitalized words is a place if it is a country or leads up to one, if it follows
 * "held in", or if it stands beside a date or after the year in a heading's qualifier.
 */
export function indexesOfPlaces(
  tokens: readonly Token[],
  ofCredit: ReadonlySet<number>,
): Set<number> {
  countries ??= countryWords();
  const phrases: number[][] = [];
  for (const [at, token] of tokens.entries()) {
    const previous = tokens[at - 1];
    if (
      token.phrase !== previous?.phrase ||
      followsHeld(tokens, at) ||
      (token.kind === "NUMERAL") !== (previous.kind === "NUMERAL")
    )
      phrases.push([]);
    phrases.at(-1)?.push(at);
  }
  const wordsOf = (phrase: readonly number[] | undefined): Token[] =>
    (phrase ?? []).map((at) => tokens[at] as Token);
  const places = new Set<number>();
  for (let at = phrases.length - 1; at > 0; at--) {
    const phrase = phrases[at] as number[];
    const [words, before, after] = [
      wordsOf(phrase),
      wordsOf(phrases[at - 1]),
      wordsOf(phrases[at + 1]),
    ];
    const first = phrase[0] as number;
    const followsOrdinal =
      before.at(-1)?.phrase === words[0]?.phrase &&
      before.every(({ kind, key }) => kind === "NUMERAL" && !isYear(key) && !MONTHS.has(key));
    if (ofCredit.has(first) || followsOrdinal) continue;
    const isCountry =
      countries.has(keyOf(words)) ||
      (words[0]?.before.includes(",") && mayBePlace(before) && at > 1 && isArea(words));
    if (!isCountry && !mayBePlace(words)) continue;
    const leadsToPlace = places.has(phrases[at + 1]?.[0] ?? -1) && after[0]?.before.includes(",");
    const followsDate =
      before.at(-1)?.kind === "NUMERAL" && (/ :/.test(words[0]?.before ?? "") || isDate(before));
    if (isCountry || leadsToPlace || followsDate || followsHeld(tokens, first) || isDate(after))
      for (const index of phrase) places.add(index);
  }
  return places;
}

/** "held in Rome", "Tagungsort Gießen" */
function followsHeld(tokens: readonly Token[], at: number): boolean {
  const isHeld = (index: number): boolean => HELD_WORDS.has(tokens[index]?.key ?? "");
  // "fī Bayrūt", "bi-Landan"
  if (
    /^(?:fi|bi)$/.test(tokens[at - 1]?.key ?? "") &&
    tokens[at - 1]?.kind === "FUNCTION" &&
    isCapitalized(tokens[at])
  )
    return true;
  return tokens[at - 1]?.kind === "FUNCTION"
    ? isHeld(at - 2)
    : isHeld(at - 1) && isCapitalized(tokens[at]);
}

/** Whether the words are the name of a state or a country. */
export function isArea(words: readonly Token[]): boolean {
  return (
    words.length <= MAX_PLACE_WORDS &&
    isCapitalized(words[0]) &&
    areasCalled(placeKey(textOf(words))).length > 0
  );
}

export function mayBePlace(words: readonly Token[]): boolean {
  const isName = (word: Token): boolean =>
    word.kind === "NAME" &&
    isCapitalized(word) &&
    !WEEKDAYS.has(word.key) &&
    !PUBLISHED_WORDS.has(word.key) &&
    !(word.isAcronym && word.key.length > 2);
  return (
    words.length <= MAX_PLACE_WORDS &&
    words.some(isName) &&
    words.every((word) => isName(word) || word.kind === "FUNCTION")
  );
}

function isDate(words: readonly Token[]): boolean {
  return words.some(({ kind, key }) => kind === "NUMERAL" && MONTHS.has(key));
}
