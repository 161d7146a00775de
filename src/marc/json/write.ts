import { type Field, isDataField, type MarcRecord } from "../record.js";

/** MARC-in-JSON, on one line. */
export function writeMarcJson({ leader, fields }: MarcRecord): string {
  return JSON.stringify({
    leader,
    fields: fields.map((field) => ({ [field.tag]: contentOf(field) })),
  });
}

function contentOf(field: Field): unknown {
  if (!isDataField(field)) return field.value;
  const subfields = field.subfields.map(({ code, value }) => ({ [code]: value }));
  return { ind1: field.indicator1, ind2: field.indicator2, subfields };
}
