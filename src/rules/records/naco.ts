import { controlValue, type DataField, type MarcRecord } from "../../marc/record.js";
import { normalize } from "../../marc/text/normalize.js";
import { entryOf } from "../meeting/naming.js";
import { asciiDigit } from "../text/fold.js";
import { tabulate } from "../text/latin.js";
import { withoutNonSortingWords } from "../text/non-sorting.js";
import { controlText, lccnOf, normalizeLccn } from "./identifiers.js";
import { isMadeHere } from "./provisional.js";

const LETTERS: Readonly<Record<string, string>> = {
  Æ: "AE",
  Œ: "OE",
  Þ: "TH",
  Ø: "O",
  Đ: "D",
  Ð: "D",
  Ł: "L",
};

const simplifyLatin = tabulate(simplify);

/**
 * A heading under the PCC's Authority File Comparison Rules (2009). Curly apostrophes are first
 * made straight, which those rules leave out: "d’acoustique" and "d'acoustique" are one name.
 * https://www.loc.gov/aba/pcc/naco/normrule-2.html
 */
export function nacoKey(field: DataField): string {
  const keepsUnit = entryOf(field) === "OWN_NAME";
  let key = "";
  for (const { code, value } of field.subfields) {
    if (code <= "9" || code === "w" || code === "i" || (code === "e" && !keepsUnit)) continue;
    const text = comparable(value, code === "a");
    if (text !== "") key += `\x1f${code}${text}`;
  }
  return key;
}

function comparable(value: string, keepsComma: boolean): string {
  const sorted = withoutNonSortingWords(value);
  const plain = simplifyLatin(sorted) ?? simplify(sorted);
  const comma = keepsComma ? plain.indexOf(",") : -1;
  const hasInnerComma = comma >= 0 && /[^ ,]/.test(plain.slice(comma));
  const text = hasInnerComma
    ? `${spaced(plain.slice(0, comma))},${spaced(plain.slice(comma + 1))}`
    : spaced(plain);
  return text.trim() || sorted.toUpperCase().trim().replace(/ +/g, " ");
}

function spaced(text: string): string {
  return text.includes(",") || text.includes("  ") ? text.replace(/[ ,]{2,}|,/g, " ") : text;
}

/** Capitals without marks. What is not kept becomes a space, but for the comma. */
function simplify(text: string): string {
  return normalize(text.toUpperCase().replace(/[‘’‚‛＇]/g, "'"), "NFKD")
    .toUpperCase()
    .replace(/['[\]\p{Cc}\p{Cf}\p{Co}\p{Cs}\p{Lm}\p{M}]/gu, "")
    .replace(/[ÆŒÞØĐÐŁ]/g, (letter) => LETTERS[letter] ?? letter)
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit)
    .replace(/[^\p{L}\p{N}\p{Sc}#&@+♭♯,]/gu, " ");
}

/**
 * Whether two headings must differ. Names are compared with the names of their agency, whatever their
 * 008/11, and subjects with the subjects of their thesaurus. A record that was made here, or that
 * names no agency, is part of whatever files are held.
 */
export function areInOneFile(one: MarcRecord, other: MarcRecord): boolean {
  const agree = (property: (record: MarcRecord) => string | undefined): boolean =>
    (property(one) ?? property(other)) === (property(other) ?? property(one));
  if (isSubject(one) !== isSubject(other) || !agree(issuingAgency)) return false;
  return agree(thesaurusCode);
}

/** By the prefix of its LCCN, or else by a heading that 008/14-15 allow as a subject and not as a name. */
function isSubject(record: MarcRecord): boolean {
  const isOfLc = controlText(record, "003")?.toLowerCase() === "dlc";
  const lccn =
    lccnOf(record) ?? (isOfLc ? normalizeLccn(controlText(record, "001") ?? "") : undefined);
  if (lccn && /^[ns]/.test(lccn)) return lccn.startsWith("s");
  return controlValue(record, "008")?.slice(14, 16) === "ba";
}

function issuingAgency(record: MarcRecord): string | undefined {
  if (isMadeHere(record)) return undefined;
  return controlText(record, "003")?.toLowerCase() ?? (lccnOf(record) && "dlc");
}

/** 008/11 names the thesaurus that the heading belongs to. A name with `n` may not be a subject, and is in its agency's file all the same. */
function thesaurusCode(record: MarcRecord): string | undefined {
  return controlValue(record, "008")
    ?.charAt(11)
    .match(/[a-mo-z]/)?.[0];
}
