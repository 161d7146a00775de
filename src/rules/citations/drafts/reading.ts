import { ABBREVIATIONS, FREQUENCY_WORDS, languagesOf } from "../../meeting/vocabulary.js";
import type { Citation } from "../reading/citation.js";
import type { NameInText, Span } from "../reading/names.js";
import type { Numeral } from "../reading/numerals.js";
import { type Token, textOf } from "../reading/tokens.js";
import { wasShouted, withOwnCapitals } from "./capitals.js";
import { inNominative } from "./inflection.js";
import { placeAtEnd, placesIn, type Towns } from "./venue.js";

export interface Name {
  readonly name: string;
  readonly body?: string;
}

/** The ways to read one part, the likeliest first. */
export interface Readings<T> {
  readonly values: readonly T[];
  /** The first is not plainly said. */
  readonly isGuessed: boolean;
}

/** What a title page says of its meeting. */
export interface PageReading {
  /** `likeliest` has the forms of the first name that was found. */
  readonly name: Readings<Name> & { readonly likeliest: readonly Name[] };
  readonly number: Readings<number>;
  readonly date: Readings<string>;
  readonly place: Readings<string>;
  readonly acronym: string | undefined;
}

/** `page` is the text as it was given, with its own capitals. */
export function readPage(
  citation: Citation,
  names: readonly [NameInText, ...NameInText[]],
  towns: Towns,
  page: string,
): PageReading {
  const [found, ...rest] = names;
  const others = rest.filter(
    ({ anchor, span: [from, to] }) =>
      to - from > 1 &&
      (anchor !== undefined || (from < found.span[0] && !isBeforeNumeral(citation.tokens, to))),
  );
  const tail = placeAtEnd(citation, found, towns);
  const span: Span = [found.span[0], tail?.end ?? found.span[1]];
  const own = formsOfName(citation, { ...found, span }, page);
  const words = citation.tokens.slice(...span);
  const places = [...(tail ? [tail.place] : []), ...placesIn(citation, found.span, towns)];
  const isAsWritten = own[0]?.name.toLowerCase() === textOf(words).toLowerCase();
  return {
    name: {
      likeliest: own,
      values: [
        ...own,
        ...[...(tail ? [found] : []), ...others].flatMap((one) =>
          formsOfName(citation, one, page).slice(0, 1),
        ),
      ],
      isGuessed:
        found.anchor === undefined ||
        tail !== undefined ||
        !isAsWritten ||
        !words.some(({ kind }) => kind === "NAME") ||
        words.some((word) => wasShouted(word, page)),
    },
    number: numbersOf(citation, span),
    date: datesOf(citation, span),
    place: { values: places.map(({ text }) => text), isGuessed: places[0]?.isGuessed ?? false },
    acronym: acronymOf(citation, span),
  };
}

/** "Paris 1900" is no other name for the meeting. */
function isBeforeNumeral(tokens: readonly Token[], end: number): boolean {
  return tokens[end]?.kind === "NUMERAL" && tokens[end].phrase === tokens[end - 1]?.phrase;
}

/** As a cataloguer would write it, and then with what was left out or may be. */
function formsOfName(
  { tokens, numerals, languages }: Citation,
  { span: [from, to], anchor, bodyAt }: NameInText,
  page: string,
): Name[] {
  const isOwnNumber = (at: number): boolean =>
    numerals.some((one) => isInsideName(one, tokens) && one.from <= at && at <= one.to);
  const written = tokens.slice(from, to);
  const declined =
    anchor === undefined ? written : inNominative(written, anchor - from, tokens.slice(0, from));
  const [language, another] = languagesOf(written.map(({ key }) => key));
  const write = (isKept: (word: Token, at: number) => boolean): string => {
    const kept = declined.filter((word, at) => !isOwnNumber(from + at) && isKept(word, from + at));
    return textOf(withOwnCapitals(spelledOut(kept), another ? languages[0] : language, page));
  };
  const whole = { name: write(() => true) };
  if (anchor === undefined) return [whole];
  if (bodyAt !== undefined)
    return [
      { name: write((_, at) => at <= anchor), body: textOf(declined.slice(bodyAt - from)) },
      whole,
    ];
  const subtitleAt = from + written.findIndex(({ before }) => before.includes(":"));
  return [
    {
      name: write(
        ({ key }, at) =>
          at > anchor || !FREQUENCY_WORDS.has(key) || !written.some(({ kind }) => kind === "NAME"),
      ),
    },
    whole,
    ...(subtitleAt > anchor ? [{ name: write((_, at) => at < subtitleAt) }] : []),
  ];
}

/** "Int. Conf." is "International Conference". */
function spelledOut(words: readonly Token[]): Token[] {
  const isShort = (word: Token | undefined): boolean =>
    word?.isClipped === true && ABBREVIATIONS.has(word.text.toLowerCase());
  return words.map((word, at) => ({
    ...word,
    text: isShort(word) ? word.text.charAt(0) + word.key.slice(1) : word.text,
    before: isShort(words[at - 1]) ? word.before.slice(1) || " " : word.before,
  }));
}

/** An Arabic ordinal stands after the first words of its name. */
function isInsideName({ from }: Numeral, tokens: readonly Token[]): boolean {
  return tokens[from]?.key === "al";
}

/** The number beside the name, or else one that counts a meeting elsewhere in the text. */
function numbersOf({ tokens, numerals }: Citation, [from, to]: Span): Readings<number> {
  const numbers = numerals.filter(
    (one) =>
      one.number !== undefined && (one.to < from || one.from >= to || isInsideName(one, tokens)),
  );
  const isBeside = (one: Numeral): boolean =>
    one.to < from
      ? tokens
          .slice(one.to + 1, from)
          .every(({ kind, isAcronym }) => kind === "NUMERAL" || kind === "SCOPE" || isAcronym) &&
        (one.isFirm || tokens[one.to]?.phrase === tokens[from]?.phrase)
      : one.isFirm && one.from <= to;
  const countsMeeting = (one: Numeral): boolean => {
    const rest = tokens.slice(one.to + 1).filter(({ phrase }) => phrase === tokens[one.to]?.phrase);
    return (
      one.isFirm && (rest.length === 0 || rest.slice(0, 4).some(({ kind }) => kind === "MEETING"))
    );
  };
  const beside = numbers.filter((one) => isBeside(one) && one.years.length === 0);
  const [first] = beside.sort((one, other) => Math.abs(one.to - from) - Math.abs(other.to - from));
  const others = numbers.filter((one) => one.years.length === 0 && countsMeeting(one));
  return {
    values: [...beside, ...others].flatMap(({ number }) => number ?? []),
    isGuessed: !first?.isFirm && beside.length + others.length > 0,
  };
}

/** No meeting is drafted further ahead than this. */
const YEARS_AHEAD = 10;

function datesOf({ numerals, otherYears }: Citation, [from, to]: Span): Readings<string> {
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  const yearOf = ({ years }: Numeral): number =>
    Math.max(0, ...years.filter((year) => year <= latest));
  const isUsable = (one: Numeral): boolean =>
    yearOf(one) > 0 && one.number === undefined && (one.from < from || one.from >= to);
  const own = numerals.filter(isUsable).sort((one, other) => one.years.length - other.years.length);
  const [first] = own;
  return {
    values: [...own, ...otherYears.filter(isUsable)].map((one) => String(yearOf(one))),
    isGuessed: first !== undefined && (first.years.length > 1 || first.isOfPublication === true),
  };
}

/** It stands in brackets, before a year or beside the name. One whose letters are in the name comes first. */
function acronymOf({ tokens, acronyms }: Citation, [from, to]: Span): string | undefined {
  const name = tokens.slice(from, to);
  const letters = name.map(({ key }) => key).join("");
  const isFromName = ({ key }: Token): boolean =>
    [...key].reduce((at, letter) => (at < 0 ? at : letters.indexOf(letter, at) + 1 || -1), 0) >= 0;
  const own = acronyms.flatMap((at) => {
    const [token, next] = [tokens[at] as Token, tokens[at + 1]];
    const isMarked =
      token.before.includes("(") ||
      (next?.kind === "NUMERAL" && /^\d/.test(next.key) && next.phrase === token.phrase);
    const isBeside = (at === to || at === from - 1) && isFromName(token);
    return (isMarked || isBeside) && !name.some(({ key }) => key === token.key) ? token : [];
  });
  return (own.find(isFromName) ?? own[0])?.text;
}
