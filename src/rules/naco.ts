import { ruleTag } from "../marc/linkage.js";
import { controlValue, type DataField, type MarcRecord } from "../marc/record.js";
import { asciiDigit } from "./fold.js";
import { controlText, lccnOf } from "./records/identifiers.js";
import { isOwnNumber } from "./records/identity.js";
import { isPlainAscii } from "./text.js";

const LETTERS: Readonly<Record<string, string>> = {
  Æ: "AE",
  Œ: "OE",
  Þ: "TH",
  Ø: "O",
  Đ: "D",
  Ð: "D",
  Ł: "L",
};

/** Any run of what is not kept, but for a lone space, which is right as it is. */
const SEPARATORS = /[^\p{L}\p{N}\p{Sc}#&@+♭♯]{2,}|[^\p{L}\p{N}\p{Sc}#&@+♭♯ ]/gu;

/**
 * A heading under the PCC's Authority File Comparison Rules (2009). Curly apostrophes are first
 * made straight, which those rules leave out: "d’acoustique" and "d'acoustique" are one name.
 */
export function nacoKey(field: DataField): string {
  const keepsUnit = ruleTag(field).endsWith("11");
  let key = "";
  for (const { code, value } of field.subfields) {
    if (code <= "9" || code === "w" || code === "i" || (code === "e" && !keepsUnit)) continue;
    const text = normalize(value, code === "a");
    if (text !== "") key += `\x1f${code}${text}`;
  }
  return key;
}

function normalize(value: string, keepsComma: boolean): string {
  const upper = (
    value.includes("\x98") ? value.replace(/\x98[^\x98\x9c]*\x9c/g, "") : value
  ).toUpperCase();
  const plain = isPlainAscii(upper) ? upper.replace(/['[\]]/g, "") : withoutMarks(upper);
  const comma = keepsComma ? plain.indexOf(",") : -1;
  const words = (text: string): string => text.replace(SEPARATORS, " ");
  const rest = words(plain.slice(comma + 1));
  const text =
    comma >= 0 && rest.trim() !== ""
      ? `${words(plain.slice(0, comma))},${rest}`
      : comma < 0
        ? rest
        : words(plain);
  return text.trim() || upper.trim().replace(/ +/g, " ");
}

function withoutMarks(upper: string): string {
  return upper
    .replace(/[‘’‚‛＇]/g, "'")
    .normalize("NFKD")
    .toUpperCase()
    .replace(/['[\]\p{Cc}\p{Cf}\p{Co}\p{Cs}\p{Lm}\p{M}]/gu, "")
    .replace(/[ÆŒÞØĐÐŁ]/g, (letter) => LETTERS[letter] ?? letter)
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit);
}

/**
 * Whether two headings must differ: they are from one agency, and not of different thesauri.
 * A record that was made here, or that names no agency, is part of whatever files are held.
 */
export function areInOneFile(one: MarcRecord, other: MarcRecord): boolean {
  const agree = (property: (record: MarcRecord) => string | undefined): boolean =>
    (property(one) ?? property(other)) === (property(other) ?? property(one));
  return agree(issuingAgency) && agree(thesaurusCode);
}

function issuingAgency(record: MarcRecord): string | undefined {
  if (isOwnNumber(controlText(record, "001") ?? "")) return undefined;
  return controlText(record, "003")?.toLowerCase() ?? (lccnOf(record) && "dlc");
}

/** 008/11 */
function thesaurusCode(record: MarcRecord): string | undefined {
  return controlValue(record, "008")?.charAt(11).match(/[a-z]/)?.[0];
}
