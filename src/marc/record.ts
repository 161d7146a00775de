import { groupBy } from "./group-by.js";

export interface Subfield {
  readonly code: string;
  readonly value: string;
}

export interface ControlField {
  readonly tag: string;
  readonly value: string;
}

/** A blank indicator is a space. */
export interface DataField {
  readonly tag: string;
  readonly indicator1: string;
  readonly indicator2: string;
  readonly subfields: readonly Subfield[];
}

export type Field = ControlField | DataField;

export interface MarcRecord {
  readonly leader: string;
  readonly fields: readonly Field[];
  /** Set in the rare ISO 2709 record whose data is not in directory order: indexes into `fields`. */
  readonly dataOrder?: readonly number[];
  /** Otherwise it is MARC 21. */
  readonly isUnimarc?: true;
  /** Whose number the 001 is, where that is known and the record does not say. */
  readonly source?: string;
}

export const LEADER_LENGTH = 24;

export function isDataField(field: Field): field is DataField {
  return "subfields" in field;
}

export function isControlTag(tag: string): boolean {
  return tag[0] === "0" && tag[1] === "0";
}

export function isTag(text: string): boolean {
  return /^[0-9A-Za-z]{3}$/.test(text);
}

/** With more fields than this, going through them all for each one would take too long. */
const MAX_UNINDEXED = 100;
const indexes = new WeakMap<readonly Field[], Map<string, Field[]>>();

/** Some of the record's fields, among which are all those with the tag. */
function fieldsIncluding({ fields }: MarcRecord, tag: string): readonly Field[] {
  if (fields.length <= MAX_UNINDEXED || tag.length < 3) return fields;
  let index = indexes.get(fields);
  if (!index) {
    index = groupBy(fields, (field) => field.tag);
    indexes.set(fields, index);
  }
  return index.get(tag) ?? [];
}

export function controlValue(record: MarcRecord, tag: string): string | undefined {
  for (const field of fieldsIncluding(record, tag)) {
    if (field.tag === tag && !isDataField(field)) return field.value;
  }
  return undefined;
}

/** The data fields whose tag starts with `tagPrefix`: "670" for one tag, "4" for all 4XX. */
export function dataFields(record: MarcRecord, tagPrefix = ""): DataField[] {
  return fieldsIncluding(record, tagPrefix).filter(
    (field): field is DataField => field.tag.startsWith(tagPrefix) && isDataField(field),
  );
}

export function firstField(record: MarcRecord, tag: string): DataField | undefined {
  return fieldsIncluding(record, tag).find(
    (field): field is DataField => field.tag === tag && isDataField(field),
  );
}

/** Which of the record's fields with its tag a field is, counted from 1. */
export function occurrenceOf(field: Field, record: MarcRecord): number {
  const fields = fieldsIncluding(record, field.tag);
  const sameTag = fields === record.fields ? fields.filter(({ tag }) => tag === field.tag) : fields;
  return sameTag.indexOf(field) + 1;
}

export function subfieldValue(field: DataField | undefined, code: string): string | undefined {
  return field?.subfields.find((subfield) => subfield.code === code)?.value;
}

/** The values of the subfields with any of the one-character `codes`, in stored order. */
export function subfieldValues(field: DataField, codes: string): string[] {
  const values: string[] = [];
  for (const { code, value } of field.subfields) {
    if (codes.includes(code)) values.push(value);
  }
  return values;
}

/** The record with `convert` applied to the text of every control field and subfield. */
export function mapText(
  record: MarcRecord,
  convert: (text: string, tag: string) => string,
): MarcRecord {
  const fields = record.fields.map((field) =>
    isDataField(field)
      ? {
          ...field,
          subfields: field.subfields.map(({ code, value }) => ({
            code,
            value: convert(value, field.tag),
          })),
        }
      : { tag: field.tag, value: convert(field.value, field.tag) },
  );
  return { ...record, fields };
}

export function withLeaderCode(record: MarcRecord, position: number, code: string): MarcRecord {
  const { leader } = record;
  return {
    ...record,
    leader: leader.slice(0, position) + code + leader.slice(position + code.length),
  };
}

/**
 * Leader/09 is `a` for Unicode, and blank for MARC-8.
 * https://www.loc.gov/marc/authority/adleader.html
 */
export function saysUnicode({ leader }: Pick<MarcRecord, "leader">): boolean {
  return leader[9] === "a";
}
