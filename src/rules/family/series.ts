import { dataFields } from "../../marc/record.js";
import { elementsOf } from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { matchKey } from "../headings/keys.js";
import { foldedTextOf } from "../headings/words.js";
import type { RecordWithId, Reference } from "../links/references.js";
import { isFormerHeading } from "../links/tracing.js";
import type { Meeting } from "../meeting/meeting.js";
import { meetingIn, meetingOf } from "../meeting/meeting.js";
import { entryOf } from "../meeting/naming.js";
import { isAuthorized } from "../records/authority.js";
import { agencyOf } from "../records/identity.js";
import type { Name } from "../records/names.js";

/** The key that a series and its meetings share. */
export function seriesKeyOf({ name }: Meeting): string | undefined {
  return name === undefined ? undefined : matchKey(name);
}

export function isWholeSeries({ isWhole, isSeries }: Meeting): boolean {
  return isWhole && isSeries;
}

/** The meeting of a record whose heading is, or may be, a meeting's. Agencies disagree on which are bodies. */
export function familyMemberOf({ record }: RecordWithId): (Meeting & { name: string }) | undefined {
  const field = mainField(record);
  const meeting = field && entryOf(field) && meetingOf(record);
  return meeting?.name === undefined ? undefined : { ...meeting, name: meeting.name };
}

export function isSeriesRecord(authority: RecordWithId): boolean {
  const meeting = familyMemberOf(authority);
  return meeting !== undefined && isWholeSeries(meeting);
}

/** The key under which the series that have a seat are found by the name of their meetings. */
export function seatedKey(nameKey: string): string {
  return `@${nameKey}`;
}

/** Set on a single meeting's heading, and on the present and former headings of a series with a seat. */
export function storedSeriesKey({ role, field, elements }: Name, own: Meeting): string | undefined {
  const isOwn = role === "HEADING";
  if (!entryOf(field) || !(isOwn || (role === "SEE_FROM" && isFormerHeading(field))))
    return undefined;
  const meeting = isOwn ? own : meetingIn(elements);
  if (!meeting.isWhole) return undefined;
  if (meeting.seat) return seatedKey(matchKey(meeting.seat.bareName));
  return isOwn && !meeting.isSeries ? seriesKeyOf(meeting) : undefined;
}

/** A meeting may have the seat of its series in its name, even where the series has it in `$c`. */
export function keyWithSeat({ name = "", seat }: Meeting): string {
  return matchKey(name) + (seat?.bareName === name ? matchKey(seat.place) : "");
}

/** The series under each name that it has had, its present one first. */
export function namesOfSeries(series: RecordWithId): Meeting[] {
  const former = dataFields(series.record, "4")
    .filter((field) => entryOf(field) && isFormerHeading(field))
    .map((field) => meetingIn(elementsOf(field)));
  return [familyMemberOf(series) ?? [], former].flat().filter(isWholeSeries);
}

/** Whether a meeting was held at the seat of a series: all the words of one place are in the other. */
export function isHeldAtSeat({ record }: RecordWithId, series: RecordWithId): boolean {
  const wordsIn = (place: string): readonly string[] => foldedTextOf(place).words;
  const seats = namesOfSeries(series).map(({ seat }) => wordsIn(seat?.place ?? ""));
  const places = meetingOf(record).places.map(wordsIn);
  const isWithin = (some: readonly string[], all: readonly string[]): boolean =>
    some.length > 0 && some.every((word) => all.includes(word));
  return seats.some((seat) =>
    places.some(
      (place) => isWithin(seat, place) || (place[0] === seat[0] && isWithin(place, seat)),
    ),
  );
}

/**
 * The records of the given kind that see-alsos tie to the one in hand as series and meeting.
 * A link that says so comes before a plain one; a sponsor or an earlier name is no such tie.
 */
export function linkedInFamily<T extends RecordWithId>(
  references: readonly Reference<T>[],
  kind: "SERIES" | "OCCURRENCE",
): {
  stated: T[];
  plain: T[];
} {
  const relation = kind === "SERIES" ? "BROADER" : "NARROWER";
  const isOfKind = (meeting: Meeting | undefined): boolean =>
    meeting?.isWhole === true && meeting.isSeries === (kind === "SERIES");
  const targets = (isTie: (reference: Reference<T>) => boolean): T[] =>
    references
      .filter(isTie)
      .flatMap(({ target }) => (target && isOfKind(familyMemberOf(target)) ? target : []));
  return {
    stated: targets((reference) => reference.relation === relation),
    plain: targets((reference) => reference.relation === "RELATED" && !reference.isDesignated),
  };
}

const UNKNOWN = Number.MAX_SAFE_INTEGER;

/** By year. One without a year stands where its number belongs, unless the numbering starts again. */
export function inSeriesOrder<T extends Pick<Meeting, "number" | "years">>(
  meetings: readonly T[],
): T[] {
  const numberOf = ({ number }: T): number => number ?? UNKNOWN;
  const yearOf = ({ years }: T): number => years?.[0] ?? UNKNOWN;
  const sorted = meetings.toSorted((a, b) => yearOf(a) - yearOf(b) || numberOf(a) - numberOf(b));
  const dated = sorted.filter(({ years }) => years);
  const numbers = dated.flatMap(({ number }) => number ?? []);
  if (numbers.some((number, at) => number < (numbers[at - 1] ?? 0))) return sorted;
  const undated = sorted.slice(dated.length).reverse();
  const ordered: T[] = [];
  for (const meeting of dated) {
    while ((undated.at(-1)?.number ?? UNKNOWN) < (meeting.number ?? 0))
      ordered.push(undated.pop() as T);
    ordered.push(meeting);
  }
  return [...ordered, ...undated.reverse()];
}

export interface SeriesEvidence<T extends RecordWithId> {
  /** The record's see-alsos, hidden and reciprocal ones included. */
  readonly references: readonly Reference<T>[];
  /** The series with a seat whose meetings have its name. */
  readonly seated: readonly T[];
  /** The series that have or had its name. */
  readonly named: readonly T[];
}

/** The key under which a record's series is looked for. Undefined if it is a series itself, or no meeting. */
export function soughtSeriesKey(authority: RecordWithId): string | undefined {
  const meeting = familyMemberOf(authority);
  return meeting && !isWholeSeries(meeting) ? matchKey(meeting.name) : undefined;
}

export function isSeriesNamed(authority: RecordWithId, seriesKey: string): boolean {
  return namesOfSeries(authority).some((name) => keyWithSeat(name) === seriesKey);
}

/** The record for the ongoing meeting: by a link that says so, by name and place, by name, or by a plain link. */
export function seriesOf<T extends RecordWithId>(
  authority: T,
  { references, seated, named }: SeriesEvidence<T>,
): T | undefined {
  const { stated, plain } = linkedInFamily(references, "SERIES");
  const atSeat = seated.filter(
    (series) => isHeldAtSeat(authority, series) || plain.some(({ id }) => id === series.id),
  );
  return [
    ...stated,
    ...ownAgencyFirst(atSeat, authority),
    ...ownAgencyFirst(named, authority),
    ...plain,
  ].find((one) => isAuthorized(one.record) && one.id !== authority.id && isSeriesRecord(one));
}

function ownAgencyFirst<T extends RecordWithId>(others: readonly T[], { record }: T): T[] {
  const own = agencyOf(record);
  const isOwn = (other: T): boolean => agencyOf(other.record) === own;
  return [...others.filter(isOwn), ...others.filter((other) => !isOwn(other))];
}
