import type { Subfield } from "../../../marc/record.js";
import { parenthesisBalance } from "../../../marc/text/parentheses.js";
import { withoutSeparator } from "../marks.js";

const ORDINAL_ENDING = String.raw`st|nd|rd|th|d|e|er|es|ère|re|[èe]mes?|nde?|te|de|ste|o|a|r|n|t|è|\.?[ºª°]|\.|:[ae]|-?\p{sc=Cyrillic}{1,2}`;
const ONE_NUMBER = String.raw`(?:\d{1,3}|[IVXL]+)(?:${ORDINAL_ENDING})?`;
/** "9th", "7.", "XIIe", "1st-2nd", "第3届" */
const NUMBER = new RegExp(
  `^(?:${ONE_NUMBER}(?:\\s?[-–/,&]\\s?${ONE_NUMBER})*|第.{1,5}|제?\\d{1,3}[회차回届])$`,
  "u",
);
/** "1982", "1962-1965", "2015/16", "1973 March 2", "ca. 381", "1999년" */
const DATE =
  /^(?:(?:ca\.|c|\p{L}{3,9}\.?(?: \d\d?(?:-\d\d?)?,)?) ?(?=\d{4}))?\p{Nd}{3,4}(?!\p{Nd})(?:$|[-–/,?.年년]| ?[-–=] ?| \p{L}+\.?(?: \d|$))/u;
/** The only words that may come before the year. */
const START_OF_DATE =
  /^(?:ca?\b|c\d|jan|f[eé][bv]|m[aä]r|a[pv]r|ma[iy]|ju[nli]|au?g|ao[uû]|sep|o[ck]t|nov|d[eé][cz]|spring|summer|fall|autumn|winter|\p{Nd})/iu;
/** A date that only tells two series of one name apart stays in the name: "(1974- )". */
const OPEN_DATE = /\d{4}-\s*$/;

/** From the surest to the least sure. Each keeps its mark with the part before it. */
const SEPARATORS = [
  /(?<=[:：])|(?<=^\(\d+(?:st|nd|rd|th|e))(?= \d{4})/,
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

function isNumberText(text: string): boolean {
  return NUMBER.test(text) || NUMBER.test(text.replace(/\.$/, ""));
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
  const isEarlyYear = /^\d{3}$/.test(first) && Number(first) > 300 && !isDateText(texts[1] ?? "");
  const numberCount = isNumberText(first) && !isEarlyYear ? 1 : 0;
  const dateAt = texts.findIndex((text, at) => at >= numberCount && isDateText(text));
  if (dateAt < 0 && (numberCount === 0 || (parts.length === 1 && !/\d\D/.test(first))))
    return undefined;
  if (numberCount === 0 && OPEN_DATE.test(texts[dateAt] ?? "")) return undefined;
  const subfields: Subfield[] = [];
  for (const [at, part] of parts.entries()) {
    const isDate = at === dateAt || (at === dateAt + 1 && /^\d{4}$/.test(texts[at] ?? ""));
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
  if (pieces.length < 2 || !/^\d{4}(?:-\d{2,4})?$/.test(date)) return undefined;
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
