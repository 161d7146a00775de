import { formatField } from "../../marc/field-text.js";
import { ruleTag } from "../../marc/linkage.js";
import {
  type DataField,
  dataFields,
  firstField,
  type MarcRecord,
  subfieldValues,
  withLeaderCode,
} from "../../marc/record.js";
import { coded } from "../headings/build.js";
import { displayHeading, headingOf } from "../headings/heading.js";
import { isFormerHeading } from "../links/tracing.js";
import { mainField } from "../records/authority.js";
import { numberingOrganization } from "../records/identifiers.js";
import { nacoKey } from "../records/naco.js";
import { dataField, unlinked, withFieldReplaced, withFields, withoutFields } from "./fields.js";
import { withFormerHeading } from "./rename.js";

export interface MergedRecord {
  readonly record: MarcRecord;
  readonly controlNumber: string;
  /** Its fields that link to the other party, and would link the survivor to itself. */
  readonly linksToOther: readonly DataField[];
}

/** Government numbers, tracings, equivalents, and the notes and sources that justify them. */
const MOVED = /^(?:087|[457][0-8]\d|667|670|678|680)$/;

/** The survivor with all that the other record was found by, and that record as a pointer to it. */
export function merge(
  merged: MergedRecord,
  survivor: MergedRecord,
): { survivor: MarcRecord; merged: MarcRecord } {
  const heading = mainField(survivor.record);
  const former = mainField(merged.record);
  const kept = withoutFields(survivor.record, (field) => survivor.linksToOther.includes(field));
  const present = new Set([...dataFields(kept).map(sameness), heading && `4${nacoKey(heading)}`]);
  const moved = dataFields(merged.record)
    .filter((field) => !merged.linksToOther.includes(field))
    .map(unlinked)
    .filter((field) => MOVED.test(ruleTag(field)) && ruleTag(field) !== "788")
    .filter((field) => !present.has(sameness(field)) && present.add(sameness(field)));
  const enriched = withCancelledNumbers(withFields(kept, moved), merged);
  const isNewName = former && (!heading || nacoKey(former) !== nacoKey(heading));
  const note = dataField("682", "  ", [
    { code: "i", value: "Merged into" },
    ...coded("a", heading && displayHeading(headingOf(heading))),
    { code: "0", value: fullNumber(survivor) },
  ]);
  return {
    survivor: isNewName ? withFormerHeading(enriched, former) : enriched,
    merged: withDeletionNote(withLeaderCode(merged.record, 5, "x"), note),
  };
}

export function withDeletionNote(record: MarcRecord, note: DataField): MarcRecord {
  return withFieldReplaced(record, firstField(record, "682"), note);
}

// Two variants of one name are one. Other fields are the same only if they are the same throughout.
function sameness(field: DataField): string {
  return ruleTag(field).startsWith("4") && !isFormerHeading(field)
    ? `4${nacoKey(field)}`
    : formatField(field).normalize();
}

function withCancelledNumbers(record: MarcRecord, merged: MergedRecord): MarcRecord {
  const numbersIn = (tag: string): string[] =>
    dataFields(merged.record, tag).flatMap((field) => subfieldValues(field, "az"));
  const cancelled = (value: string): DataField["subfields"][number] => ({ code: "z", value });
  const known = new Set(dataFields(record, "0").flatMap((field) => subfieldValues(field, "az")));
  const fresh = (numbers: string[]): string[] =>
    [...new Set(numbers)].filter((number) => !known.has(number));

  const standard = [...dataFields(merged.record, "016"), ...dataFields(merged.record, "024")].map(
    (field) => ({
      ...field,
      subfields: field.subfields.map((subfield) =>
        subfield.code === "a" ? cancelled(subfield.value) : subfield,
      ),
    }),
  );
  const system = fresh([fullNumber(merged), ...numbersIn("035")]).map((number) =>
    dataField("035", "  ", [cancelled(number)]),
  );
  const withNumbers = withFields(record, [...standard, ...system]);

  const lccns = fresh(numbersIn("010")).map(cancelled);
  const lccnField = firstField(record, "010");
  if (lccns.length === 0) return withNumbers;
  return withFieldReplaced(
    withNumbers,
    lccnField,
    dataField("010", "  ", [...(lccnField?.subfields ?? []), ...lccns]),
  );
}

function fullNumber({ record, controlNumber }: MergedRecord): string {
  return `(${numberingOrganization(record)})${controlNumber}`;
}
