import { KINDS_OF_MEETING } from "../meeting/vocabulary.js";
import type { Citation } from "./reading/citation.js";
import type { Token, TokenKind } from "./reading/tokens.js";

/** How much a word says, from 0 to 1, by how rare it is in the file. */
export type Rarity = (word: string) => number;

/** How well one name is found in a citation. */
export interface NameMatch {
  /** The share of the name that the citation has, from 0 to 1. */
  readonly share: number;
  /** The weight of the words found that tell meetings apart. */
  readonly weight: number;
  /** The name is acronyms or one word. */
  readonly isAcronym: boolean;
  /** The whole match rests on initials. */
  readonly isByInitials: boolean;
  /** The indexes of the citation's tokens that it accounts for. */
  readonly found: ReadonlySet<number>;
  /** The name's words that were found, as the name writes them. */
  readonly words: readonly string[];
}

const WEIGHTS: Readonly<Record<TokenKind, number>> = {
  NAME: 1,
  NUMERAL: 0.6,
  MEETING: 0.2,
  WRAPPER: 0.2,
  SCOPE: 0.12,
  FUNCTION: 0,
};

/** An acronym in a longer name is mostly a sponsor's, which citations leave out. */
const SPONSOR_WEIGHT = 0.55;

/** What initials count for in place of their words. */
const INITIALS_CREDIT = 0.85;
const MIN_INITIALS = 2;

/** What a word counts for when the citation gives it for a host or a place. */
const HOST_CREDIT = 0.45;

export function weightOf({ kind, key }: Token, rarity: Rarity): number {
  return kind === "NAME" ? rarity(key) : WEIGHTS[kind];
}

export function matchName(name: readonly Token[], citation: Citation, rarity: Rarity): NameMatch {
  const words = name.filter(({ kind }) => kind !== "FUNCTION");
  const found = new Set<number>();
  const foundWords: string[] = [];
  let [total, matched, weight] = [0, 0, 0];
  let isByInitials = true;
  let near: number | undefined;
  for (let at = 0; at < words.length; ) {
    const best = bestPairing(words, at, citation, found, near);
    for (const word of words.slice(at, at + (best?.nameWords ?? 1))) {
      const own =
        weightOf(word, rarity) *
        (word.isAcronym && words.length > 2 && !/\p{Ll}/u.test(word.text) ? SPONSOR_WEIGHT : 1);
      total += own;
      matched += own * (best?.credit ?? 0);
      if (best && word.kind === "NAME") weight += own * best.credit;
      if (best && word.kind === "NAME" && best.credit !== INITIALS_CREDIT) isByInitials = false;
      if (best) foundWords.push(word.text);
    }
    for (let offset = 0; best && offset < best.citedWords; offset++) found.add(best.index + offset);
    near = best?.index ?? near;
    at += best?.nameWords ?? 1;
  }
  const isAcronym =
    words.length === 1 || words.every((word) => word.isAcronym || word.kind === "NUMERAL");
  return {
    share: total > 0 ? matched / total : 0,
    weight,
    isAcronym,
    isByInitials: isByInitials && weight > 0,
    found,
    words: foundWords,
  };
}

interface Pairing {
  readonly index: number;
  readonly credit: number;
  readonly nameWords: number;
  readonly citedWords: number;
}

/** The cited word most like the name's word at `at`; of equals, the one nearest after the word found before. */
function bestPairing(
  words: readonly Token[],
  at: number,
  { tokens, ofHost, ofPlace }: Citation,
  taken: ReadonlySet<number>,
  near = -1,
): Pairing | undefined {
  const word = words[at] as Token;
  let best: Pairing | undefined;
  let bestValue = 0;
  for (let index = 0; index < tokens.length; index++) {
    const cited = tokens[index] as Token;
    if ((cited.key[0] !== word.key[0] && cited.kind !== "MEETING") || taken.has(index)) continue;
    const pairing = joinedPairing(words, at, tokens, index) ?? {
      index,
      credit: likeness(word, cited),
      nameWords: 1,
      citedWords: 1,
    };
    const credit = pairing.credit * (ofHost.has(index) || ofPlace.has(index) ? HOST_CREDIT : 1);
    const value = credit - Math.abs(index - near - 1) / 1000;
    if (credit > 0 && value > bestValue) [best, bestValue] = [{ ...pairing, credit }, value];
  }
  return best;
}

/** One side writes as one word what the other writes as several: "Cybersecurity" or "ICT". */
function joinedPairing(
  words: readonly Token[],
  at: number,
  tokens: readonly Token[],
  index: number,
): Pairing | undefined {
  const [word, cited] = [words[at] as Token, tokens[index] as Token];
  if (word.isAcronym !== cited.isAcronym) {
    const count = word.isAcronym
      ? countInitials(word, tokens, index)
      : countInitials(cited, words, at);
    const [nameWords, citedWords] = word.isAcronym ? [1, count] : [count, 1];
    if (count > 0) return { index, credit: INITIALS_CREDIT, nameWords, citedWords };
  }
  if (word.key.length > cited.key.length) {
    const citedWords = countJoined(word, tokens, index);
    return citedWords ? { index, credit: 1, nameWords: 1, citedWords } : undefined;
  }
  const nameWords = countJoined(cited, words, at);
  return nameWords ? { index, credit: 1, nameWords, citedWords: 1 } : undefined;
}

/** How many words from `from` on the acronym is the initials of, or 0. */
function countInitials({ key }: Token, words: readonly Token[], from: number): number {
  let letters = 0;
  let at = from;
  for (; letters < key.length && at < words.length; at++) {
    const word = words[at] as Token;
    if (word.isAcronym || word.kind === "NUMERAL" || word.kind === "WRAPPER") return 0;
    if (word.key[0] === key[letters]) letters++;
    else if (word.kind !== "FUNCTION") return 0;
  }
  return letters === key.length && letters >= MIN_INITIALS && words[from]?.kind !== "FUNCTION"
    ? at - from
    : 0;
}

function countJoined(whole: Token, parts: readonly Token[], from: number): number | undefined {
  let joined = "";
  for (let at = from; at < parts.length && whole.key.startsWith(joined); at++) {
    const { key, stem } = parts[at] as Token;
    if (at > from && (joined + key === whole.key || joined + stem === whole.stem))
      return at - from + 1;
    joined += key;
  }
  return undefined;
}

/** From 0 to 1. Acronyms are alike only if they are the same. */
export function likeness(word: Token, cited: Token): number {
  if (word.key === cited.key || word.otherKey === cited.key || word.key === cited.otherKey)
    return 1;
  if (word.kind === "MEETING" && cited.kind === "MEETING")
    return KINDS_OF_MEETING.get(word.key) === KINDS_OF_MEETING.get(cited.key) ? 1 : 0.3;
  if (word.isAcronym || cited.isAcronym || word.kind === "NUMERAL" || cited.kind === "NUMERAL")
    return 0;
  if (word.stem === cited.stem) return 0.97;
  if (cited.kind === "FUNCTION") return 0;
  if (isClippedFrom(cited, word) || isClippedFrom(word, cited)) return 0.9;
  return areNearlyAlike(word.key, cited.key) ? 0.75 : 0;
}

function isClippedFrom(short: Token, long: Token): boolean {
  return short.key.length >= (short.isClipped ? 2 : 7) && long.key.startsWith(short.key);
}

/** "Belgian" and "Belgium", "linguistic" and "linguistique", or a slip of one letter in a long word. */
function areNearlyAlike(one: string, other: string): boolean {
  const [shorter, longer] = [
    Math.min(one.length, other.length),
    Math.max(one.length, other.length),
  ];
  if (shorter < 6) return false;
  let start = 0;
  while (start < shorter && one[start] === other[start]) start++;
  let end = 0;
  while (end < shorter - start && one.at(-1 - end) === other.at(-1 - end)) end++;
  const isSlip =
    longer - start - end <= 1 ||
    (one.length === other.length &&
      longer - start - end === 2 &&
      one[start] === other[start + 1] &&
      one[start + 1] === other[start]);
  return (isSlip && longer >= 7) || (start >= 5 && longer - start <= 3 && shorter - start <= 2);
}
