import type { DataField, MarcRecord } from "../../marc/record.js";
import { membershipOf } from "../family/series.js";
import { isParenthesized, isQualifier, keyTextOf } from "../fields/elements.js";
import { datesOf } from "../meeting/coded-dates.js";
import type { Name } from "../records/names.js";
import { namesOf } from "../records/names.js";
import { numberOf, placesOf, yearsOf } from "../search/searchable.js";

/** One of a record's names, without its number, date and place. */
export interface MeetingName {
  readonly field: DataField;
  readonly record: MarcRecord;
  readonly text: string;
  /** It is only a part of the field's name, such as its title without the subtitle. */
  readonly isPart: boolean;
}

/** What a citation can be compared with in a record. */
export interface Meeting {
  readonly names: readonly MeetingName[];
  readonly number: number | undefined;
  readonly years: readonly [first: number, last: number] | undefined;
  readonly places: readonly string[];
  /** What its heading adds in brackets to tell it from others: "(Festival : Adelaide)". */
  readonly additions: readonly string[];
  /** It has no number, date or place: it stands for a recurring meeting as a whole. */
  readonly isSeries: boolean;
  /** Shared by a series and its meetings, but not by their committees or works. */
  readonly seriesKey: string | undefined;
}

export function meetingOf(record: MarcRecord): Meeting {
  const forms = namesOf(record).filter(({ role }) => role !== "SEE_ALSO");
  const main = forms.find(({ role }) => role === "HEADING");
  const elements = main?.elements ?? [];
  const years = yearsOf(record, elements);
  const number = numberOf(elements);
  const membership = main && membershipOf(main.field, elements);
  const isQualified = elements.some(isQualifier);
  return {
    names: forms.flatMap((form) =>
      textsOf(form).map((text, at) => ({
        field: form.field,
        record,
        text: withoutOwnNumerals(text, years, number),
        isPart: at > 0,
      })),
    ),
    number,
    years,
    places: [...placesOf(record, forms)],
    additions: elements.flatMap(({ kind, text }) =>
      kind === "ADDITION" ? text : kind === "NAME" ? (text.match(IN_BRACKETS) ?? []) : [],
    ),
    isSeries: !isQualified && !/\d{4}/.test(keyTextOf(elements)) && !isOver(record, years),
    seriesKey: membership?.kind === "PART" ? undefined : membership?.seriesKey,
  };
}

/** A start without an end says when a recurring meeting was founded. */
function isOver(record: MarcRecord, years: Meeting["years"]): boolean {
  return years !== undefined && years[0] === years[1] && datesOf(record).endDate !== undefined;
}

/** A subtitle, or what stands between a name and its translation or the name of the meeting that it was held with. */
const BETWEEN_NAMES = /: .*| [-=–] |\/(?=\p{Lu}\S*$)|\/(?=\p{Lu}\S*\/)/u;
const IN_BRACKETS = /\s*\(([^()]*)\)/g;

/** The whole name, and then its parts. */
function textsOf({ elements }: Name): string[] {
  const written = keyTextOf(elements.filter((element) => !isParenthesized(element)));
  const text = written.replace(IN_BRACKETS, "") || written;
  const pieces = text.split(BETWEEN_NAMES).filter((piece) => piece !== text && piece !== "");
  const acronyms = [...written.matchAll(IN_BRACKETS)].flatMap(
    ([, inside = ""]) => inside.match(/^\p{Lu}\S*\p{Lu}\S*$/u) ?? [],
  );
  const isOneName = elements.every(({ kind }) => kind === "NAME" || isParenthesized({ kind }));
  const parts = isOneName ? [...pieces, ...acronyms] : [];
  return [text, ...parts];
}

/** The names that the other meetings of its series answer to: all of a series', and the acronyms of a meeting. */
export function sharedNamesOf({ isSeries, names }: Meeting): readonly MeetingName[] {
  return isSeries ? names : names.filter(({ text }) => !text.includes(" "));
}

/**
 * When a series' meeting of some number probably took place, if they are yearly: counted from the
 * meeting whose number is nearest, or else from the earliest.
 */
export function probableYearOf(number: number, series: readonly Meeting[]): number | undefined {
  const dated = series.flatMap((one) =>
    one.years && !one.isSeries ? { number: one.number, year: one.years[0] } : [],
  );
  const distance = (one: (typeof dated)[number]): number =>
    Math.abs((one.number ?? Number.MAX_SAFE_INTEGER) - number);
  const [anchor] = dated.sort((a, b) => distance(a) - distance(b) || a.year - b.year);
  return anchor && anchor.year + number - (anchor.number ?? 1);
}

/** A number, with its ordinal ending and what ties it to the word before. */
const NUMBER_IN_NAME = /[\s'’-]*(?<!\d)(\d+)(?:st|nd|rd|th|e|\.)?(?![\p{L}\d])/gu;

/** The variant "ICML '92" of the meeting of 1992 is the name "ICML". */
function withoutOwnNumerals(
  text: string,
  years: Meeting["years"],
  number: number | undefined,
): string {
  if (!/\d/.test(text)) return text;
  const bare = text.replace(NUMBER_IN_NAME, (written, digits: string, at: number) => {
    const value = Number(digits);
    const isYear = years?.some(
      (year) => value === year || (digits.length === 2 && value === year % 100),
    );
    const isJoined = at > 0 && written.startsWith(digits);
    return isYear || (value === number && !isJoined) ? "" : written;
  });
  return bare.trim();
}
