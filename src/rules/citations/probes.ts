import { matchKey } from "../headings/keys.js";
import type { Term } from "../search/query.js";
import { queryWords } from "../search/search-words.js";
import { initialsWord } from "../search/searchable.js";
import { isPlainAscii } from "../text/display-text.js";
import type { Rarity } from "./name-match.js";
import type { Citation } from "./reading/citation.js";
import { namesIn } from "./reading/names.js";
import type { Token } from "./reading/tokens.js";
import { writtenWords } from "./reading/tokens.js";

/** The words that one cited word stands for in the index. A record must have them all. */
export interface CitedWord {
  readonly terms: readonly Term[];
  readonly weight: number;
}

/** What to look a citation up by. */
export interface Probes {
  /** Each is a few words that a record of the meeting is likely to have together. */
  readonly groups: readonly (readonly CitedWord[])[];
  /** The rarest words, to try one by one where no group finds a good name. */
  readonly singles: readonly CitedWord[];
  /** All that count towards a rough ranking. */
  readonly words: readonly CitedWord[];
  /** The years and numbers that it may have. */
  readonly years: readonly number[];
  readonly numbers: readonly number[];
  /** Those of its phrases, each of which may be a whole name. */
  readonly matchKeys: readonly string[];
}

const MAX_GROUPS = 12;
const MAX_SINGLES = 4;
const MAX_WORDS = 24;
const MAX_NUMERALS = 4;
const MAX_PHRASES = 6;
const ACRONYM_WEIGHT = 2.5;
/** What a word counts for if it is of a host or a place, or is far from any word for a meeting. */
const OF_ANOTHER = 0.4;
const FAR_FROM_MEETING = 0.7;
const NEAR_WORDS = 7;
/** A shorter start of a word stands for too many. */
const MIN_PREFIX = 4;

export function probesFor(
  { tokens, numerals, ofHost, ofPlace, acronyms }: Citation,
  rarity: Rarity,
): Probes {
  const anchors = [
    ...acronyms,
    ...[...tokens.keys()].filter((at) => tokens[at]?.kind === "MEETING"),
  ];
  const importanceOf = (at: number): number => {
    if (ofHost.has(at) || ofPlace.has(at)) return OF_ANOTHER;
    const isFar =
      anchors.length > 0 && anchors.every((anchor) => Math.abs(anchor - at) > NEAR_WORDS);
    return isFar ? FAR_FROM_MEETING : 1;
  };
  const named = tokens.flatMap((token, at) => {
    const word = token.kind === "NAME" && citedWord(token, importanceOf(at) * rarity(token.key));
    return word && word.terms.length > 0
      ? { ...word, token, isOwn: importanceOf(at) > OF_ANOTHER }
      : [];
  });
  const distinct = [
    ...new Map(
      named
        .toSorted(byWeight)
        .reverse()
        .map((word) => [word.token.key, word]),
    ).values(),
  ].sort(byWeight);
  const own = named.filter(({ isOwn }) => isOwn);
  const isAlone = ({ token, isOwn }: (typeof named)[number]): boolean =>
    isOwn &&
    (token.isAcronym ||
      !own.some((other) => other.token !== token && other.token.phrase === token.phrase));
  const pairs = new Map(
    own
      .slice(1)
      .map((word, at) => [`${own[at]?.token.key} ${word.token.key}`, [own[at] as CitedWord, word]]),
  );
  const weightOfGroup = (group: readonly CitedWord[]): number =>
    group.reduce((sum, { weight }) => sum + weight, 0) / Math.sqrt(group.length);
  const groups = [...distinct.filter(isAlone).map((word) => [word]), ...pairs.values()];
  return {
    groups: groups.sort((a, b) => weightOfGroup(b) - weightOfGroup(a)).slice(0, MAX_GROUPS),
    singles: distinct
      .filter((word) => !isAlone(word))

      .slice(0, MAX_SINGLES),
    words: [
      ...distinct.slice(0, MAX_WORDS),
      ...tokens
        .filter(({ kind }) => kind === "MEETING" || kind === "SCOPE")
        .slice(0, 4)
        .map((token) => citedWord(token, 0.2)),
    ],
    years: numerals.flatMap(({ years }) => years).slice(0, MAX_NUMERALS),
    numbers: numerals.flatMap(({ number }) => number ?? []).slice(0, MAX_NUMERALS),
    matchKeys: phraseKeys(tokens),
  };
}

function byWeight(one: CitedWord, other: CitedWord): number {
  return other.weight - one.weight;
}

function citedWord(token: Token, weight: number): CitedWord {
  const { key, text, isAcronym, isClipped, otherKey } = token;
  if (isAcronym || /[^\p{L}\p{M}]/u.test(key)) {
    const terms = queryWords(isAcronym ? text : key).map((word) => ({
      word,
      isPrefix: false,
      alternatives: word === key ? [initialsWord(word)] : [],
    }));
    return { terms, weight: weight * ACRONYM_WEIGHT };
  }
  const alternatives = [...pluralsAndSingulars(key), ...(otherKey ? [otherKey] : [])];
  const [word] = queryWords(key);
  const isPrefix = isClipped && key.length >= MIN_PREFIX;
  return {
    terms: word ? [{ word, isPrefix, alternatives: word === key ? alternatives : [] }] : [],
    weight,
  };
}

function pluralsAndSingulars(word: string): string[] {
  if (word.length < 4 || !isPlainAscii(word)) return [];
  const [, adjective] = /^(.{3,}sch)e[mnrs]?$/.exec(word) ?? [];
  if (adjective) return ["e", "en", "er", "es"].map((ending) => adjective + ending);
  if (word.endsWith("ies")) return [`${word.slice(0, -3)}y`, word.slice(0, -1)];
  if (word.endsWith("aux")) return [`${word.slice(0, -2)}l`];
  if (/(?:[sxz]|[cs]h|on|tag|fest|rat)es$/.test(word))
    return [word.slice(0, -2), word.slice(0, -1)];
  if (/[^s]s$/.test(word)) return [word.slice(0, -1)];
  return [
    word.endsWith("y")
      ? `${word.slice(0, -1)}ies`
      : /(?:[sxz]|[cs]h)$/.test(word)
        ? `${word}es`
        : `${word}s`,
  ];
}

function phraseKeys(tokens: readonly Token[]): string[] {
  const phrases = new Map<number, Token[]>();
  for (const token of tokens) {
    const words = phrases.get(token.phrase) ?? [];
    const isOpening = words.length === 0 && (token.kind === "WRAPPER" || token.kind === "FUNCTION");
    if (token.kind !== "NUMERAL" && !isOpening) phrases.set(token.phrase, [...words, token]);
  }
  return [...phrases.values()]
    .filter((words) => words.length > 1 || words[0]?.kind === "NAME")
    .slice(0, MAX_PHRASES)
    .map((words) =>
      matchKey(
        writtenWords(words)
          .map(({ text }) => text)
          .join(" "),
      ),
    );
}

/** The words of the name that the text is read to give. In a long title they may be none of its rarest. */
export function wordsOfReadName(citation: Citation, rarity: Rarity): CitedWord[] {
  const [name] = namesIn(citation);
  return (name ? citation.tokens.slice(...name.span) : [])
    .flatMap((token) => (token.kind === "NAME" ? citedWord(token, rarity(token.key)) : []))
    .filter(({ terms }) => terms.length > 0)
    .slice(0, 2);
}
