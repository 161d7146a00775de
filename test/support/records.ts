import { parseField } from "../../src/marc/field-text.js";
import { writeIso2709 } from "../../src/marc/iso2709/write.js";
import { writeMarcXml } from "../../src/marc/marcxml/write.js";
import { WRITERS } from "../../src/marc/write.js";

export const LEADER = "00000nz  a2200000n  4500";

export function record(...fields) {
  return { leader: LEADER, fields: fields.map(parseField) };
}

/** An authority record of the organization "Test". */
export function authority(number, ...fields) {
  return record(`001 ${number}`, "003 Test", ...fields);
}

export function withLeader({ leader, fields }, position, code) {
  return { leader: leader.slice(0, position) + code + leader.slice(position + 1), fields };
}

/** A bibliographic record of the organization "Test", with the title "Book" and its number. */
export function book(number, ...fields) {
  return withLeader(authority(number, `245 00$aBook ${number} /`, ...fields), 6, "a");
}

/** An authority record's 008, with the codes of 008/09 and 008/11. */
export function fixedField({ kind = "a", thesaurus = "a" }) {
  return `008 260105n| ${kind}z${thesaurus}nnaabn          |a ana     d`;
}

export function deleted(original) {
  return withLeader(original, 5, "d");
}

export function toMarcXml(records) {
  return `<collection>\n${records.map(writeMarcXml).join("")}</collection>\n`;
}

export function toIso2709(one) {
  return Buffer.from(writeIso2709(one));
}

export function toFile(format, records) {
  const { write, frame } = WRITERS[format];
  return frame[0] + records.map(write).join(frame[1]) + frame[2];
}

/** ISO 2709 whose text is given byte by byte, as Latin-1, for records that are not in UTF-8. */
export function rawIso2709(encodingCode, bytes, number = 1) {
  const placeholder = "~".repeat(bytes.length);
  const text = writeIso2709(
    withLeader(authority(number, `111 2#$a${placeholder}`), 9, encodingCode),
  );
  return Buffer.from(
    text.replace(placeholder, () => bytes),
    "latin1",
  );
}
