import { withoutOrdinalEndings } from "../meeting/ordinals.js";
import { isPlainAscii } from "../text/display-text.js";
import { fold } from "../text/fold.js";

/** A text folded and cut into words once, for all the keys that are made from it. */
export interface FoldedText {
  readonly text: string;
  readonly folded: string;
  readonly isAscii: boolean;
  /** Runs of digits or of letters, without ordinal endings; "&", and the signs of "C++" and "C#". */
  readonly words: readonly string[];
}

const WORD = /\d+|[\p{L}\p{M}\p{Nl}\p{No}]+[+#]*|&/gu;
const ASCII_WORD = /\d+|[a-z]+[+#]*|&/g;

export function foldedTextOf(text: string): FoldedText {
  const folded = fold(text);
  const isAscii = isPlainAscii(folded);
  return { text, folded, isAscii, words: wordsOf(folded, isAscii) };
}

export function wordsOf(folded: string, isAscii = isPlainAscii(folded)): string[] {
  return withoutOrdinalEndings(folded).match(isAscii ? ASCII_WORD : WORD) ?? [];
}

export function isNumber(word: string): boolean {
  const first = word.charCodeAt(0);
  return first >= 0x30 && first <= 0x39;
}

export function withoutLeadingZeros(digits: string): string {
  return digits[0] === "0" ? digits.replace(/^0+(?=\d)/, "") : digits;
}
