import {
  CREDIT_PHRASES,
  HOST_PHRASES,
  languagesOf,
  type TextLanguage,
} from "../../meeting/vocabulary.js";
import type { Term } from "../../search/query.js";
import { queryWords } from "../../search/search-words.js";
import type { Numeral } from "./numerals.js";
import { readNumerals, splitShortYear } from "./numerals.js";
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
  /** The indexes of the words that name an editor or a publisher. */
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
  const { numerals, used } = readNumerals(words);
  const tokens = words.map(
    (token, at): Token => (used.has(at) ? { ...token, kind: "NUMERAL" } : token),
  );
  const ofHost = indexesOfHosts(tokens);
  const ofCredit = indexesOfCredits(tokens);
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
        : one.number !== undefined && !ofHost.has(one.from),
    ),
    languages: languagesOf(tokens.map(({ key }) => key)),
    otherYears,
    ofCredit,
    ofHost,
    ofPlace,
    acronyms: [...tokens.keys()].filter(
      (at) => isOwnAcronym(tokens, at) && !ofHost.has(at) && !ofPlace.has(at),
    ),
  };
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

function opensWith(
  phrases: readonly (readonly string[])[],
  tokens: readonly Token[],
  at: number,
): boolean {
  const { key, isAcronym } = tokens[at] as Token;
  return (
    !isAcronym &&
    phrases.some(
      (words) =>
        words[0] === key && words.every((word, offset) => tokens[at + offset]?.key === word),
    )
  );
}

/** A credit runs to the end of its line, or to a date. Within a name, "Editors" is none. */
function indexesOfCredits(tokens: readonly Token[]): Set<number> {
  const indexes = new Set<number>();
  for (const [at, { before, kind, phrase }] of tokens.entries()) {
    const previous = tokens[at - 1];
    const isApart = previous?.phrase !== phrase || /[\n/]/.test(before);
    const goesOn =
      indexes.has(at - 1) &&
      kind !== "NUMERAL" &&
      kind !== "MEETING" &&
      (!/[\n;:]/.test(before) || previous?.kind === "FUNCTION");
    if (goesOn || (isApart && opensWith(CREDIT_PHRASES, tokens, at))) indexes.add(at);
  }
  return indexes;
}

/** A host's name runs to the end of its phrase, and takes in what is in brackets after it. */
function indexesOfHosts(tokens: readonly Token[]): Set<number> {
  const indexes = new Set<number>();
  const firstMeeting = tokens.findIndex(
    ({ kind, isAcronym }, at) =>
      kind === "MEETING" ||
      tokens[at + 1]?.before.trim() === "@" ||
      (isAcronym && tokens[at + 1]?.kind === "NUMERAL"),
  );
  if (firstMeeting < 0) return indexes;
  let hostPhrase: number | undefined;
  for (const [at, { phrase, before }] of tokens.entries()) {
    if (at <= firstMeeting) continue;
    const opensHost = opensWith(HOST_PHRASES, tokens, at);
    if (opensHost || before.includes("@") || (indexes.has(at - 1) && before.includes("(")))
      hostPhrase = phrase;
    if (phrase === hostPhrase) indexes.add(at);
  }
  return indexes;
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
