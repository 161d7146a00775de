import { countryNames } from "../../meeting/areas.js";
import type { Token } from "./tokens.js";
import { tokenize } from "./tokens.js";
import { HELD_WORDS, MONTHS } from "./vocabulary.js";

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
export function indexesOfPlaces(tokens: readonly Token[]): Set<number> {
  countries ??= countryWords();
  const phrases: number[][] = [];
  for (const [at, token] of tokens.entries()) {
    const followsHeld =
      HELD_WORDS.has(tokens[at - 2]?.key ?? "") && tokens[at - 1]?.kind === "FUNCTION";
    const previous = tokens[at - 1];
    if (
      token.phrase !== previous?.phrase ||
      followsHeld ||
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
    const isCountry = countries.has(keyOf(words));
    if (!isCountry && !mayBePlace(words)) continue;
    const leadsToPlace = places.has(phrases[at + 1]?.[0] ?? -1) && after[0]?.before.includes(",");
    const followsDate =
      before.at(-1)?.kind === "NUMERAL" && (/ :/.test(words[0]?.before ?? "") || isDate(before));
    const followsHeld = HELD_WORDS.has(before.at(-2)?.key ?? "");
    if (isCountry || leadsToPlace || followsDate || followsHeld || isDate(after))
      for (const index of phrase) places.add(index);
  }
  return places;
}

function mayBePlace(words: readonly Token[]): boolean {
  const isCapitalized = ({ kind, text, isAcronym }: Token): boolean =>
    kind === "NAME" && /^\p{Lu}/u.test(text) && !(isAcronym && text.length > 2);
  return (
    words.length <= MAX_PLACE_WORDS &&
    words.some(isCapitalized) &&
    words.every((word) => isCapitalized(word) || word.kind === "FUNCTION")
  );
}

function isDate(words: readonly Token[]): boolean {
  return words.some(({ kind, key }) => kind === "NUMERAL" && MONTHS.has(key));
}
