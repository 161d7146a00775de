import type { DataField, MarcRecord } from "../../marc/record.js";
import { dataFields } from "../../marc/record.js";
import { type Element, elementsOf, isQualifier, keyTextOf } from "../fields/elements.js";
import { mainField, mainFields } from "../fields/heading-fields.js";
import { matchKey } from "../headings/keys.js";
import { foldedTextOf } from "../headings/words.js";
import type { RecordWithId, Reference } from "../links/references.js";
import { isFormerHeading } from "../links/tracing.js";
import type { Name } from "../records/names.js";
import { namesOf } from "../records/names.js";
import { numberOf, placesOf, yearsOf } from "../search/searchable.js";

/** Where a heading stands among the meetings of one name. */
export interface SeriesMembership {
  /** The match key of the name without number, date and place. */
  readonly seriesKey: string;
  /** `PART`: a unit, work or aspect of a single meeting. */
  readonly kind: "SERIES" | "OCCURRENCE" | "PART";
  readonly seat?: Seat;
}

/** The place in the heading of a series. */
interface Seat {
  /** The match key of the name without it. */
  readonly nameKey: string;
  readonly place: string;
}

const NAMES_A_MEETING = ["JURISDICTION", "NAME", "SUBORDINATE_UNIT", "ADDITION"];

export function membershipOf(
  field: DataField,
  all: readonly Element[] = elementsOf(field),
): SeriesMembership | undefined {
  if (!/^\d1[01]$/.test(field.tag)) return undefined;
  const elements = all.filter(({ kind }) => kind !== "RELATOR");
  const qualifierAt = elements.findIndex(isQualifier);
  const name = qualifierAt < 0 ? elements : elements.slice(0, qualifierAt);
  if (name.length === 0 || !name.every(({ kind }) => NAMES_A_MEETING.includes(kind)))
    return undefined;
  const seriesKey = matchKey(keyTextOf(name));
  if (qualifierAt < 0) return { seriesKey, kind: "SERIES", seat: seatInName(keyTextOf(name)) };
  const rest = elements.slice(qualifierAt);
  // A place with no number or date tells a series from another of its name.
  if (
    rest.every(({ kind, text }) => kind === "PLACE" && !/\d{4}/.test(text)) &&
    !/\d{4}/.test(keyTextOf(name))
  )
    return { seriesKey, kind: "SERIES", seat: { nameKey: seriesKey, place: keyTextOf(rest) } };
  const isWhole = rest.every((element) => isQualifier(element) || element.kind === "ADDITION");
  return { seriesKey, kind: isWhole ? "OCCURRENCE" : "PART" };
}

/** Most catalogues leave that place in the name: "Folk Festival (Winnipeg, Man.)". */
function seatInName(name: string): Seat | undefined {
  const at = name.endsWith(")") ? name.lastIndexOf(" (") : -1;
  return at > 0 ? { nameKey: matchKey(name.slice(0, at)), place: name.slice(at) } : undefined;
}

/** The key under which the series that have a seat are found by the name of their meetings. */
export function seatedKey(nameKey: string): string {
  return `@${nameKey}`;
}

export function storedSeriesKey({ role, field, elements }: Name): string | undefined {
  if (role !== "HEADING" && !(role === "SEE_FROM" && isFormerHeading(field))) return undefined;
  const mayHaveOne = elements.some((element) => isQualifier(element) || element.text.endsWith(")"));
  const membership = mayHaveOne ? membershipOf(field, elements) : undefined;
  if (membership?.kind === "OCCURRENCE" && role === "HEADING") return membership.seriesKey;
  return membership?.seat && seatedKey(membership.seat.nameKey);
}

/** A meeting may have the seat of its series in its name, even where the series has it in `$c`. */
export function keysOfName({ seriesKey, seat }: SeriesMembership): string[] {
  return seat?.nameKey === seriesKey ? [seriesKey + matchKey(seat.place)] : [seriesKey];
}

/** How the series stands under each name that it has had, its present one first. */
export function namesOfSeries({ record }: RecordWithId): SeriesMembership[] {
  const former = dataFields(record, "4").filter(isFormerHeading);
  return [...mainFields(record).slice(0, 1), ...former]
    .flatMap((field) => membershipOf(field) ?? [])
    .filter(({ kind }) => kind === "SERIES");
}

/** Whether a meeting was held at the seat of a series: all the words of one place are in the other. */
export function isHeldAtSeat({ record }: RecordWithId, series: RecordWithId): boolean {
  const wordsIn = (place: string): readonly string[] => foldedTextOf(place).words;
  const seats = namesOfSeries(series).map(({ seat }) => wordsIn(seat?.place ?? ""));
  const headings = namesOf(record).filter(({ role }) => role === "HEADING");
  const places = [...placesOf(record, headings)].map(wordsIn);
  const isWithin = (some: readonly string[], all: readonly string[]): boolean =>
    some.length > 0 && some.every((word) => all.includes(word));
  return seats.some((seat) =>
    places.some(
      (place) => isWithin(seat, place) || (place[0] === seat[0] && isWithin(place, seat)),
    ),
  );
}

export function membershipOfRecord({ record }: RecordWithId): SeriesMembership | undefined {
  const field = mainField(record);
  return field && membershipOf(field);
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
  const targets = (isTie: (reference: Reference<T>) => boolean): T[] =>
    references
      .filter(isTie)
      .flatMap(({ target }) => (target && membershipOfRecord(target)?.kind === kind ? target : []));
  return {
    stated: targets((reference) => reference.relation === relation),
    plain: targets((reference) => reference.relation === "RELATED" && !reference.isDesignated),
  };
}

/** What orders a meeting among the others of its series. */
export interface SeriesPosition {
  readonly number: number;
  readonly year: number;
}

const UNKNOWN = Number.MAX_SAFE_INTEGER;

export function positionInSeries(record: MarcRecord): SeriesPosition {
  const field = mainField(record);
  return {
    number: (field && numberOf(elementsOf(field))) ?? UNKNOWN,
    year: yearsOf(record)?.[0] ?? UNKNOWN,
  };
}

/** By year. Where some have no year, by number, if all have one and the numbering never starts again. */
export function inSeriesOrder<T extends SeriesPosition>(meetings: readonly T[]): T[] {
  const sorted = meetings.toSorted((a, b) => a.year - b.year || a.number - b.number);
  const dated = sorted.filter(({ year }) => year !== UNKNOWN);
  const restarts = dated.some(({ number }, at) => number < (dated[at - 1]?.number ?? 0));
  if (!restarts && sorted.every(({ number }) => number !== UNKNOWN))
    sorted.sort((a, b) => a.number - b.number);
  return sorted;
}
