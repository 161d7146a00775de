import type { Subfield } from "../../../marc/record.js";
import { endsDoubtfully, isNumberText } from "../../meeting/ordinals.js";
import { MONTHS } from "../../meeting/vocabulary.js";
import { isYear } from "../../meeting/years.js";
import { fold } from "../../text/fold.js";

// People type a qualifier without its colons, with other marks for them, or in another order.

/** Years, such as "1964" or "1962-65". */
function isYears(word: string): boolean {
  return isYear(/^(\d+)(?:[-–/]\d{2,4})?\.?$/.exec(word)?.[1] ?? "");
}

/** Bare digits and a lone capital may be part of a place or a date, as in "Paris 8", "Louis V" and "7-11 May". */
function isOrdinal(word: string): boolean {
  return /\d[\p{L}°]|^[IVX]{2}/u.test(word) && isNumberText(word) && !endsDoubtfully(word);
}

function isPartOfDate(word: string): boolean {
  const folded = fold(word).replace(/\.$/, "");
  return (
    /^[\d\-–/.]+$/.test(word) ||
    MONTHS.has(folded) ||
    /^(?:spring|summer|fall|autumn|winter)$/.test(folded)
  );
}

/** Whether a subfield of a qualifier has no words, or has a part that belongs in another. */
export function isMiscoded({ code, value }: Subfield): boolean {
  const words = value.split(/[\s,:;()]+/).filter(Boolean);
  const [first = "", second = ""] = words;
  if (words.length === 0 || /^\s*[:;]/.test(value)) return true;
  if (code === "n") return words.slice(1).some(isYears);
  if (code === "c")
    return (
      /^\d{4}/.test(first) ||
      value.split(/[:,]/).some((part) => isOrdinal(part.replace(/[\s()]/g, "")))
    );
  if (isOrdinal(first)) return !isPartOfDate(second) || isYears(second);
  // A word before a day is a month, in whatever language.
  const other = words.find(
    (word, at) => !isPartOfDate(word) && !/^\d\d?(?!\d)(?:\W|$)/.test(words[at + 1] ?? ""),
  );
  const isMonth = (at: number): boolean => MONTHS.has(fold(words[at] ?? ""));
  const hasNumber = words.some(
    (word, at) => isOrdinal(word) && !isMonth(at - 1) && !isMonth(at + 1),
  );
  return words.some(isYears) && (/^\p{Lu}\p{L}{2,}\.?$/u.test(other ?? "") || hasNumber);
}

/** Whether the parts in one pair of parentheses are in another order than number, date and place. */
export function isOutOfOrder(subfields: readonly Subfield[]): boolean {
  const codes = subfields.map(({ code }) => code).join("");
  const isOneOfEach = /^[ndc]+$/.test(codes) && new Set(codes).size === codes.length;
  return isOneOfEach && !/^n?d?c?$/.test(codes) && Boolean(subfields[0]?.value.startsWith("("));
}

/** A number and a year at the end of a text, with other brackets than one pair of parentheses, or with none. */
const MISBRACKETED =
  /\s(?:\[|\(\(?)?(\d{1,3}\p{L}{1,4}(?: ?: ?|\) ?\()\d{4}(?:[^()[\]]|\) ?\(){0,100}(?:\([^()]{1,50}\))?)[\])]{0,2}$/u;

/** The qualifier of "Name [5th : 1964]" or "Name (5th) (1964)", as it is written, and the text with it in parentheses. */
export function rebracketed(text: string): { written: string; mended: string } | undefined {
  const found = MISBRACKETED.exec(text.trimEnd());
  const [written, inside = ""] = found ?? [];
  const group = ` (${inside.replace(/\) ?\(/g, " : ")})`;
  return written && written !== group
    ? { written: written.trim(), mended: text.slice(0, found?.index) + group }
    : undefined;
}

/** A dash or a slash between spaces stands for a colon. */
const MARKS = /((?:[\s,:;]|(?<=\s)[-–/](?=\s))+)/;

/**
 * The number, date and place among the words in a pair of parentheses, in their right order and with
 * their marks. Undefined unless each is there once at most, and what is left over is in one piece.
 */
export function repairQualifier(group: string): Subfield[] | undefined {
  const pieces = group.slice(1, -1).split(MARKS);
  const isAlone = (at: number): boolean =>
    [pieces[at - 1], pieces[at + 1]].every((marks) => marks?.trim() !== "");
  const kinds = pieces.map((word, at) => {
    if (at % 2 === 1 || word === "") return "mark";
    if (isYears(word)) return "d";
    return isOrdinal(word) ||
      (isNumberText(word) && !endsDoubtfully(word) && (at === 0 || isAlone(at)))
      ? "n"
      : "c";
  });
  const [numbers = [], dates = [], rest = []] = ["n", "d", "c"].map((code) =>
    kinds.flatMap((kind, at) => (kind === code ? at : [])),
  );
  const [start = 0, end = -1] = [rest[0], rest.at(-1)];
  const place = pieces.slice(start, end + 1).join("");
  const isInDoubt =
    numbers.length > 1 ||
    dates.length > 1 ||
    [...numbers, ...dates].some((at) => at > start && at < end) ||
    (rest.some((at) => MONTHS.has(fold(pieces[at] ?? "").replace(/\.$/, ""))) &&
      dates.length > 0) ||
    /^(?!online$)[\p{Ll}\d]/u.test(place);
  if (isInDoubt || numbers.length + dates.length === 0) return undefined;
  const parts = [
    ...numbers.map((at) => ({ code: "n", value: pieces[at] ?? "" })),
    ...dates.map((at) => ({ code: "d", value: pieces[at] ?? "" })),
    ...(place ? [{ code: "c", value: place }] : []),
  ];
  return parts.map(({ code, value }, at) => ({
    code,
    value: `${at === 0 ? "(" : ""}${value}${at < parts.length - 1 ? " :" : ")"}`,
  }));
}

/** Whether the words in a pair of parentheses have a meeting's number and its year, however they are arranged. */
export function hasNumberAndYear(group: string): boolean {
  const words = group.slice(1, -1).split(MARKS);
  return isOrdinal(words[0] ?? "") && isYears(words[2] ?? "");
}
