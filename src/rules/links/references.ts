import type { Phrase } from "../../languages/phrase.js";
import { partnersOf, ruleTag } from "../../marc/linkage.js";
import { type DataField, dataFields, isDataField, type MarcRecord } from "../../marc/record.js";
import { elementsOf } from "../fields/elements.js";
import { contextOf } from "../fields/field-context.js";
import { holdsHeading, isSeeAlsoTag, isSeeFromTag } from "../fields/heading-fields.js";
import { type Heading, headingOf } from "../headings/heading.js";
import { isDeleted, mainHeading } from "../records/authority.js";
import { labelOnRecord } from "./phrases.js";
import { RELATIONS } from "./relations.js";
import { readTracing, type Tracing } from "./tracing.js";

/** Anything that carries a record and can be told from its like. */
export interface RecordWithId {
  readonly id: number;
  readonly record: MarcRecord;
}

/** The field at `position` in `source` names `target`. */
export interface Link<T extends RecordWithId> {
  readonly source: T;
  readonly position: number;
  readonly target: T;
}

/** Another heading as seen from the record in hand. */
export interface Reference<T extends RecordWithId> extends Tracing {
  readonly heading: Heading;
  readonly label: Phrase;
  readonly target: T | undefined;
  /** Whether the tracing is in the other record. */
  readonly isReciprocal: boolean;
}

/** An 880 is listed only if it has no partner to be shown with. */
export function seeFromReferences<T extends RecordWithId>(
  { record }: T,
  includeHidden: boolean,
): Reference<T>[] {
  return dataFields(record)
    .filter((field) => isSeeFromTag(ruleTag(field)) && elementsOf(field).length > 0)
    .filter((field) => field.tag !== "880" || partnersOf(field, record).length === 0)
    .map((field) => ownReference<T>(field, record, undefined))
    .filter(({ hiddenReason }) => includeHidden || !hiddenReason);
}

/** The links from a record, and the references that `reciprocalOf` makes of those to it. */
export interface SeeAlsoLinks<T extends RecordWithId> {
  readonly outward: readonly Link<T>[];
  readonly reciprocal: readonly Reference<T>[];
}

/** The record's own 5XX, then the records whose 5XX name it. Each pair appears once. */
export function seeAlsoReferences<T extends RecordWithId>(
  held: T,
  { outward, reciprocal }: SeeAlsoLinks<T>,
  includeHidden: boolean,
): Reference<T>[] {
  const targets = new Map(outward.map(({ position, target }) => [position, target]));
  const own = held.record.fields.flatMap((field, position) =>
    holdsHeading(field, isSeeAlsoTag)
      ? [ownReference(field, held.record, targets.get(position))]
      : [],
  );
  return eachPairOnce(
    [...own, ...reciprocal].filter(({ hiddenReason }) => includeHidden || !hiddenReason),
  );
}

export function targetOf<T extends RecordWithId>(
  held: T,
  position: number,
  links: readonly Link<T>[],
): T | undefined {
  return links.find((link) => link.source.id === held.id && link.position === position)?.target;
}

function ownReference<T extends RecordWithId>(
  field: DataField,
  record: MarcRecord,
  target: T | undefined,
): Reference<T> {
  const tracing = readTracing(field, record);
  const heading = headingOf(field, contextOf(record));
  return { heading, label: labelOnRecord(tracing), target, isReciprocal: false, ...tracing };
}

/** A link as its target sees it. The designators are dropped: "Sponsor" describes the other direction. */
export function reciprocalOf<T extends RecordWithId>({
  source,
  position,
}: Link<T>): Reference<T>[] {
  const field = source.record.fields[position];
  const heading = mainHeading(source.record);
  if (!field || !isDataField(field) || !isSeeAlsoTag(field.tag) || !heading) return [];
  const tracing = readTracing(field, source.record);
  const relation = RELATIONS[tracing.relation].reciprocal;
  return [
    {
      ...tracing,
      relation,
      designators: [],
      isInstruction: false,
      relationCodes: [],
      formerHeading: undefined,
      heading,
      label: RELATIONS[relation].label,
      target: source,
      isReciprocal: true,
    },
  ];
}

// A record may name another twice in earnest: a meeting that went back to its first name has it
// both as earlier and as later heading. Where only the other end says how they relate, it is heard.
function eachPairOnce<T extends RecordWithId>(references: readonly Reference<T>[]): Reference<T>[] {
  const kept: Reference<T>[] = [];
  const indexesByTarget = new Map<number, number[]>();
  for (const reference of references) {
    const indexes = (reference.target && indexesByTarget.get(reference.target.id)) ?? [];
    const index = indexes.find((at) => repeats(reference, kept[at]));
    const twin = index === undefined ? undefined : kept[index];
    if (index === undefined || !twin) {
      if (reference.target) indexesByTarget.set(reference.target.id, [...indexes, kept.length]);
      kept.push(reference);
    } else if (twin.relation === "RELATED" && twin.designators.length === 0) {
      kept[index] = {
        ...twin,
        isDesignated: reference.isDesignated,
        relation: reference.relation,
        label: reference.label,
      };
    }
  }
  return kept;
}

function repeats<T extends RecordWithId>(reference: Reference<T>, earlier?: Reference<T>): boolean {
  if (reference.isReciprocal && !earlier?.isReciprocal) return true;
  return reference.label.EN === earlier?.label.EN;
}

/** The name that the other record has now, which a tracing made before a rename does not know. */
export function currentHeadingOf({ heading, target }: Reference<RecordWithId>): Heading {
  return (target && !isDeleted(target.record) && mainHeading(target.record)) || heading;
}
