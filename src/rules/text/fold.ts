import { normalize } from "../../marc/text/normalize.js";
import { tabulate } from "./latin.js";

/** Anything but printable ASCII without apostrophes. */
const NEEDS_FOLDING = /[^ -&(-_a-~]/;

// Only marks that people leave out when they type: accents, ligature halves, modifier letters,
// Hebrew and Arabic vowel points. The vowel signs of Indic scripts and Thai are spelling, and stay.
const UNTYPED_MARKS =
  /[\u02b0-\u02ff\u0640]|[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe00-\ufe0f\ufe20-\ufe2f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u065f\u0670]|[\p{Cf}\x80-\x9f]/gu;

const APOSTROPHES = /['`´‘’‚‛＇]/g;

/** Letters that Unicode does not decompose, and those that keyboards swap for one another. */
const PLAIN_LETTERS: Record<string, string> = {
  æ: "ae",
  œ: "oe",
  þ: "th",
  ß: "ss",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  ł: "l",
  ı: "i",
  ς: "σ",
  ى: "ي",
  ی: "ي",
  ک: "ك",
};
const SPECIAL_LETTERS = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");

const foldLatin = tabulate(foldAnyScript);

/** Text without the differences of case, accents, apostrophes, digit script and Unicode form. */
export function fold(text: string): string {
  if (!NEEDS_FOLDING.test(text)) return text.toLowerCase();
  return foldLatin(text) ?? foldAnyScript(text);
}

function foldAnyScript(text: string): string {
  const folded = normalize(text.replace(APOSTROPHES, ""), "NFKD")
    .toLowerCase()
    .replace(UNTYPED_MARKS, "")
    .replace(APOSTROPHES, "")
    .replaceAll("♯", "#")
    .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit);
  return normalize(folded);
}

// Unicode lays out every script's digits as an unbroken run from zero to nine.
export function asciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let first = codePoint;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((codePoint - first) % 10);
}
