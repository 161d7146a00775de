import {
  MAX_ORDINAL_WORDS,
  ORDINAL_OPENINGS,
  valueOfOrdinalWord,
} from "../../meeting/ordinal-words.js";
import { endsDoubtfully, valueOfRoman } from "../../meeting/ordinals.js";
import { DATE_LINKS, MONTHS, PART_WORDS, PUBLISHED_WORDS } from "../../meeting/vocabulary.js";
import {
  isYear,
  mayBeEarlyYear,
  withGregorian,
  yearsEndingIn,
  yearsInText,
} from "../../meeting/years.js";
import type { Token } from "./tokens.js";

/** What a numeral in a citation may say of the meeting. */
export interface Numeral {
  /** The indexes of its first and its last token. */
  readonly from: number;
  readonly to: number;
  /** "'08" may be 1908 or 2008. */
  readonly years: readonly number[];
  readonly number: number | undefined;
  /** Whether it counts against a meeting that it does not fit. A bare number in a title does not. */
  readonly isFirm: boolean;
  /** A year in a date or after an acronym is the meeting's, where another may be the publication's. */
  readonly isMeetingYear: boolean;
  /** It is said to be the publication's: "Copyright 2021". */
  readonly isOfPublication?: boolean;
}

export interface Numerals {
  readonly numerals: readonly Numeral[];
  /** The indexes of the tokens that are numerals, days, months or the like. */
  readonly used: ReadonlySet<number>;
}

/** "FKBI09" */
const ACRONYM_AND_YEAR = /^(?=.*\p{Lu}).*\p{L}(\d\d)$/u;
const MAX_NUMBER = 999;

export function readNumerals(tokens: readonly Token[]): Numerals {
  const used = new Set([...indexesOfDays(tokens), ...indexesOfPartNumbers(tokens)]);
  const numerals: Numeral[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (used.has(at)) continue;
    const numeral = inDigits(tokens, at, used) ?? inWords(tokens, at) ?? inRoman(tokens, at);
    if (!numeral) continue;
    numerals.push(numeral);
    for (at = numeral.from; at <= numeral.to; at++) used.add(at);
    at--;
  }
  return { numerals, used };
}

/** Parts the acronym and the year in "FKBI09", unless the text gives another year: "ACL22 Workshop, 2014". */
export function splitShortYear(text: string): string {
  const years = yearsInText(text).map(String);
  return text.replace(/[\p{L}\d]+\d/gu, (word) => {
    const [, digits = ""] = ACRONYM_AND_YEAR.exec(word) ?? [];
    const isYear =
      digits !== "" && (years.length === 0 || years.some((year) => year.endsWith(digits)));
    return isYear ? `${word.slice(0, -2)}-${digits}` : word;
  });
}

function ordinal(from: number, to: number, number: number, isFirm = true): Numeral {
  return { from, to, years: [], number, isFirm, isMeetingYear: false };
}

function inDigits(
  tokens: readonly Token[],
  at: number,
  dates: ReadonlySet<number>,
): Numeral | undefined {
  const { key, kind, before, isClipped, text } = tokens[at] as Token;
  if (kind !== "NUMERAL") return undefined;
  const [previous, next] = [tokens[at - 1], tokens[at + 1]];
  const value = Number.parseInt(key, 10);
  const followsName = previous?.phrase === tokens[at]?.phrase && previous?.kind === "NAME";
  const isOfPublication = PUBLISHED_WORDS.has(previous?.key ?? "") || before.includes("©");
  // The first word may be an acronym without its capitals, unless the text has a date: "Paris 1900".
  const followsAcronym =
    followsName &&
    !isOfPublication &&
    (previous.isAcronym || (at === 1 && !hasDatedYear(tokens, dates)));
  const year = (years: number[], number?: number): Numeral => ({
    ...ordinal(at, at, 0),
    years,
    number,
    isMeetingYear: followsAcronym || (!isOfPublication && (dates.has(at - 1) || dates.has(at + 1))),
    isOfPublication,
  });
  if (isYear(key)) {
    const isArabic = tokens.some(
      (token, index) => token.key === "al" && tokens[index + 1]?.before === "-",
    );
    return year(isArabic ? withGregorian(value) : [value]);
  }
  if (value > MAX_NUMBER) return { ...year([]), isFirm: false };
  if (!/^\d+$/.test(key)) return ordinal(at, at, value, !endsDoubtfully(text));

  const centuries = key.length === 2 ? [...yearsEndingIn(key)] : [];
  if (centuries.length > 0 && /['’‘`´]$/.test(before))
    return { ...year(centuries), isMeetingYear: true };
  const isByItself = previous?.phrase !== tokens[at]?.phrase || next?.phrase !== tokens[at]?.phrase;
  const isEarlyYear = mayBeEarlyYear(key) && !tokens.some((token) => isYear(token.key));
  // The end of a range, "1869-70", or a day or a month in figures.
  if (previous?.kind === "NUMERAL" && /^[-–/.]$/.test(before))
    return { ...year([]), isFirm: false };
  if (isEarlyYear && isByItself && next?.kind !== "MEETING" && next?.kind !== "SCOPE")
    return year([value]);
  if (next?.kind === "NUMERAL" && /^[-–/.]$/.test(next.before))
    return { ...year([]), isFirm: false };
  // "AAAI-15" may be the 15th or that of 2015.
  if (followsAcronym) return year(centuries, key.startsWith("0") ? undefined : value);
  const isMarked = (isClipped && next !== undefined) || /^\s*[°:]/.test(next?.before ?? "");
  const opensName = next?.kind === "MEETING" || next?.kind === "SCOPE";
  return ordinal(at, at, value, isMarked || opensName);
}

function hasDatedYear(tokens: readonly Token[], dates: ReadonlySet<number>): boolean {
  return tokens.some(({ key }, at) => isYear(key) && dates.has(at - 1));
}

function inWords(tokens: readonly Token[], at: number): Numeral | undefined {
  if (!ORDINAL_OPENINGS.has(tokens[at]?.key.slice(0, 3) ?? "")) return undefined;
  // "Tishrīn al-Thānī" is a month, and "al-Qarn al-ʻIshrīn" a century.
  const previous = tokens[at - 1]?.key ?? "";
  if (tokens[at]?.key === "al" && (MONTHS.has(previous) || /^(?:qarn|juz|qism)$/.test(previous)))
    return undefined;
  let found: Numeral | undefined;
  let joined = "";
  for (const [offset, { key, phrase }] of tokens.slice(at, at + MAX_ORDINAL_WORDS).entries()) {
    joined += key;
    const number = phrase === tokens[at]?.phrase ? valueOfOrdinalWord(joined) : undefined;
    if (number) found = ordinal(at, at + offset, number);
  }
  return found;
}

function inRoman(tokens: readonly Token[], at: number): Numeral | undefined {
  const { text, isClipped } = tokens[at] as Token;
  const number = valueOfRoman(text);
  const next = tokens[at + 1];
  // "X-ray" is a word.
  if (!number || (text.length === 1 && /^[-'’]$/.test(next?.before ?? ""))) return undefined;
  const opensName = next?.kind === "MEETING" || next?.kind === "SCOPE";
  const isPlain = text.length > 1 || !next || next.kind === "NUMERAL";
  return opensName || (isPlain && !(isClipped && next)) ? ordinal(at, at, number) : undefined;
}

/** Each month that has a number beside it, with its days: "June 6-7", "du 3 au 5 mai", "1. März". */
function* indexesOfDays(tokens: readonly Token[]): Generator<number> {
  for (const [at, month] of tokens.entries()) {
    if (!MONTHS.has(month.key)) continue;
    const days = [-1, 1].flatMap((step) => daysBeside(tokens, at, step));
    const link = DATE_LINKS.has(tokens[at + 1]?.key ?? "") ? [at + 1] : [];
    const hasYear = isYear(tokens[at + link.length + 1]?.key ?? "");
    if (days.length > 0 || hasYear) yield* [at, ...days, ...(hasYear ? link : [])];
  }
}

function daysBeside(tokens: readonly Token[], month: number, step: number): number[] {
  const days: number[] = [];
  const links: number[] = [];
  for (let at = month + step; ; at += step) {
    const token = tokens[at];
    const marks = tokens[step > 0 ? at : at + 1]?.before ?? "";
    if (!token || /[,:;()\n]/.test(marks)) return days;
    if (DATE_LINKS.has(token.key)) links.push(at);
    else if (isDay(token, tokens[at + 1])) days.push(...links.splice(0), at);
    else return days;
  }
}

function isDay({ kind, key }: Token, next: Token | undefined): boolean {
  const opensName = next?.before === " " && (next.kind === "MEETING" || next.kind === "SCOPE");
  return kind === "NUMERAL" && Number.parseInt(key, 10) <= 31 && !opensName;
}

/** "vol. 2", "Part II", "pp. 1990-1999" */
function* indexesOfPartNumbers(tokens: readonly Token[]): Generator<number> {
  for (const [at, { key, text }] of tokens.entries()) {
    const [number, last] = [tokens[at + 1], tokens[at + 2]];
    if (!PART_WORDS.has(key) || !number || /[,;(]/.test(number.before)) continue;
    if (text.length <= 3 && text === text.toUpperCase() && isYear(number.key)) continue;
    if (number.kind !== "NUMERAL" && !valueOfRoman(number.text)) continue;
    yield* [at, at + 1];
    if (last?.kind === "NUMERAL" && /^\s?[-–—]+\s?$/.test(last.before)) yield at + 2;
  }
}
