import { checkShape } from "../decoding/well-formed.js";
import { needsMarc8 } from "../encoding/marc8.js";
import { MarcError } from "../errors.js";
import {
  type Field,
  isControlTag,
  isDataField,
  LEADER_LENGTH,
  type MarcRecord,
} from "../record.js";
import { locateFields } from "./directory.js";
import { ENTRY_LENGTH, SUBFIELD_DELIMITER } from "./structure.js";

const MAX_FIELD_BYTES = 9999;
const MAX_RECORD_BYTES = 99_999;

/** The record in ISO 2709. Its lengths count the bytes that the text has in UTF-8. */
export function writeIso2709(record: MarcRecord): string {
  return assemble(record, contentOf);
}

/** For a record that was read from UTF-8 `bytes`. The fields that it still has keep their bytes, damage and all. */
export function rewriteIso2709(bytes: Buffer, original: MarcRecord, changed: MarcRecord): string {
  const spans = locateFields(bytes.toString("latin1"), () => {});
  const spanOf = new Map(original.fields.map((field, at) => [field, spans[at]]));
  return assemble(changed, (field) => {
    const span = spanOf.get(field);
    return span ? bytes.toString("utf8", span.start, span.end) : contentOf(field);
  });
}

function assemble(
  { leader, fields, dataOrder, isUnimarc }: MarcRecord,
  textOf: (field: Field) => string,
): string {
  if (/[^ -~]/.test(leader)) throw new MarcError("the leader has a character that is not ASCII");
  const entries: string[] = [];
  let data = "";
  let dataBytes = 0;
  for (const at of dataOrder ?? fields.keys()) {
    const field = fields[at] as Field;
    const text = `${textOf(field)}\x1e`;
    const size = checkedSize(`field ${field.tag}`, Buffer.byteLength(text), MAX_FIELD_BYTES);
    entries[at] = field.tag + digits(size, 4) + digits(dataBytes, 5);
    data += text;
    dataBytes += size;
  }
  const base = LEADER_LENGTH + entries.length * ENTRY_LENGTH + 1;
  const size = checkedSize("the record", base + dataBytes + 1, MAX_RECORD_BYTES);
  const encoding =
    !isUnimarc && (dataBytes > data.length || needsMarc8(data)) ? "a" : leader.charAt(9);
  const head = `${digits(size, 5)}${leader.slice(5, 9)}${encoding}22${digits(base, 5)}${leader.slice(17, 20)}450${leader.charAt(23)}`;
  return `${head}${entries.join("")}\x1e${data}\x1d`;
}

function contentOf(field: Field): string {
  checkShape(field);
  const values = isDataField(field) ? field.subfields.map(({ value }) => value) : [field.value];
  const reserved = isDataField(field) || !isControlTag(field.tag) ? /[\x1d-\x1f]/ : /[\x1d\x1e]/;
  if (values.some((value) => reserved.test(value))) {
    throw new MarcError(`field ${field.tag} holds a character that ISO 2709 uses as a delimiter`);
  }
  if (!isDataField(field)) return field.value;
  const subfields = field.subfields.map(({ code, value }) => SUBFIELD_DELIMITER + code + value);
  return field.indicator1 + field.indicator2 + subfields.join("");
}

function checkedSize(what: string, size: number, max: number): number {
  if (size <= max) return size;
  throw new MarcError(`${what} has ${size} bytes, and ISO 2709 holds ${max} at most`);
}

function digits(number: number, width: number): string {
  return String(number).padStart(width, "0");
}
