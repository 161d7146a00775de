import { partnersOf, ruleTag } from "../../marc/linkage.js";
import { type DataField, type Field, isDataField, type MarcRecord } from "../../marc/record.js";
import { keyText } from "../headings/heading.js";
import { matchKey } from "../text/keys.js";

/** Each new field goes after the last whose tag is not higher. The order of the others is kept. */
export function withFields(record: MarcRecord, added: readonly Field[]): MarcRecord {
  const fields = [...record.fields];
  for (const field of added) {
    fields.splice(fields.findLastIndex(({ tag }) => tag <= field.tag) + 1, 0, field);
  }
  return holding(record, fields);
}

export function withoutFields(
  record: MarcRecord,
  isUnwanted: (field: DataField) => boolean,
): MarcRecord {
  return holding(
    record,
    record.fields.filter((field) => !isDataField(field) || !isUnwanted(field)),
  );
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

/** An 880 stays when its partner goes, as a field without one. */
export function withoutBrokenLinkage(record: MarcRecord, gone: readonly DataField[]): MarcRecord {
  const orphans = new Set(gone.flatMap((field) => partnersOf(field, record)));
  const fields = record.fields.map((field) =>
    isDataField(field) && orphans.has(field) ? unlinked(field) : field,
  );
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

export function haveSameName(one: DataField, other: DataField): boolean {
  return matchKey(keyText(one)) === matchKey(keyText(other));
}
