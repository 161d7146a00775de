import { fold } from "../fold.js";
import { withoutOrdinalEndings } from "../keys.js";
import { isPlainAscii } from "../text.js";

/** Scripts that are written without spaces, or whose spacing readers cannot be asked to guess. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー`;
const UNSPACED_RUN = new RegExp(`^[${UNSPACED}]`, "u");
const TOKEN = new RegExp(
  `\\d+|[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{Nl}\\p{No}])+`,
  "gu",
);
const ASCII_TOKEN = /\d+|[a-z]+/g;
const SPACE_IN_UNSPACED = new RegExp(`(?<=[${UNSPACED}]) (?=[${UNSPACED}])`, "gu");

/** "s.e.g." or "s e g" */
const INITIALS =
  /(?<![\p{L}\d])(?:\p{L}(?:\. ?\p{L}(?![\p{L}\d]))+|\p{L}(?: \p{L}(?![\p{L}\d.]))+)/gu;
const ELISION = /(?<=\p{L}\p{M}?)['’](?=\p{L})/gu;
const JOINED_BY_MARKS = /[a-z\d\u00c0-\u07ff][-/.:&+,–][a-z\d\u00c0-\u07ff]/;

/** What "&" stands for. A heading may have either, so neither is required. */
const CONJUNCTIONS = new Set(["and", "et", "und"]);

const MAX_WORD_LENGTH = 30;

/** The words that a text asks for, in order. */
export function queryWords(text: string): string[] {
  const joined = fold(text).replace(INITIALS, (initials) => initials.replace(/[. ]/g, ""));
  const words = tokensOf(joined).flatMap((token) => (isUnspaced(token) ? pairsOf(token) : token));
  const required = words.filter((word) => !CONJUNCTIONS.has(word));
  return required.length > 0 ? required : words;
}

/** The words that a text is found by: its own, and those that its punctuation may be typed as. */
export function indexWords(text: string): string[] {
  const folded = fold(text);
  const words = tokensOf(folded);
  for (const [initials] of folded.matchAll(INITIALS))
    words.push(clip(initials.replace(/[. ]/g, "")));
  if (JOINED_BY_MARKS.test(folded)) {
    for (const compound of folded.split(" ")) {
      if (JOINED_BY_MARKS.test(compound))
        words.push(...tokensOf(compound.replace(/[^\p{L}\p{M}\d]/gu, "")));
    }
  }
  const unelided = text.replace(ELISION, " ");
  if (unelided !== text) words.push(...tokensOf(fold(unelided)));
  if (isPlainAscii(folded)) return words;

  const runs = tokensOf(folded.replace(SPACE_IN_UNSPACED, "")).filter(isUnspaced);
  return [
    ...words.filter((word) => !isUnspaced(word)),
    // The last character alone, so that every character starts some word.
    ...runs.flatMap((run) => [...pairsOf(run), [...run].at(-1) ?? run]),
    // The Arabic article is written joined to its noun.
    ...words.filter((word) => /^ال.{2}/.test(word)).map((word) => word.slice(2)),
  ];
}

export function isUnspaced(word: string): boolean {
  return word >= "\u0e00" && UNSPACED_RUN.test(word);
}

export function isNumber(word: string): boolean {
  return word >= "0" && word < ":";
}

function tokensOf(folded: string): string[] {
  const tokens =
    withoutOrdinalEndings(folded).match(isPlainAscii(folded) ? ASCII_TOKEN : TOKEN) ?? [];
  return tokens.map((token) =>
    isUnspaced(token) ? token : clip(token[0] === "0" ? token.replace(/^0+(?=\d)/, "") : token),
  );
}

function clip(word: string): string {
  return word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join("") : word;
}

/** Overlapping pairs of characters, so that any run of two or more is found. */
function pairsOf(run: string): string[] {
  const characters = [...run];
  return characters.length < 2
    ? [run]
    : characters.slice(1).map((second, at) => characters[at] + second);
}
