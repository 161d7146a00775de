import type { DataField, MarcRecord } from "../../marc/record.js";
import { type Element, elementsOf, isQualifier } from "../headings/elements.js";
import { keyTextOf } from "../headings/heading.js";
import type { RecordWithId, Reference } from "../links/references.js";
import { mainField } from "../records/authority.js";
import { numberOf, yearsOf } from "../search/searchable.js";
import { matchKey } from "../text/keys.js";

/** Where a heading stands among the meetings of one name. */
export interface SeriesMembership {
  /** The match key of the name without number, date and place. */
  readonly seriesKey: string;
  /** `PART`: a unit, work or aspect of a single meeting. */
  readonly kind: "SERIES" | "OCCURRENCE" | "PART";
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
  if (qualifierAt < 0) return { seriesKey, kind: "SERIES" };
  const isWhole = elements
    .slice(qualifierAt)
    .every((element) => isQualifier(element) || element.kind === "ADDITION");
  return { seriesKey, kind: isWhole ? "OCCURRENCE" : "PART" };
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

/** By number where every meeting has one, and otherwise by year. */
export function inSeriesOrder<T extends RecordWithId>(meetings: readonly T[]): T[] {
  const LAST = Number.MAX_SAFE_INTEGER;
  const keyed = meetings.map((meeting) => ({
    meeting,
    number: numberOfRecord(meeting.record) ?? LAST,
    year: yearsOf(meeting.record)?.[0] ?? LAST,
  }));
  const areAllNumbered = keyed.every(({ number }) => number !== LAST);
  keyed.sort(
    (a, b) => (areAllNumbered ? a.number - b.number : 0) || a.year - b.year || a.number - b.number,
  );
  return keyed.map(({ meeting }) => meeting);
}

function numberOfRecord(record: MarcRecord): number | undefined {
  const field = mainField(record);
  return field && numberOf(elementsOf(field));
}
