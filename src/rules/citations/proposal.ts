import type { DataField } from "../../marc/record.js";
import { buildField } from "../headings/building/build.js";
import type { Heading } from "../headings/heading.js";
import { headingOf } from "../headings/heading.js";
import { parseDisplay } from "../headings/parsing/parse.js";
import { underBodyIfLikely } from "../meeting/naming.js";
import { ordinalIn, valueOfRoman } from "../meeting/ordinals.js";
import type { Citation } from "./reading/citation.js";
import { readCitation } from "./reading/citation.js";
import type { Numeral } from "./reading/numerals.js";
import type { Token } from "./reading/tokens.js";
import { tokenize, writtenWords } from "./reading/tokens.js";
import { FUNCTION_WORDS, HELD_WORDS, MONTHS, WRAPPERS } from "./reading/vocabulary.js";

export interface Proposal {
  readonly heading: Heading;
  readonly acronym: string | undefined;
}

/** They name a kind of meeting too, although a citation is not matched by them. */
const OTHER_MEETING_WORDS =
  /^(?:festivals?|summits?|games|schools?|exhibitions?|expositions?|fairs?|biennales?|synods?|assises|ausstellung|\w+(?:tagung|kongress|konferenz|kolloquium|forum|tage))$/;

/** A name such as "Days on Sand, Silt, and Clay" has no more commas than this. */
const MAX_COMMAS = 4;

/** A first draft of the heading for the meeting that a title page, a citation or a displayed heading names. */
export function proposeHeading(text: string, language: string): Proposal | undefined {
  const displayed = /\n/.test(text.trim()) ? undefined : parseDisplay(text);
  const citation = readCitation(text.replace(/^.*$/gm, withoutShouting));
  const { tokens, numerals } = citation;
  if (displayed && isHeading(displayed, citation))
    return { heading: headingOf(underBodyIfLikely(displayed)), acronym: undefined };
  const span = spanOfName(citation);
  if (!span) return undefined;
  const [from, to] = span;
  const outside = numerals.filter((numeral) => numeral.to < from || numeral.from >= to);
  const number = outside
    .filter((one) => one.number !== undefined && one.isFirm && one.from <= to)
    .at(-1)?.number;
  const year = yearAmong(outside);
  const name = textOf(tokens.slice(from, to));
  const field = buildField({
    name,
    number: number === undefined ? undefined : ordinalIn(language, number),
    dates: year === undefined ? [] : [String(year)],
    places: [placeAfter(citation, to)],
  });
  const acronym = citation.acronyms
    .filter((at) => at < from || at >= to)
    .map((at) => tokens[at]?.text)[0];
  return { heading: headingOf(field), acronym };
}

/** A reference has a year in parentheses too, but after its authors, and it says what kind of publication it is. */
function isHeading({ subfields }: DataField, citation: Citation): boolean {
  const titleAt = subfields.findIndex(({ code }) => code === "t");
  const name = subfields
    .slice(0, titleAt < 0 ? undefined : titleAt)
    .map(({ value }) => value)
    .join(" ");
  const isReference =
    /, (?:\p{Lu}\. ?)+\(\d{4}\)/u.test(name) ||
    tokenize(name).some(({ key }, at) =>
      at === 0 ? WRAPPERS.has(key) : /^proc(?:eedings)?$/.test(key),
    );
  const isQualified = subfields.some(({ value }) => /^[(（].*[:;.]$|^\(\d{4}\)/.test(value));
  return !isReference && (isQualified || isOnlyAName(citation));
}

/** One that is written out comes before a short one, which is of this century unless that is far ahead. */
function yearAmong(numerals: readonly Numeral[]): number | undefined {
  const latest = new Date().getFullYear() + 10;
  const dated = numerals.filter(({ years, number }) => years.length > 0 && number === undefined);
  const { years = [] } = dated.find((one) => one.years.length === 1) ?? dated[0] ?? {};
  return years.filter((year) => year <= latest).sort((a, b) => b - a)[0];
}

function isOnlyAName({ tokens, ofPlace, acronyms }: Citation): boolean {
  return (
    ofPlace.size + acronyms.length === 0 &&
    tokens.every(({ kind }) => kind !== "NUMERAL" && kind !== "WRAPPER")
  );
}

/** The indexes of the name's first word, and of the one after its last. */
function spanOfName({ tokens, numerals, ofHost, ofPlace }: Citation): [number, number] | undefined {
  const anchor = [
    (token: Token) => token.kind === "MEETING",
    (token: Token) => OTHER_MEETING_WORDS.test(token.key),
    (token: Token) => token.kind === "NAME",
  ]
    .map((isAnchor) => tokens.findIndex(isAnchor))
    .find((at) => at >= 0);
  if (anchor === undefined) return undefined;
  const isQualifier = (at: number): boolean =>
    numerals.some((one) => one.isFirm && one.from <= at && at <= one.to) ||
    (tokens[at]?.kind === "NUMERAL" &&
      (MONTHS.has(tokens[at].key) || tokens[at + 1]?.kind === "NUMERAL"));
  let [from, to] = [anchor, anchor + 1];
  while (
    tokens[from - 1]?.phrase === tokens[anchor]?.phrase &&
    tokens[from - 1]?.kind !== "WRAPPER" &&
    !isQualifier(from - 1)
  )
    from--;
  const endsName = (at: number): boolean =>
    !tokens[at] ||
    isQualifier(at) ||
    ofHost.has(at) ||
    ofPlace.has(at) ||
    HELD_WORDS.has(tokens[at].key);
  while (
    !endsName(to) &&
    (tokens[to]?.phrase === tokens[to - 1]?.phrase || continuesName(tokens, to))
  )
    to++;
  while (from < anchor && tokens[from]?.kind === "FUNCTION") from++;
  while (to > anchor + 1 && tokens[to - 1]?.kind === "FUNCTION") to--;
  return [from, to];
}

/** A title in quotation marks goes on with the name, and so does a list up to its "and". */
function continuesName(tokens: readonly Token[], at: number): boolean {
  const { before, phrase } = tokens[at] as Token;
  if (/^ ["“«„]\s?$/.test(before)) return true;
  for (const token of tokens.slice(at)) {
    const startsPhrase = token.phrase !== tokens[tokens.indexOf(token) - 1]?.phrase;
    if (token.phrase >= phrase + MAX_COMMAS || token.kind === "NUMERAL" || token.kind === "WRAPPER")
      return false;
    if (startsPhrase && token.before.trim() !== ",") return false;
    if (/^(?:and|et|und|y|e)$/.test(token.key) || token.before.includes("&")) return true;
  }
  return false;
}

/** Up to two short phrases of capitalized words, such as "Halifax, Nova Scotia", that a comma or a line break sets off. */
const BARE_PLACE =
  /^\s*[,\n]\s*((?:\p{Lu}[\p{Ll}\p{M}]+[ -]?){1,3}(?:, (?:\p{Lu}[\p{Ll}\p{M}]+ ?){1,3})?)(?=\s*(?:$|\n|[,.] ?(?:\d|$)))/u;

function placeAfter({ tokens, ofPlace }: Citation, start: number): string {
  const from = tokens.findIndex(
    ({ kind }, at) => at >= start && ofPlace.has(at) && kind !== "FUNCTION",
  );
  const to = tokens.findIndex((_, at) => at > from && !ofPlace.has(at));
  if (from >= 0) return textOf(tokens.slice(from, to < 0 ? undefined : to));
  return (
    BARE_PLACE.exec(
      tokens
        .slice(start)
        .map(({ before, text }) => before + text)
        .join(""),
    )?.[1] ?? ""
  );
}

/** The words as they were written, on one line. */
function textOf(tokens: readonly Token[]): string {
  const text = writtenWords(tokens)
    .map((token, at) => (at > 0 ? token.before.replace(/\s+/g, " ") : "") + token.text)
    .join("");
  const [opening = ""] = /["“«„](?!.*["”»“])/.exec(text) ?? [];
  const isOpen = opening !== "" && text.split(/["“”«»„]/).length % 2 === 0;
  return isOpen ? text + ({ "“": "”", "«": " »", "„": "“" }[opening] ?? '"') : text;
}

/** A word in brackets, or one that stands alone before its year: "(ICLK)", "ICLK 2015". */
const ACRONYM_OR_WORD = /(\([^()]*\)|^\s*\p{L}{2,7}(?=[ '’-]*\d*\s*$))|[\p{L}\p{M}\d]+/gu;

/** Puts a line that is all in capitals into title case. */
function withoutShouting(line: string): string {
  if (/\p{Ll}/u.test(line)) return line;
  return line.replace(ACRONYM_OR_WORD, (word, acronym: string | undefined) => {
    const lower = word.toLowerCase();
    if (FUNCTION_WORDS.has(lower.trim())) return lower;
    return acronym ?? (valueOfRoman(word) ? word : word.charAt(0) + lower.slice(1));
  });
}
