import { languagesOf, type TextLanguage } from "../../meeting/vocabulary.js";
import type { Term } from "../../search/query.js";
import { queryWords } from "../../search/search-words.js";
import type { Numeral } from "./numerals.js";
import { readNumerals, splitShortYear } from "./numerals.js";
import { indexesOfCredits, indexesOfHosts } from "./others.js";
import { passagesOf } from "./passages.js";
import { indexesOfPlaces } from "./places.js";
import type { Token } from "./tokens.js";
import { tokenize, writtenWords } from "./tokens.js";

/** A text that names a meeting, as a cataloguer would take it apart. */
export interface Citation {
  readonly tokens: readonly Token[];
  readonly numerals: readonly Numeral[];
  /** Those that it may be in. */
  readonly languages: readonly TextLanguage[];
  /** Years that give way to one which is more likely the meeting's. */
  readonly otherYears: readonly Numeral[];
  /** The indexes of the words that name an editor, a publisher or a series of books. */
  readonly ofCredit: ReadonlySet<number>;
  /** The indexes of the words that name a host or a sponsor: "co-located with…". */
  readonly ofHost: ReadonlySet<number>;
  /** The indexes of the words that are surely those of a place. */
  readonly ofPlace: ReadonlySet<number>;
  /** The indexes of the acronyms that it gives the meeting itself: with a year, or as a phrase of their own. */
  readonly acronyms: readonly number[];
}

/** Of a longer text, only the passages that name a meeting are read. */
const MAX_WORDS = 80;

export function readCitation(text: string): Citation {
  const words = tokenize(splitShortYear(passagesOf(text, MAX_WORDS))).slice(0, 2 * MAX_WORDS);
  const { numerals: read, used } = readNumerals(words);
  const tokens = words.map(
    (token, at): Token => (used.has(at) ? { ...token, kind: "NUMERAL" } : token),
  );
  const ofHost = indexesOfHosts(tokens);
  const ofCredit = indexesOfCredits(tokens);
  const numerals = read.map((one) =>
    ofCredit.has(one.from) ? { ...one, isMeetingYear: false, isOfPublication: true } : one,
  );
  const ofPlace = indexesOfPlaces(tokens, ofCredit);
  const hasMeetingYear = numerals.some(
    ({ isMeetingYear, number }) => isMeetingYear && number === undefined,
  );
  const hasPlainYear = numerals.some(
    ({ years, isOfPublication }) => years.length === 1 && !isOfPublication,
  );
  const otherYears = numerals.filter(
    ({ years, isMeetingYear, isOfPublication }) =>
      years.length > 0 && ((hasMeetingYear && !isMeetingYear) || (hasPlainYear && isOfPublication)),
  );
  return {
    tokens,
    numerals: numerals.filter((one) =>
      one.years.length > 0
        ? !otherYears.includes(one)
        : one.number !== undefined && !ofHost.has(one.from) && !one.isOfPublication,
    ),
    languages: languagesOf(tokens.map(({ key }) => key)),
    otherYears,
    ofCredit,
    ofHost,
    ofPlace,
    acronyms: [...tokens.keys()].filter(
      (at) => isOwnAcronym(tokens, at) && !ofHost.has(at) && !ofPlace.has(at) && !ofCredit.has(at),
    ),
  };
}

export function isSurelyIn(language: TextLanguage, { languages }: Citation): boolean {
  return languages.length === 1 && languages[0] === language;
}

/** Whether it speaks of one meeting rather than of a series or a subject. */
export function namesOneMeeting({ numerals }: Citation): boolean {
  return numerals.some(({ isFirm }) => isFirm);
}

function isOwnAcronym(tokens: readonly Token[], at: number): boolean {
  const { isAcronym, kind, phrase } = tokens[at] as Token;
  const [previous, next] = [tokens[at - 1], tokens[at + 1]];
  const endsPhrase = next?.phrase !== phrase;
  // "IEEE 19th International Symposium"
  const isSponsor =
    /\p{L}/u.test(next?.key ?? "") && /^(?:SCOPE|MEETING)$/.test(tokens[at + 2]?.kind ?? "");
  return (
    isAcronym &&
    kind === "NAME" &&
    (endsPhrase ? previous?.phrase !== phrase : next.kind === "NUMERAL" && !isSponsor)
  );
}

/** What the citation says, as a search would ask for it, and the words of a name that stand for those. */
export function termsToHighlight(
  { tokens, numerals }: Citation,
  nameWords: readonly string[],
): Term[] {
  const cited = [
    ...nameWords,
    ...writtenWords(tokens.filter(({ kind }) => kind === "NAME")).map(({ text }) => text),
    ...numerals.flatMap(({ years, number }) => [
      ...years,
      ...(number === undefined ? [] : [number]),
    ]),
  ];
  return [...new Set(queryWords(cited.join(", ")))].map((word) => ({ word, isPrefix: false }));
}
