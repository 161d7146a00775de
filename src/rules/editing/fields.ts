import type { Phrase } from "../../languages/phrase.js";
import { MarcError } from "../../marc/errors.js";
import { partnersOf, ruleTag } from "../../marc/linkage.js";
import type { Subfield } from "../../marc/record.js";
import {
  type DataField,
  dataFields,
  type Field,
  firstField,
  isDataField,
  type MarcRecord,
} from "../../marc/record.js";

/** Each new field goes after the last whose tag is not higher. The order of the others is kept. */
export function withFields(record: MarcRecord, added: readonly Field[]): MarcRecord {
  const fields = [...record.fields];
  for (const field of added) {
    fields.splice(fields.findLastIndex(({ tag }) => tag <= field.tag) + 1, 0, field);
  }
  return holding(record, fields);
}

/** Puts `field` in the place of `old`, or adds it if there is none. */
export function withFieldReplaced(
  record: MarcRecord,
  old: Field | undefined,
  field: Field,
): MarcRecord {
  if (!old) return withFields(record, [field]);
  return holding(
    record,
    record.fields.map((one) => (one === old ? field : one)),
  );
}

// The order of the data in a file no longer applies to other fields. The source does.
function holding({ leader, source }: MarcRecord, fields: readonly Field[]): MarcRecord {
  return source ? { leader, fields, source } : { leader, fields };
}

export function withControlField(record: MarcRecord, tag: string, value: string): MarcRecord {
  return withFieldReplaced(
    record,
    record.fields.find((field) => field.tag === tag),
    { tag, value },
  );
}

export function dataField(
  tag: string,
  indicators: string,
  subfields: DataField["subfields"],
): DataField {
  return { tag, indicator1: indicators.charAt(0), indicator2: indicators.charAt(1), subfields };
}

export function withoutSubfields(field: DataField, codes: string): DataField {
  return { ...field, subfields: field.subfields.filter(({ code }) => !codes.includes(code)) };
}

/** Takes fields out. The partner of one in another script stays, as a field that has none. */
export function withFieldsRemoved(record: MarcRecord, removed: readonly DataField[]): MarcRecord {
  const gone = new Set(removed);
  const isOrphan = (field: DataField): boolean => {
    const partners = partnersOf(field, record);
    return partners.length > 0 && partners.every((partner) => gone.has(partner));
  };
  const fields = record.fields.flatMap((field): Field | [] => {
    if (!isDataField(field)) return field;
    if (gone.has(field)) return [];
    return isOrphan(field) ? unlinked(field) : field;
  });
  return holding(record, fields);
}

/** A field without its tie to another script. An 880 of the heading becomes one of a variant. */
export function unlinked(field: DataField): DataField {
  if (field.tag !== "880") return withoutSubfields(field, "6");
  const tag = ruleTag(field).replace(/^1/, "4");
  const subfields = field.subfields.map(({ code, value }) => ({
    code,
    value: code === "6" ? value.replace(/\d{3}-\d+/, `${tag}-00`) : value,
  }));
  return { ...field, subfields };
}

/** These notes cannot be repeated, but their subfields can. */
export const CONTINUED_NOTES = ["663", "665", "675"];

/** Adds the text of such a note to the one that the record has. Undefined where that does not apply. */
export function withNoteContinued(record: MarcRecord, note: DataField): MarcRecord | undefined {
  const own = CONTINUED_NOTES.includes(note.tag) ? firstField(record, note.tag) : undefined;
  if (!own) return undefined;
  const subfields = [...own.subfields, ...withoutSubfields(note, "6").subfields];
  return withFieldReplaced(record, own, { ...own, subfields });
}

/** A fault in structured input, in words that suit a form as well as a program. */
export class InputFault extends MarcError {
  readonly fault: Phrase;

  constructor(fault: Phrase) {
    super(fault.EN);
    this.fault = fault;
  }
}

/** Takes subfields out, and with them each field that then has none of the codes that it is there for. */
export function withoutParts(
  record: MarcRecord,
  parts: readonly Subfield[],
  essentialCodes: string,
): MarcRecord {
  const emptied: DataField[] = [];
  let changed = record;
  for (const field of dataFields(record)) {
    const subfields = field.subfields.filter((subfield) => !parts.includes(subfield));
    if (subfields.length === field.subfields.length) continue;
    if (subfields.some(({ code }) => essentialCodes.includes(code)))
      changed = withFieldReplaced(changed, field, { ...field, subfields });
    else emptied.push(field);
  }
  return withFieldsRemoved(changed, emptied);
}
