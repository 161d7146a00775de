import { keysOf } from "../headings/keys.js";
import { foldedTextOf } from "../headings/words.js";
import { yearsEndingIn } from "../meeting/years.js";
import { isUnspaced, queryWords } from "./search-words.js";
import { digraphSpelling } from "./spellings.js";

export interface Term {
  readonly word: string;
  /** Whether any word that starts so will do. */
  readonly isPrefix: boolean;
  /** Other spellings that will do as well. */
  readonly alternatives?: readonly string[];
}

/** What someone typed, in the three forms that it is compared in. */
export interface Query {
  readonly matchKey: string;
  readonly filingKey: string;
  readonly terms: readonly Term[];
  /** The different words of the text, of which only the first `MAX_TERMS` are among the terms. */
  readonly wordCount: number;
}

/** No heading needs more to be told from the rest. */
export const MAX_TERMS = 40;

/** The year in "ICML '08", which is not the 8th meeting. */
const SHORT_YEAR = /['’‘`´](\d\d)(?![\p{L}\d])/gu;

/** `isUnfinished`: the last word may still be being typed. */
export function readQuery(text: string, isUnfinished = false): Query {
  const inCentury = (at: 0 | 1): string =>
    text.replace(SHORT_YEAR, (_, digits: string) => ` ${yearsEndingIn(digits)[at]}`);
  const [older, recent] = [inCentury(0), inCentury(1)];
  const words = queryWords(recent);
  const respelled = digraphSpelling(older) ?? older;
  const others = respelled === recent ? [] : queryWords(respelled);
  const last = isUnfinished && /[\p{L}\p{M}\d]$/u.test(text) ? words.at(-1) : undefined;
  const different = [...new Set(words)];
  const terms = different.slice(0, MAX_TERMS).map((word) => ({
    word,
    isPrefix: word === last || (isUnspaced(word) && [...word].length === 1),
    alternatives:
      others.length === words.length
        ? others.filter((other, at) => words[at] === word && other !== word)
        : [],
  }));
  return { ...keysOf(foldedTextOf(text)), terms, wordCount: different.length };
}

export function hasTerm(words: readonly string[], term: Term): boolean {
  return spellingsOf(term).some((word) =>
    term.isPrefix ? words.some((one) => one.startsWith(word)) : words.includes(word),
  );
}

export function spellingsOf({ word, alternatives = [] }: Term): string[] {
  return [word, ...alternatives];
}
