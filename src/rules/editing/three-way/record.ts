import { fieldText } from "../../../marc/field-text.js";
import type { Field, MarcRecord } from "../../../marc/record.js";
import { isControlTag, isDataField } from "../../../marc/record.js";
import { isRepeatable, slotOf } from "../../checks/authority-fields.js";
import { CONTINUED_NOTES, withFields, withNoteContinued } from "../fields.js";
import { editsOf, isOneFact } from "./edits.js";
import { mergeField, type Sides } from "./field.js";

export type Keep = "YOURS" | "THEIRS" | "BOTH";

/** The texts say which conflict is meant. So a decision lapses when either field changes again. */
export interface Decision {
  readonly yours?: string | null;
  readonly theirs?: string | null;
  readonly keep: Keep;
}

/** One field that two editors treated in ways that cannot both hold. A side that removed it has no text. */
export interface Conflict {
  readonly base: string | undefined;
  readonly yours: string | undefined;
  readonly theirs: string | undefined;
  readonly canKeepBoth: boolean;
  /** Undefined until it is decided. Until then the record has their field. */
  readonly keep: Keep | undefined;
}

/**
 * Their record with your changes made in it. No field that either side added or changed is lost: it
 * is in the record, whole or combined with the other's change of another subfield, or it is in a conflict.
 */
export function mergeEdits(
  [base, yours, theirs]: Sides<MarcRecord>,
  decisions: readonly Decision[] = [],
): { record: MarcRecord; conflicts: Conflict[] } {
  const [oldFields, theirFields] = [fieldsOf(base), fieldsOf(theirs)];
  const [own, other] = editsOf([
    oldFields,
    withSystemFields(fieldsOf(yours), oldFields),
    theirFields,
  ]);
  const conflicts: Conflict[] = [];
  /** What takes the place of some of their fields. */
  const changes = new Map<Field, Field | undefined>();
  const [added, doubled]: [Field[], Field[]] = [[], []];
  const take = (field: Field | undefined, inPlaceOf: Field | undefined): void => {
    if (inPlaceOf) changes.set(inPlaceOf, field);
    else if (field) added.push(field);
  };
  const contest = (old: Field | undefined, field?: Field, rival?: Field): void => {
    const conflict = conflictOver([old, field, rival], decisions);
    conflicts.push(conflict);
    if (conflict.keep === "YOURS") take(field, rival);
    if (conflict.keep === "BOTH" && field) doubled.push(field);
  };

  const untouched = new Map([...other.kept].map(([field, old]) => [old, field]));
  for (const [old, field] of own.replaced) {
    const rival = other.replaced.get(old);
    const combined = field && rival && mergeField([old, field, rival]);
    if (untouched.has(old)) take(field, untouched.get(old));
    else if (combined) take(combined, rival);
    else if (field || rival) contest(old, field, rival);
  }
  const unrivalled = other.added.filter(({ tag }) => isOneFact(tag));
  for (const field of own.added) {
    const at = unrivalled.findIndex(({ tag }) => slotOf(tag) === slotOf(field.tag));
    if (at < 0) added.push(field);
    else contest(undefined, field, unrivalled.splice(at, 1)[0]);
  }
  const merged = theirFields.flatMap((field) =>
    changes.has(field) ? (changes.get(field) ?? []) : field,
  );
  return {
    record: doubled.reduce(withBoth, withFields(recordOf(merged, theirs), added)),
    conflicts,
  };
}

function conflictOver(sides: Sides<Field | undefined>, decisions: readonly Decision[]): Conflict {
  const [base, yours, theirs] = sides.map((field) => field && fieldText(field));
  const [, field, rival] = sides;
  const canKeepBoth =
    field !== undefined &&
    rival !== undefined &&
    (isRepeatable(field.tag) || CONTINUED_NOTES.includes(field.tag));
  const decision = decisions.findLast(
    (one) => (one.yours ?? undefined) === yours && (one.theirs ?? undefined) === theirs,
  );
  const keep = decision?.keep === "BOTH" && !canKeepBoth ? undefined : decision?.keep;
  return { base, yours, theirs, canKeepBoth, keep };
}

function fieldsOf({ leader, fields }: MarcRecord): Field[] {
  return [{ tag: "LDR", value: leader }, ...fields];
}

function recordOf(
  [first, ...fields]: readonly Field[],
  { leader, source }: MarcRecord,
): MarcRecord {
  return { leader: first && !isDataField(first) ? first.value : leader, fields, source };
}

/** Vedette sets the 005 and supplies the other control fields, so a text without them has not changed them. */
function withSystemFields(fields: readonly Field[], base: readonly Field[]): Field[] {
  const given = fields.filter(({ tag }) => tag !== "005");
  const isSupplied = ({ tag }: Field): boolean =>
    isControlTag(tag) && !isRepeatable(tag) && !given.some((field) => field.tag === tag);
  return [...given, ...base.filter(isSupplied)];
}

function withBoth(record: MarcRecord, field: Field): MarcRecord {
  return (isDataField(field) && withNoteContinued(record, field)) || withFields(record, [field]);
}
