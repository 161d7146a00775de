// What bytes that are not UTF-8 look like. All take the bytes as Latin-1.

const VOWELS = "aeiouy\xac\xad\xbc\xbd\xa2\xb2\xa5\xb5\xb8";

/** The letters that each MARC-8 mark is found on, in spelling or in ALA-LC romanization. */
const USUAL_LETTERS: Readonly<Record<string, string>> = {
  "\xe0": VOWELS,
  "\xe1": `${VOWELS}nw`,
  "\xe2": `${VOWELS}cgjklnrswz`,
  "\xe3": `${VOWELS}cghjsw`,
  "\xe4": `${VOWELS}n`,
  "\xe5": `${VOWELS}glnr`,
  "\xe6": `${VOWELS}g`,
  "\xe7": "cefgimnyz",
  "\xe8": VOWELS,
  "\xe9": "cdegjlnrstz",
  "\xea": "au",
  "\xed": "dgklt",
  "\xee": "ou",
  "\xef": "imnu",
  "\xf1": VOWELS,
};

const MARK_WITH_LETTER = /([\xe0-\xfe])(?=[\xe0-\xfe]*(.?))/gs;
const UNDEFINED_IN_MARC8 = /[\x80-\x87\x8a-\x8c\x8f-\xa0\xaf\xbb\xbe\xbf\xc9-\xdf\xfc\xfd\xff]/;
// In Windows-1252, "ß“", "É’" and "é" with a no-break space and "»" are UTF-8 by accident.
const UTF8_SEQUENCE =
  /(?!\xdf|\xc9[\x92-\x94])[\xc2-\xdf][\x80-\xbf]|(?!.\xa0\xbb)[\xe0-\xef][\x80-\xbf]{2}/;

/** The share of marks that, read as MARC-8, would sit where no language puts them. */
export function oddMarkShare(bytes: string): number {
  if (UNDEFINED_IN_MARC8.test(bytes)) return 1;
  const marks = [...bytes.matchAll(MARK_WITH_LETTER)];
  const odd = marks.filter(({ 1: mark = "", 2: letter = "", index }) => {
    if (bytes.startsWith("&#x", index + 1)) return false;
    if (!/[a-z\xa1-\xbd]/i.test(letter)) return true;
    // Halves of a ligature come in pairs.
    if (mark === "\xeb" || mark === "\xfa")
      return !/[\xec\xfb]/.test(bytes.slice(index, index + 6));
    if (mark === "\xec" || mark === "\xfb")
      return !/[\xeb\xfa]/.test(bytes.slice(Math.max(0, index - 5), index));
    if (USUAL_LETTERS[mark]?.includes(letter < "\x80" ? letter.toLowerCase() : letter) === false)
      return true;
    return mark === "\xf6" && !/[aeiouy]/i.test(wordAround(bytes, index));
  });
  return marks.length === 0 ? 0 : odd.length / marks.length;
}

/** E9 before a consonant is a caron in MARC-8 and "é" in Windows-1252, and common in both. */
export function isClearlyMarc8(bytes: string): boolean {
  return /[\x80-\xe8\xea-\xff]/.test(bytes) && oddMarkShare(bytes) === 0;
}

/**
 * Runs of letters that MARC-8's marks make and that Western languages do not spell: "Montrâeal",
 * "Kèoln", "Espaäna". Without one, "Educación" and "mötet" are what they seem.
 */
export function hasMarc8Spelling(bytes: string): boolean {
  return /[\xe2\xe8][aeiouAEIOU]|\xe1[aeioAEIO]|\xe3(?:[aiu]|[eo][a-rt-y])|[aeiou]\xe4n|\xe4[ao]|\xe5[oiu]|\xf0c|\xf2h|\xeb.\xec/.test(
    bytes,
  );
}

/** The accents of ISO 5426 are capitals in Windows-1252: "JournÂees". */
export function hasIso5426Spelling(bytes: string): boolean {
  return /[a-z]{2}[\xc1-\xc4\xc8\xcf\xd0][a-z]/.test(bytes.replace(/[$|_\x1f][a-z]/g, " "));
}

/** Some well-formed UTF-8 among bytes that are not: a record that was cut or patched. */
export function isPartlyUtf8(bytes: string): boolean {
  return UTF8_SEQUENCE.test(bytes);
}

/** Western languages have accented letters in ones and twos; other code pages spell whole words. */
export function looksWestern(bytes: string): boolean {
  return !/[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|[a-z][\xa1\xa3\xa5\xb1\xb3\xb9\xbc\xbe\xbf][a-z]/.test(
    bytes,
  );
}

/** The first word with a byte outside ASCII, to show in a message. */
export function firstOddWord(bytes: string): string {
  return wordAround(bytes, Math.max(0, bytes.search(/[\x80-\xff]/)));
}

function wordAround(bytes: string, at: number): string {
  const [before = ""] =
    /(?<![\x1f$])[a-z\x80-\xff]*$/i.exec(bytes.slice(Math.max(0, at - 20), at)) ?? [];
  const [after = ""] = /^[a-z\x80-\xff]*/i.exec(bytes.slice(at, at + 20)) ?? [];
  return before + after;
}
