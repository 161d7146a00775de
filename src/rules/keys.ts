import { fold } from "./fold.js";
import { displayText } from "./text.js";

const NON_SORTING_SPAN = /[\x88\x98][^\x88\x89\x98\x9c]*[\x89\x9c]/g;
const ROMAN_MEETING_NUMBER = /\((?=[IVXL])(XL|L?X{0,3})(IX|IV|V?I{0,3})\.?(?= :)/g;

// "2d" is an ordinal only before a year: "3D Printing" is not a third meeting.
const ORDINAL_SUFFIX =
  /(?<=\d)(?:st|nd|rd|th|ers?|e?res?|(?:i?e)?mes?|es?|ndes?|te[nrs]?|[oa]|d(?=\W{1,3}\d))(?![\p{L}\p{N}])/gu;

const WORD = /\d+|[\p{L}\p{M}\p{Nl}\p{No}]+[+#]*|&/gu;

/**
 * The key that orders the browse list when compared by code point: word by word, nothing before
 * something, numbers by value and before letters, non-sorting spans skipped.
 * It takes plain text, so that a heading and what a reader types for it get the same key.
 */
export function filingKey(text: string): string {
  return keyOf(text.replace(NON_SORTING_SPAN, "")) || keyOf(text);
}

/** The key under which two ways of writing a heading are the same heading. */
export function matchKey(text: string): string {
  return matchKeyOfFilingKey(keyOf(text));
}

/** Blind to spaces, because "S.E.G.", "S E G" and "SEG" differ in nothing but punctuation. */
export function matchKeyOfFilingKey(key: string): string {
  return key.replaceAll(" ", "").replaceAll("&", "and");
}

export function withoutOrdinalEndings(folded: string): string {
  return folded.replace(ORDINAL_SUFFIX, "");
}

/** The value of a meeting's number, however it is written: "(21st :", "2e", "IX". */
export function meetingNumber(text: string): number | undefined {
  const written = `(${text.replace(/[(): ]/g, "")} :`.replace(ROMAN_MEETING_NUMBER, arabicNumber);
  const [digits] = /\d+/.exec(fold(written)) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

function keyOf(text: string): string {
  const folded = fold(text.replace(ROMAN_MEETING_NUMBER, arabicNumber));
  const words = withoutOrdinalEndings(folded).match(WORD);
  // A name such as "!!!" has no words, and is still not the same as "???".
  if (!words) return displayText(text);
  return words.map((word) => (/^\d/.test(word) ? sortableNumber(word) : word)).join(" ");
}

/** A first character that grows with the count of digits puts 9 ("19") before 10 ("210"). */
export function sortableNumber(digits: string): string {
  const significant = digits.replace(/^0+(?=\d)/, "");
  return String.fromCharCode(0x30 + Math.min(significant.length, 40)) + significant;
}

function arabicNumber(_: string, tens: string, units: string): string {
  const TENS = ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX"];
  const UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
  return `(${TENS.indexOf(tens) * 10 + UNITS.indexOf(units)}`;
}
