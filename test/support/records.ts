import { parseField } from "../../src/marc/field-text.js";
import { writeMarcXml } from "../../src/marc/marcxml/write.js";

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

export function deleted(original) {
  return withLeader(original, 5, "d");
}

export function toMarcXml(records) {
  return `<collection>\n${records.map(writeMarcXml).join("")}</collection>\n`;
}

export function toIso2709({ leader, fields }) {
  const digits = (number, width) => String(number).padStart(width, "0");
  let directory = "";
  let data = "";
  for (const { tag, value, indicator1, indicator2, subfields } of fields) {
    const text = `${value ?? indicator1 + indicator2 + subfields.map((one) => `\x1f${one.code}${one.value}`).join("")}\x1e`;
    directory += tag + digits(Buffer.byteLength(text), 4) + digits(Buffer.byteLength(data), 5);
    data += text;
  }
  const base = 25 + directory.length;
  const length = base + Buffer.byteLength(data) + 1;
  const head = digits(length, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17);
  return Buffer.from(`${head}${directory}\x1e${data}\x1d`);
}
