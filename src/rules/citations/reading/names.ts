import {
  BODY_WORDS,
  compoundsIn,
  EVENT_WORDS,
  PUBLISHED_WORDS,
  type TextLanguage,
} from "../../meeting/vocabulary.js";
import type { Citation } from "./citation.js";
import { endOfName, startOfName } from "./name-bounds.js";
import { mayBePlace } from "./places.js";
import { isCapitalized, type Token } from "./tokens.js";

/** The tokens from one index up to, but without, another. */
export type Span = readonly [from: number, to: number];

/** Words that may be a meeting's name. */
export interface NameInText {
  readonly span: Span;
  /** The index of its word for a meeting. A title has none. */
  readonly anchor: number | undefined;
  /** Where the name of the body starts, in "Meeting of the Guild". */
  readonly bodyAt: number | undefined;
}

/** The names in a text, the likeliest first, and then its titles. */
export function namesIn(citation: Citation): NameInText[] {
  const { tokens, languages } = citation;
  const found: (NameInText & { readonly points: number })[] = [];
  const vague: NameInText[] = [];
  for (const [anchor, token] of tokens.entries()) {
    const isSure = token.kind === "MEETING";
    if (!(isSure || namesEvent(token, languages)) || citation.ofCredit.has(anchor)) continue;
    const span: Span = [startOfName(citation, anchor), endOfName(citation, anchor)];
    const points = pointsOf(citation, span, anchor) - (isSure ? 0 : 1);
    const isWithin = found.some(
      (one) => one.span[0] <= anchor && anchor < one.span[1] && one.points >= points - 1,
    );
    if (isWithin) continue;
    const name = { span, anchor, bodyAt: bodyIn(tokens, span, anchor), points };
    (isTelling(tokens, span, anchor) ? found : vague).push(name);
  }
  const named = found.sort((one, other) => other.points - one.points);
  const titles = titlesIn(citation, named).map((span) => ({
    span,
    anchor: undefined,
    bodyAt: undefined,
  }));
  const isLikePlace = ({ span }: NameInText): boolean => mayBePlace(tokens.slice(...span));
  const firstAnchor = Math.min(...[...named, ...vague].map(({ span }) => span[0]));
  return [
    ...named.filter(({ points }) => points > DOUBTED),
    ...titles.filter((title) => !(isLikePlace(title) && title.span[0] > firstAnchor)),
    ...named.filter(({ points }) => points <= DOUBTED),
    ...(named.length === 0 ? vague.slice(0, 1) : []),
  ];
}

/** A name with no more points than this comes after the titles. */
const DOUBTED = -3;

function namesEvent({ key, kind }: Token, languages: readonly TextLanguage[]): boolean {
  return kind === "NAME" && (EVENT_WORDS.has(key) || compoundOf(key, languages) !== undefined);
}

const NO_MEETING = /^(?:mon|diens|donners|frei|sams|sonn|geburts|all)tag/;

/** For "Seilertages", how many letters its case has added, and the ending of an adjective before it. */
export function compoundOf(
  key: string,
  languages: readonly TextLanguage[],
): { added: number; adjectiveEnding: string } | undefined {
  for (const [end, adjectiveEnding] of languages.flatMap(compoundsIn)) {
    const at = key.lastIndexOf(end);
    const ending = key.slice(at + end.length);
    const cases = end.endsWith("e") ? /^n?$/ : /^(?:e?s)?$/;
    if (at >= 0 && cases.test(ending) && !NO_MEETING.test(key))
      return { added: ending.length, adjectiveEnding };
  }
  return undefined;
}

/** "Annual Meeting" and "a workshop" do not say which. */
function isTelling(tokens: readonly Token[], [from, to]: Span, anchor: number): boolean {
  const isCompound = tokens[anchor]?.kind === "NAME" && !EVENT_WORDS.has(tokens[anchor].key);
  return (
    isCompound ||
    tokens.slice(from, to).some(({ kind }, at) => kind === "NAME" && from + at !== anchor)
  );
}

function pointsOf(
  { tokens, numerals, ofHost }: Citation,
  [from, to]: Span,
  anchor: number,
): number {
  const leadIn = tokens
    .slice(Math.max(0, from - 5), from)
    .filter(({ phrase }) => phrase === tokens[from]?.phrase);
  const isNumbered = numerals.some(
    (one) => one.number && one.isFirm && one.to >= from - 2 && one.from <= to,
  );
  const next = tokens[anchor + 1];
  const isVenue = /^(?:cent(?:er|re|ro)|hall|hotel)$/.test(next?.key ?? "");
  const signs: [boolean, number][] = [
    [isNumbered, 2],
    [leadIn.some(({ kind }) => kind === "WRAPPER"), 1],
    [isCapitalized(tokens[anchor]), 1.5],
    [ofHost.has(anchor), -2.5],
    [isVenue, -6],
    // "National Research Council" and "School of Mines" are bodies.
    [!isNumbered && /^(?:council|school|ecole)/.test(tokens[anchor]?.key ?? ""), -2],
    [!isCapitalized(tokens[anchor]) && !isNumbered && to - from < 3, -1],
  ];
  return signs.reduce((sum, [holds, points]) => sum + (holds ? points : 0), 0);
}

/** A name that is only a word for a meeting and a body's name is entered under the body. */
function bodyIn(tokens: readonly Token[], [from, to]: Span, anchor: number): number | undefined {
  if (tokens.slice(from, anchor).some(({ kind, key }) => kind === "NAME" && key !== "general"))
    return undefined;
  if (!/^(?:of|de|du|der|des|del|della|dell|da|do|li|lil)$/.test(tokens[anchor + 1]?.key ?? ""))
    return undefined;
  const start = tokens.findIndex(({ kind }, at) => at > anchor && kind !== "FUNCTION");
  const words = tokens.slice(start, to);
  const firstLink = words.findIndex(({ kind }) => kind === "FUNCTION");
  const opening = firstLink < 0 ? words : words.slice(0, firstLink);
  const isBody = opening.some(
    ({ key }) => BODY_WORDS.has(key) || /(?:gesellschaft|vereins?|verbande?s)$/.test(key),
  );
  return isBody ? start : undefined;
}

const MAX_TITLES = 2;

/** The phrases that are no part of a name, a date, a place or a credit. One of several words comes before an acronym. */
function titlesIn(citation: Citation, named: readonly NameInText[]): Span[] {
  const { tokens, ofPlace, ofHost, ofCredit } = citation;
  const titles: Span[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const isTaken =
      [ofPlace, ofHost, ofCredit].some((indexes) => indexes.has(at)) ||
      named.some(({ span: [from, to] }) => from <= at && at < to);
    const { kind, key } = tokens[at] as Token;
    if (isTaken || kind !== "NAME" || PUBLISHED_WORDS.has(key)) continue;
    let from = at;
    while (tokens[from - 1]?.kind === "SCOPE" && tokens[from - 1]?.phrase === tokens[at]?.phrase)
      from--;
    const end = endOfName(citation, at);
    const to = Math.min(end, ...named.flatMap(({ span }) => (span[0] > at ? span[0] : [])));
    titles.push([from, to]);
    at = to - 1;
  }
  const isLong = ([from, to]: Span): boolean => to - from > 1 || !tokens[from]?.isAcronym;
  return [...titles.filter(isLong), ...titles.filter((span) => !isLong(span))].slice(0, MAX_TITLES);
}
