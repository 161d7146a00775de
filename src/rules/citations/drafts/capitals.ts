import { ORDINAL_ENDING, valueOfRoman } from "../../meeting/ordinals.js";
import { FUNCTION_WORDS, type TextLanguage } from "../../meeting/vocabulary.js";
import { isCapitalized, type Token } from "../reading/tokens.js";

/** A word in brackets, or one that stands alone before its year: "(ICLK)", "ICLK 2015". */
const ACRONYM_OR_WORD = /(\([^()]*\)|^\s*\p{L}{2,7}(?=[ '’-]*\d*\s*$))|[\p{L}\p{M}\d]+/gu;
const ENDING = new RegExp(`(?<=[\\dIVX])(?:${ORDINAL_ENDING}|ème|ère)(?!\\p{L})`, "gu");
/** Whatever the language, no word is spelled so. */
const UNSPEAKABLE = /^(?:[^AEIOUY\d]{2,}|IEEE|ACM|IFIP|NASA|NATO|UNESCO|USA|UK)$/;

/** Puts each line that is all in capitals into title case. */
export function withoutShouting(text: string): string {
  return text.replace(/^.*$/gm, (line) => {
    if (/\p{Ll}/u.test(line.replace(ENDING, ""))) return line;
    const opensPlace = /^\s*(?:LA|LE|LES|EL|LAS|LOS|THE) \p{L}+(?:,|$)/u.test(line);
    return line.replace(ACRONYM_OR_WORD, (word, acronym: string | undefined, at: number) => {
      const lower = word.toLowerCase();
      if (FUNCTION_WORDS.has(lower.trim()) && !(opensPlace && at === 0)) return lower;
      if (/^(?:[IVX]{2,}(?:ST|ND|RD|ÈME)|[IVX]+TH)$/.test(word))
        return word.replace(/[^IVX]+$/, (ending) => ending.toLowerCase());
      const staysSo = valueOfRoman(word) || UNSPEAKABLE.test(word);
      return acronym ?? (staysSo ? word : word.charAt(0) + lower.slice(1));
    });
  });
}

/** Whether the page had the word all in capitals. */
export function wasShouted({ text, isAcronym }: Token, page: string): boolean {
  return !isAcronym && text.length > 2 && !page.includes(text) && page.includes(text.toUpperCase());
}

/** A name with the capitals that its language gives it, where the page has too many or too few. */
export function withOwnCapitals(
  name: readonly Token[],
  language: TextLanguage | undefined,
  page: string,
): Token[] {
  const isSentence = name.some((word) => word.kind === "MEETING" && !isCapitalized(word));
  return name.map((word, at) => {
    const isRaised =
      at === 0 ||
      (language === "english" && isSentence && word.kind !== "FUNCTION" && word.before !== "-");
    const isLowered = (language === "french" || language === "italian") && wasShouted(word, page);
    if (isRaised && !word.isAcronym)
      return {
        ...word,
        text: word.text.replace(/\p{Ll}|\p{Lu}/u, (letter) => letter.toUpperCase()),
      };
    return isLowered ? { ...word, text: word.text.toLowerCase() } : word;
  });
}
