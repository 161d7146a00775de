import { hasTerm, type Term } from "./query.js";
import { indexWords, isUnspaced } from "./search-words.js";
import { foldSpelling } from "./spellings.js";

/** A stretch of a text, in UTF-16 code units, as JavaScript counts. */
export interface Highlight {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const COMPOUND = /[\p{L}\p{M}\p{N}](?:\S*[\p{L}\p{M}\p{N}])?/gu;

/** Where the terms are in `display`. Neighbouring words make one highlight. */
export function highlightsIn(display: string, terms: readonly Term[]): Highlight[] {
  const spans: [start: number, end: number][] = [];
  const spelled = terms.filter(({ word }) => !isUnspaced(word));
  const termsIn = (text: string): Term[] => {
    const words = indexWords(text);
    return spelled.filter((term) => hasTerm(words, term));
  };
  for (const { 0: compound, index: start } of display.matchAll(COMPOUND)) {
    const words = [...compound.matchAll(WORD)].map(({ 0: word, index }) => ({
      word,
      index,
      found: termsIn(word),
    }));
    // "SEG" is in "S.E.G.", and in none of its letters.
    if (termsIn(compound).some((term) => !words.some(({ found }) => found.includes(term)))) {
      spans.push([start, start + compound.length]);
    }
    for (const { word, index, found } of words) {
      if (found.length > 0) spans.push([start + index, start + index + word.length]);
    }
  }
  for (const { word } of terms.filter((term) => !spelled.includes(term))) {
    const pattern = new RegExp([...word].join(" ?"), "gu");
    const searched = foldInPlace(display);
    for (const { 0: found, index } of searched.matchAll(pattern))
      spans.push([index, index + found.length]);
  }
  return merge(spans, display).map(([start, end]) => ({
    start,
    end,
    text: display.slice(start, end),
  }));
}

function merge(spans: [number, number][], display: string): [number, number][] {
  const merged: [number, number][] = [];
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && display.slice(last[1], start).trim() === "") last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** Folds each character that keeps its length, so that offsets stay true. */
function foldInPlace(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const folded = foldSpelling(character);
    return folded.length === character.length ? folded : character;
  });
}
