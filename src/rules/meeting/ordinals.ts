import { fold } from "../text/fold.js";
import { valueOfOrdinalWord } from "./ordinal-words.js";
import { isYear } from "./years.js";

/** What follows the digits of an ordinal, in lower case and without accents: "1ère" has "ere". */
const ENDINGS = {
  english: "st nd rd th",
  french: "e es er ers re res ere eres me mes eme emes ieme iemes nde ndes",
  german: "te ten ter tes",
  dutch: "de ste",
  swedish: ":a :e",
  romance: "o a os as",
  spanish: "do da ro ra to ta mo ma no na vo va dos das ros ras tos tas mos mas nos nas vos vas",
  russian: "-и -я -е -ыи -ии -ои -ая -ья -ое -го",
};
/** The old English "2d", and Catalan's "3r", "2n" and "4t". But "3D" is no third meeting. */
const DOUBTFUL_ENDING = "[drnt]";

const anyOf = (...lists: string[]): string => `(?:${lists.join(" ").replaceAll(" ", "|")})`;

// Patterns to build others from.
export const ORDINAL_ENDING = anyOf(...Object.values(ENDINGS));
export const ENGLISH_ENDING = anyOf(ENDINGS.english);

const ENDING_IN_TEXT = new RegExp(
  `(?<=\\d)(?:${ORDINAL_ENDING}|${DOUBTFUL_ENDING}(?=\\W{1,3}\\d))(?![\\p{L}\\p{N}])`,
  "gu",
);
const MAY_HAVE_ENDING = /\d[-:]?[a-zа-я]/;

/** A folded text with "2" for "2nd", "2e" and "2de". A doubtful ending goes only before a year. */
export function withoutOrdinalEndings(folded: string): string {
  return MAY_HAVE_ENDING.test(folded) ? folded.replace(ENDING_IN_TEXT, "") : folded;
}

const IN_DIGITS = new RegExp(
  `^[第제]?(\\d+)(?:\\.?${ORDINAL_ENDING}|${DOUBTFUL_ENDING}|\\.?°|[회차回届屆次])?\\.?$`,
  "u",
);
const ENDS_DOUBTFULLY = new RegExp(`\\d${DOUBTFUL_ENDING.toUpperCase()}$`);

/** The value of a folded word that is a number in digits, with or without an ending. */
export function valueOfDigits(folded: string): number | undefined {
  const [, digits] = IN_DIGITS.exec(folded) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether a word such as "3D" is more likely a name than an ordinal. */
export function endsDoubtfully(word: string): boolean {
  return ENDS_DOUBTFULLY.test(word);
}

const ROMAN_PLACES = [
  ["", "C", "CC", "CCC"],
  ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"],
  ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"],
] as const;
const ROMAN_NUMERALS = Array.from({ length: 400 }, (_, number) =>
  [...String(number).padStart(3, "0")]
    .map((digit, at) => ROMAN_PLACES[at]?.[Number(digit)])
    .join(""),
);
const ROMAN_ENDING = new RegExp(
  `^${anyOf(ENDINGS.english, ENDINGS.french, ENDINGS.romance, "°")}?$`,
);

/** The value of a word that is a Roman number in capitals, with or without an ending: "XII", "XIIe". */
export function valueOfRoman(word: string, isKnownAsNumber = false): number | undefined {
  const [, letters = "", ending = ""] = /^([IVXLC]+)(.{0,5}?)\.?$/.exec(word) ?? [];
  // "CLI" is an acronym, "Le" and "Las" are articles, and "IE" and "VA" are no ordinals.
  const isWord = /C|^L$/.test(letters) || (letters.length < 3 && /\p{Lu}/u.test(ending));
  if ((isWord && !isKnownAsNumber) || !ROMAN_ENDING.test(fold(ending))) return undefined;
  return Math.max(0, ROMAN_NUMERALS.indexOf(letters)) || undefined;
}

const MAX_NUMBER = 999;

/** Whether a text is one meeting's number, or a run of them, and nothing else: "9th", "7.", "XIIe", "1st-2nd", "第三届". */
export function isNumberText(text: string): boolean {
  return (
    /^第.{1,5}$/u.test(text) ||
    text
      .split(/\s?(?:[–/,&]|-(?!\p{sc=Cyrillic}))\s?/u)
      .every((one) => (valueOfDigits(fold(one)) ?? valueOfRoman(one) ?? Infinity) <= MAX_NUMBER)
  );
}

/** The value of a text that is known to hold a meeting's number, however it is written. A bare year is none. */
export function numberIn(text: string): number | undefined {
  const folded = fold(text);
  const [, digits, ending] = /(\d+)(\p{L}?)/u.exec(folded) ?? [];
  if (digits !== undefined)
    return (!ending && isYear(digits)) || digits.length > 6 ? undefined : Number(digits);
  const [firstWord = ""] = /\p{L}+/u.exec(text) ?? [];
  const wordValue = valueOfOrdinalWord(folded.replace(/\P{L}/gu, ""));
  return wordValue ?? valueOfRoman(firstWord, true) ?? valueOfRoman(firstWord.toUpperCase());
}

/** A meeting's number as catalogues in that language write it. The language is a MARC code. */
export function ordinalIn(language: string, number: number): string {
  if (language === "fre") return number === 1 ? "1er" : `${number}e`;
  if (language === "ger") return `${number}.`;
  if (language !== "eng") return String(number);
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(!isTeen && ["", "st", "nd", "rd"][number % 10]) || "th"}`;
}

const ENDS_AS_ENGLISH = new RegExp(`\\d(?:${ENGLISH_ENDING}|d)$`);

/** A later number than `model`, written as that is. */
export function ordinalLike(model: string, number: number): string {
  if (ENDS_AS_ENGLISH.test(model)) return ordinalIn("eng", number);
  // French has endings of its own for the first and the second.
  const regular = model.replace(/(?<=[\dI])(?:er|[eè]?re|nde)(s?)$/, "e$1");
  if (/\d/.test(regular)) return regular.replace(/\d+/, String(number));
  const roman = valueOfRoman(regular, true) && ROMAN_NUMERALS[number];
  return roman ? regular.replace(/[IVXLC]+/, roman) : String(number);
}
