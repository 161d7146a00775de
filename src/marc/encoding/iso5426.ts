import { MarcError } from "../errors.js";
import { normalize } from "../text/normalize.js";

/** The bytes A0 to FF, sixteen to a row. A space stands for one that means nothing. */
const UPPER_HALF = [
  " ¡„£$¥†§′‘“«♭©℗®",
  "ʻʼ‚   ‡·″’”»♯ʹʺ¿",
  "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c",
  "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d \u0360  ",
  " ÆĐ   Ĳ ŁØŒ Þ   ",
  " æđð ıĳ łøœßþ   ",
].join("");

/** The non-sorting marks, and the second halves of double accents, which Unicode writes as one. */
const OTHERS: Readonly<Record<string, string>> = {
  "\x88": "\x98",
  "\x89": "\x9c",
  "\xde": "",
  "\xdf": "",
};

/** Field 100 `$a` of a UNIMARC record names its character sets at positions 26 to 29. */
const DECLARATION = /[\x1f$]a ?[\d -]{8}.{18}(?:..)?03/;

const ACCENTS_BEFORE_LETTER = /([\xc0-\xdd]+)(.?)/gs;

/** Decodes bytes given as Latin-1. An accent comes before its letter here, and after it in Unicode. */
export function decodeIso5426(bytes: string): string {
  const text = bytes.replace(ACCENTS_BEFORE_LETTER, "$2$1").replace(/[\x80-\xff]/g, (byte) => {
    const character = characterOf(byte);
    if (character !== undefined) return character;
    const hex = byte.charCodeAt(0).toString(16).toUpperCase();
    throw new MarcError(`the record has the byte ${hex}, which means nothing in ISO 5426`);
  });
  return normalize(text);
}

export function declaresIso5426(bytes: string): boolean {
  return DECLARATION.test(bytes);
}

/** Whether most bytes beyond ASCII make sense: accents on letters that take them, and no capital inside a word. */
export function mayBeIso5426(bytes: string): boolean {
  const all = [...bytes.matchAll(/[\x80-\xff]/g)];
  const odd = all.filter(({ 0: byte, index }) => {
    const character = characterOf(byte);
    if (character === undefined) return true;
    if (/[\xc1-\xc4\xc8-\xca\xcf]/.test(byte))
      return !takesAccent(bytes.charAt(index + 1), character);
    return /\p{Lu}/u.test(character) && /[a-z]/.test(bytes.charAt(index - 1));
  });
  return 2 * odd.length < all.length;
}

/** In MARC-8 these bytes are signs such as ℗ and ©, which do not stand inside a word. */
export function isClearlyIso5426(bytes: string): boolean {
  return (
    /[a-zA-Z][\xc1-\xc4\xc8\xcf\xd0][a-z]|[\xc2\xc8\xcf][A-Za-z][a-z]/.test(bytes) &&
    mayBeIso5426(bytes)
  );
}

function characterOf(byte: string): string | undefined {
  return OTHERS[byte] ?? (UPPER_HALF.charAt(byte.charCodeAt(0) - 0xa0).trim() || undefined);
}

function takesAccent(letter: string, accent: string): boolean {
  return letter > "\x7f" || (letter !== "" && normalize(letter + accent).length === 1);
}
