import { placeKey } from "../../meeting/areas.js";
import { isVenue, NO_TOWN, ONLINE } from "../../meeting/places.js";
import { ARTICLES, BEFORE_PLACE, CONJUNCTIONS } from "../../meeting/vocabulary.js";
import { isYear } from "../../meeting/years.js";
import { type Citation, isSurelyIn } from "../reading/citation.js";
import type { NameInText, Span } from "../reading/names.js";
import { isArea, mayBePlace } from "../reading/places.js";
import { isCapitalized, type Token, textOf } from "../reading/tokens.js";

/** The keys of towns that headings in the file have. */
export type Towns = ReadonlySet<string>;

export interface PlaceInText {
  readonly text: string;
  readonly isGuessed: boolean;
}

const MAX_TOWN_WORDS = 3;

/** The places in a text apart from its name, the likeliest first. */
export function placesIn(citation: Citation, [from, to]: Span, towns: Towns): PlaceInText[] {
  const { tokens, ofPlace } = citation;
  const runs: Token[][] = [];
  for (const at of [...tokens.keys()].filter(
    (index) => ofPlace.has(index) && (index < from || index >= to),
  )) {
    const token = tokens[at] as Token;
    const goesOn = runs.at(-1)?.at(-1) === tokens[at - 1] && !/[\n:;]/.test(token.before);
    if (goesOn) runs.at(-1)?.push(token);
    else runs.push([token]);
  }
  const isAfter = ([first]: Token[]): boolean => tokens.indexOf(first as Token) >= to;
  const sure = [...runs.filter(isAfter), ...runs.filter((run) => !isAfter(run))].map(partsOf);
  const hasTown = (parts: Token[][]): boolean =>
    parts.some((part) => !isArea(part) && !isVenue(textOf(part)));
  const isKnown = (parts: Token[][]): boolean =>
    parts.some((part) => isArea(part) || towns.has(placeKey(textOf(part))));
  const rank = (parts: Token[][]): number => Number(hasTown(parts)) + Number(isKnown(parts));
  const stated = sure.toSorted((one, other) => rank(other) - rank(one)).flatMap(formsOf);
  const bare = barePlaces(citation, to).map((words) => {
    const isBeforeDate = tokens[tokens.indexOf(words.at(-1) as Token) + 1]?.kind === "NUMERAL";
    return { text: textOf(words), isGuessed: !isBeforeDate && !towns.has(placeKey(textOf(words))) };
  });
  const plain = [
    ...stated.map((text) => ({ text, isGuessed: false })),
    ...bare.filter(({ isGuessed }) => !isGuessed),
  ];
  const isOnline = tokens.some(
    (token, at) => at >= to && token.phrase !== tokens[at - 1]?.phrase && ONLINE.test(token.text),
  );
  if (isOnline) plain.push({ text: NO_TOWN.name, isGuessed: false });
  return plain.length > 0 ? plain : bare;
}

/** What stands between its commas, without the prepositions around it. */
function partsOf(run: readonly Token[]): Token[][] {
  const phrases = [...new Set(run.map(({ phrase }) => phrase))];
  return phrases
    .map((one) => trimmed(run.filter(({ phrase }) => phrase === one)))
    .filter((part) => part.length > 0);
}

function trimmed(words: readonly Token[]): Token[] {
  const isOwn = (word: Token, at: number): boolean =>
    word.kind !== "FUNCTION" ||
    (ARTICLES.has(word.key) && (isCapitalized(word) || words[at + 1]?.before === "-"));
  return words.slice(
    Math.max(0, words.findIndex(isOwn)),
    words.findLastIndex(({ kind }) => kind !== "FUNCTION") + 1,
  );
}

/** From the town on, and then with the venue before it. */
function formsOf(parts: readonly Token[][]): string[] {
  const town = parts.findLastIndex((part) => !isArea(part));
  // In "Washington, D.C." and "New York, N.Y.", the town is named like a state.
  const start =
    town >= 0 && isVenue(textOf(parts[town] ?? [])) && parts.length - town > 2
      ? town + 1
      : Math.max(0, town);
  const write = (part: Token[]): string => {
    const text = textOf(part);
    return part.at(-1)?.isClipped && isArea(part) && text.length <= 5 && !FULL_NAMES.test(text)
      ? `${text}.`
      : text;
  };
  return [parts.slice(start), parts].map((some) => some.map(write).join(", ")).filter(Boolean);
}

/** Short names that a full stop after them does not shorten. */
const FULL_NAMES = /^(?:Ohio|Iowa|Utah|Idaho|Maine|Texas|Wales|.*[aeiouyn])$/;

/** Short phrases of capitalized words after the name, which a comma, a line break or "in" sets off. */
function barePlaces({ tokens, ofPlace, ofCredit, ofHost }: Citation, start: number): Token[][] {
  const places: Token[][] = [];
  for (let at = start; at < tokens.length; at++) {
    const first = tokens[at] as Token;
    const previous = tokens[at - 1]?.key ?? "";
    const isSetOff =
      /[,\n]|\s[-–/]\s/.test(first.before) || BEFORE_PLACE.has(previous) || isYear(previous);
    const isAfterColon = first.before.includes(":");
    if (
      !(isSetOff || isAfterColon) ||
      [ofPlace, ofCredit, ofHost].some((indexes) => indexes.has(at))
    )
      continue;
    const end = tokens.findIndex(
      (one, index) => index > at && (one.phrase !== first.phrase || one.kind === "NUMERAL"),
    );
    const words = trimmed(tokens.slice(at, end < 0 ? undefined : end));
    if (isAfterColon && tokens[end]?.kind !== "NUMERAL") continue;
    const names = words.filter(({ kind }) => kind !== "FUNCTION");
    if (
      mayBePlace(words) &&
      textOf(words).length > 2 &&
      names.length <= MAX_TOWN_WORDS &&
      !words.some(({ key }) => CONJUNCTIONS.has(key))
    )
      places.push(words);
  }
  return places;
}

/** The last words of a name, each run of which may be a town. */
function tailsOf({ tokens }: Citation, { span: [from, to], anchor = from }: NameInText): Span[] {
  const country = [2, 1]
    .map((size) => to - size)
    .find((at) => at > anchor + 1 && isArea(tokens.slice(at, to)));
  const ends = country === undefined ? [to] : [country, to];
  return ends.flatMap((end) =>
    [3, 2, 1].flatMap((size): Span[] => {
      const words = tokens.slice(end - size, end);
      const isPossible = end - size > anchor && isCapitalized(words[0]) && mayBePlace(words);
      return isPossible ? [[end - size, end]] : [];
    }),
  );
}

/** The words that the file may know for a town, as keys. */
export function possibleTowns(citation: Citation, name: NameInText): string[] {
  const texts = [
    ...tailsOf(citation, name).map((span) => textOf(citation.tokens.slice(...span))),
    ...placesIn(citation, name.span, new Set()).map(({ text }) => text.split(",")[0] ?? ""),
  ];
  return [...new Set(texts.map(placeKey))].filter(Boolean).slice(0, 10);
}

function isPreposition({ kind, key }: Token): boolean {
  return kind === "FUNCTION" && key !== "al";
}

/** Where a name runs on into its place: "Seilertag in Nürnberg 2015", "on Kelp Bergen Norway May 1999". */
export function placeAtEnd(
  citation: Citation,
  name: NameInText,
  towns: Towns,
): { end: number; place: PlaceInText } | undefined {
  const { tokens, ofPlace } = citation;
  const {
    span: [from, to],
    anchor,
  } = name;
  if (anchor === undefined) return undefined;
  const isEnglish =
    isSurelyIn("english", citation) ||
    /^(?:conference|workshop|meeting|congress|symposium|colloquium|seminar)$/.test(
      tokens[anchor]?.key ?? "",
    );
  const isBeforeDate = tokens[to]?.kind === "NUMERAL" && !/[,\n(:]/.test(tokens[to].before);
  const hasOtherPlace = [...ofPlace].some((at) => at >= to && !isArea(tokens.slice(at, at + 1)));
  const isPlace = ([start, end]: Span): boolean => {
    const [link, isKnown] = [
      tokens[start - 1] as Token,
      towns.has(placeKey(textOf(tokens.slice(start, end)))),
    ];
    const leavesName = tokens.slice(from, start).some(({ kind }) => kind === "NAME");
    if (!leavesName || hasOtherPlace) return false;
    if (link.kind !== "FUNCTION") return isKnown && (isBeforeDate || end < to || ofPlace.has(to));
    const isTopic = isArea(tokens.slice(start, end)) || !BEFORE_PLACE.has(link.key);
    return (
      !isTopic && (isKnown || (!isEnglish && !tokens.slice(anchor, start - 1).some(isPreposition)))
    );
  };
  const tails = tailsOf(citation, name);
  // One word between a name and its country is a town, even if the file does not have it.
  const beforeCountry = tails.find(
    ([start, end]) =>
      end < to && end - start === 1 && isBeforeDate && tokens[start - 1]?.kind === "NAME",
  );
  const [start, end] = tails.find(isPlace) ?? beforeCountry ?? [];
  if (start === undefined) return undefined;
  const rest = tokens.findIndex((_, at) => at >= to && !ofPlace.has(at));
  const parts = [
    tokens.slice(start, end),
    tokens.slice(end, to),
    tokens.slice(to, rest < 0 ? undefined : rest),
  ];
  return {
    end: tokens.findLastIndex(({ kind }, at) => at < start && kind !== "FUNCTION") + 1,
    place: { text: parts.map(textOf).filter(Boolean).join(", "), isGuessed: true },
  };
}
