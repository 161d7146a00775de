import type { Subfield } from "../../../marc/record.js";
import { parenthesisBalance } from "../../../marc/text/parentheses.js";
import { isNumberText, ORDINAL_ENDING } from "../../meeting/ordinals.js";
import { hasOpenDate, isYear, mayBeEarlyYear } from "../../meeting/years.js";
import { withoutSeparator } from "../marks.js";
import { hasNumberAndYear, isMiscoded, repairQualifier } from "./repair.js";

/** "1982", "1962-1965", "2015/16", "1973 March 2", "ca. 381", "1999년" */
const DATE =
  /^(?:(?:ca\.|c|\p{L}{3,9}\.?(?: \d\d?(?:-\d\d?)?,)?) ?(?=\d{4}))?\p{Nd}{3,4}(?!\p{Nd})(?:$|[-–/,?.年년]| ?[-–=] ?| \p{L}+\.?(?: \d|$))/u;
/** The only words that may come before the year. */
const START_OF_DATE =
  /^(?:ca?\b|c\d|jan|f[eé][bv]|m[aä]r|a[pv]r|ma[iy]|ju[nli]|au?g|ao[uû]|sep|o[ck]t|nov|d[eé][cz]|spring|summer|fall|autumn|winter|\p{Nd})/iu;
/** From the surest to the least sure. Each keeps its mark with the part before it. */
const SEPARATORS = [
  new RegExp(`(?<=[:：])|(?<=^\\(\\d+${ORDINAL_ENDING})(?= \\d{4})`),
  /(?<=[;；؛])/,
  /(?<=[\d\p{L}ºª°]\.)(?= \d{4})|(?<=\d{4}\.)(?= )/u,
  /(?<=[،，])/,
];

function bare(part: string): string {
  return withoutSeparator(
    part
      .trim()
      .replace(/^[(（]|[)）]$/g, "")
      .trim(),
  );
}

function isYears(text: string): boolean {
  const [, first = ""] = /^(\d+)(?:-\d{2,4})?$/.exec(text) ?? [];
  return isYear(first) || mayBeEarlyYear(first);
}

function isDateText(text: string): boolean {
  const fromMonth = text.replace(/^\d\d?(?:-\d\d?)? (?=\p{L})/u, "");
  return DATE.test(fromMonth) && START_OF_DATE.test(fromMonth);
}

/**
 * The subfields of a text in parentheses that is a meeting's number, date and place, with their
 * marks. Undefined for any other, such as "(Conference)", which belongs to the name.
 */
export function codeQualifier(group: string): Subfield[] | undefined {
  const coded = codeAsWritten(group);
  if (coded && !coded.some(isMiscoded)) return coded;
  const repaired = repairQualifier(group);
  // Without a number, "(Paris, 1999)" and "(1964 Olympics)" may be there to tell two series apart.
  const isQualifier =
    repaired?.[0]?.code === "n"
      ? repaired[1]?.code === "d" || /^\(\d+\p{L}+ ?[:,;]/u.test(group)
      : coded && /[:,]/.test(group);
  if (repaired && isQualifier) return repaired;
  return coded ?? (hasNumberAndYear(group) ? [{ code: "n", value: group }] : undefined);
}

/** Whether the parts of a qualifier had to be put in order, or given other marks. */
export function needsRepair(group: string): boolean {
  const subfields = codeQualifier(group);
  return (
    subfields !== undefined && JSON.stringify(subfields) !== JSON.stringify(codeAsWritten(group))
  );
}

function codeAsWritten(group: string): Subfield[] | undefined {
  for (const separator of SEPARATORS) {
    const parts = splitOutsideParentheses(group, separator);
    const subfields = parts.length > 1 ? codeParts(parts) : undefined;
    if (subfields) return subfields;
  }
  return codeParts([group]);
}

function splitOutsideParentheses(group: string, separator: RegExp): string[] {
  const parts: string[] = [];
  for (const piece of group.split(separator)) {
    const isNested = parenthesisBalance(parts.join("")) > 1;
    parts.push(isNested ? parts.pop() + piece : piece);
  }
  return parts;
}

function codeParts(parts: readonly string[]): Subfield[] | undefined {
  const texts = parts.map(bare);
  const [first = ""] = texts;
  // "(381)" is the year of a council, and "(114 : 1989)" the 114th congress.
  const isEarlyYear = mayBeEarlyYear(first) && !isDateText(texts[1] ?? "");
  const numberCount = isNumberText(first) && !isEarlyYear ? 1 : 0;
  const dateAt = texts.findIndex((text, at) => at >= numberCount && isDateText(text));
  if (dateAt < 0 && (numberCount === 0 || (parts.length === 1 && !/\d\D/.test(first))))
    return undefined;
  if (numberCount === 0 && hasOpenDate(texts[dateAt] ?? "")) return undefined;
  const subfields: Subfield[] = [];
  for (const [at, part] of parts.entries()) {
    const isDate = at === dateAt || (at === dateAt + 1 && isYear(texts[at] ?? ""));
    // What stands before the date is its number, even in words or in another script.
    const isNumber = at === 0 && (numberCount === 1 || (dateAt === 1 && parts.length > 2));
    const code = isNumber ? "n" : isDate ? "d" : "c";
    const value =
      code === "c" && subfields.at(-1)?.code === "c" ? subfields.pop()?.value + part : part;
    subfields.push({ code, value });
  }
  return subfields.flatMap(({ code, value }) =>
    // X11 repeats `$c` after "Paris, France;". RDA keeps "Paris ; Prague" in one, and the GND "Wien; Online".
    (code === "c" ? splitPlaces(value) : [value]).map((text) => ({ code, value: text.trim() })),
  );
}

function splitPlaces(text: string): string[] {
  const places = text.split(/(?<=\S;)(?=\s*\S)/);
  return places
    .slice(0, -1)
    .every((place) => place.includes(",") && parenthesisBalance(place) === 0)
    ? places
    : [text];
}

/** A word that cannot be in the name of a town, so that the comma before it is inside the meeting's name. */
const OF_A_NAME = /(?:^| )(?:and|or|on|of|for|the|in|et|und|für|sur)(?: |$)/;

/** The commas of the rules before AACR2: "Expo, 2d, Rome, 1977". Undefined if the text does not end so. */
export function codeCommaQualifier(text: string): Subfield[] | undefined {
  const pieces = text.split(/(?<=,) /);
  const date = pieces.at(-1) ?? "";
  if (pieces.length < 2 || !isYears(date)) return undefined;
  const numberAt = pieces.findIndex(
    (piece, at) => at > 0 && /\d\D+,$/.test(piece) && isNumberText(bare(piece)),
  );
  const lastOfName = pieces.findLastIndex(
    (piece) => OF_A_NAME.test(piece) || /^\p{Ll}/u.test(piece),
  );
  const nameEnd = numberAt > 0 ? numberAt : Math.max(1, lastOfName + 1, pieces.length - 3);
  return [
    { code: "a", value: pieces.slice(0, nameEnd).join(" ") },
    { code: "n", value: pieces[numberAt] ?? "" },
    { code: "c", value: pieces.slice(numberAt > 0 ? numberAt + 1 : nameEnd, -1).join(" ") },
    { code: "d", value: date },
  ].filter(({ value }) => value !== "");
}
