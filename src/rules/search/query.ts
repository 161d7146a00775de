import { filingKey, matchKey } from "../text/keys.js";
import { isUnspaced, queryWords } from "./search-words.js";

export interface Term {
  readonly word: string;
  /** Whether any word that starts so will do. */
  readonly isPrefix: boolean;
}

/** What someone typed, in the three forms that it is compared in. */
export interface Query {
  readonly matchKey: string;
  readonly filingKey: string;
  readonly terms: readonly Term[];
}

/** No heading needs more to be told from the rest. */
const MAX_TERMS = 40;

/** `isUnfinished`: the last word may still be being typed. */
export function readQuery(text: string, isUnfinished = false): Query {
  const words = queryWords(text);
  const last = isUnfinished && /[\p{L}\p{M}\d]$/u.test(text) ? words.at(-1) : undefined;
  const terms = [...new Set(words)].slice(0, MAX_TERMS).map((word) => ({
    word,
    isPrefix: word === last || (isUnspaced(word) && [...word].length === 1),
  }));
  return { matchKey: matchKey(text), filingKey: filingKey(text), terms };
}

export function hasTerm(words: readonly string[], { word, isPrefix }: Term): boolean {
  return isPrefix ? words.some((one) => one.startsWith(word)) : words.includes(word);
}
