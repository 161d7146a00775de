import { fold } from "./fold.js";
import { isPlainAscii } from "./text.js";

/** A text folded and cut into words once, for all the keys that are made from it. */
export interface Wording {
  readonly text: string;
  readonly folded: string;
  readonly isAscii: boolean;
  /** Runs of digits or of letters, without ordinal endings; "&", and the signs of "C++" and "C#". */
  readonly words: readonly string[];
}

// "2d" is an ordinal only before a year: "3D Printing" is not a third meeting.
const ENDING = String.raw`(?:st|nd|rd|th|ers?|e?res?|(?:i?e)?mes?|es?|ndes?|te[nrs]?|[oa]|d(?=\W{1,3}\d))(?![\p{L}\p{N}])`;
const ORDINAL = new RegExp(String.raw`(\d)${ENDING}`, "gu");
const ENDING_HERE = new RegExp(ENDING, "uy");

const WORD = /\d+|[\p{L}\p{M}\p{Nl}\p{No}]+[+#]*|&/gu;

export function wordingOf(text: string): Wording {
  const folded = fold(text);
  const isAscii = isPlainAscii(folded);
  return { text, folded, isAscii, words: wordsOf(folded, isAscii) };
}

export function wordsOf(folded: string, isAscii = isPlainAscii(folded)): string[] {
  return isAscii ? asciiWordsOf(folded) : (folded.replace(ORDINAL, "$1").match(WORD) ?? []);
}

// The same as the two patterns give, in a third of the time. An import spends much of its own here.
function asciiWordsOf(folded: string): string[] {
  const words: string[] = [];
  const codeAt = (at: number): number => (at < folded.length ? folded.charCodeAt(at) : 0);
  for (let at = 0; at < folded.length; ) {
    const start = at;
    const first = codeAt(at++);
    if (isLetter(first)) {
      while (isLetter(codeAt(at))) at++;
      while (codeAt(at) === 0x2b || codeAt(at) === 0x23) at++;
      words.push(folded.slice(start, at));
    } else if (isDigit(first)) {
      while (isDigit(codeAt(at))) at++;
      words.push(folded.slice(start, at));
      ENDING_HERE.lastIndex = at;
      if (isLetter(codeAt(at)) && ENDING_HERE.test(folded)) at = ENDING_HERE.lastIndex;
    } else if (first === 0x26) words.push("&");
  }
  return words;
}

function isLetter(code: number): boolean {
  return code >= 0x61 && code <= 0x7a;
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isNumber(word: string): boolean {
  return isDigit(word.charCodeAt(0));
}

export function withoutLeadingZeros(digits: string): string {
  return digits[0] === "0" ? digits.replace(/^0+(?=\d)/, "") : digits;
}
