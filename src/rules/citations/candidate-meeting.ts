import type { DataField, MarcRecord } from "../../marc/record.js";
import { seriesKeyOf } from "../family/series.js";
import { isParenthesized, keyTextOf } from "../fields/elements.js";
import type { Meeting } from "../meeting/meeting.js";
import { meetingIn } from "../meeting/meeting.js";
import { ORDINAL_ENDING } from "../meeting/ordinals.js";
import { yearsEndingIn } from "../meeting/years.js";
import type { Name } from "../records/names.js";
import { namesOf } from "../records/names.js";
import { allPlacesOf } from "../search/searchable.js";

/** One of a record's names, without its number, date and place. */
export interface MeetingName {
  readonly field: DataField;
  readonly record: MarcRecord;
  readonly text: string;
  /** It is only a part of the field's name, such as its title without the subtitle. */
  readonly isPart: boolean;
}

/** What a citation can be compared with in a record. */
export interface CandidateMeeting extends Meeting {
  readonly heading: DataField | undefined;
  readonly names: readonly MeetingName[];
  /** What its heading adds in brackets to tell it from others: "(Festival : Adelaide)". */
  readonly additions: readonly string[];
  /** Shared by a series and its meetings, but not by their committees or works. */
  readonly seriesKey: string | undefined;
}

export function candidateMeetingOf(record: MarcRecord): CandidateMeeting {
  const forms = namesOf(record).filter(({ role }) => role !== "SEE_ALSO");
  const { field: heading, elements = [] } = forms.find(({ role }) => role === "HEADING") ?? {};
  const meeting = meetingIn(elements, record);
  return {
    ...meeting,
    heading,
    names: forms.flatMap((form) =>
      textsOf(form).map((text, at) => ({
        field: form.field,
        record,
        text: withoutOwnNumerals(text, meeting),
        isPart: at > 0,
      })),
    ),
    places: allPlacesOf(meeting, forms),
    additions: elements.flatMap(({ kind, text }) =>
      kind === "ADDITION" ? text : kind === "NAME" ? (text.match(IN_BRACKETS) ?? []) : [],
    ),
    seriesKey: meeting.isWhole ? seriesKeyOf(meeting) : undefined,
  };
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
export function sharedNamesOf({ isSeries, names }: CandidateMeeting): readonly MeetingName[] {
  return isSeries ? names : names.filter(({ text }) => !text.includes(" "));
}

/** A number, with its ordinal ending and what ties it to the word before. */
const NUMBER_IN_NAME = new RegExp(
  String.raw`[\s'’-]{0,4}(?<!\d)(\d+)(?:${ORDINAL_ENDING}|\.)?(?![\p{L}\d])`,
  "gu",
);

/** The variant "ICML '92" of the meeting of 1992 is the name "ICML". */
function withoutOwnNumerals(text: string, { years, number }: Meeting): string {
  if (!/\d/.test(text)) return text;
  const bare = text.replace(NUMBER_IN_NAME, (written, digits: string, at: number) => {
    const value = Number(digits);
    const isYear = years?.some(
      (year) => value === year || (digits.length === 2 && yearsEndingIn(digits).includes(year)),
    );
    const isJoined = at > 0 && written.startsWith(digits);
    return isYear || (value === number && !isJoined) ? "" : written;
  });
  return bare.trim();
}
