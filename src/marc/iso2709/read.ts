import { isUtf8 } from "node:buffer";
import type { Format } from "../format.js";
import { MarcError, quote } from "../marc-error.js";
import { type Field, isControlTag, isTag, LEADER_LENGTH, type MarcRecord } from "../record.js";
import { Iso2709Splitter } from "./split.js";
import {
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  RECORD_TERMINATOR,
  SUBFIELD_DELIMITER,
} from "./structure.js";

export const iso2709: Format = {
  // The second test lets in a file whose first record is the damaged one.
  recognises: (head) =>
    /^\s*\d{5}[a-z ]{2}.{5}\d{5}.{7}\d{12}|\x1f[^\x1d]*\x1e\x1d\s*\d{5}[a-z]{2}/s.test(
      head.toString("latin1"),
    ),
  createSplitter: () => new Iso2709Splitter(),
  decode,
};

function decode(bytes: Buffer): MarcRecord {
  const base = bytes.indexOf(FIELD_TERMINATOR) + 1;
  const directoryLength = base - 1 - LEADER_LENGTH;
  if (directoryLength < 0 || directoryLength % ENTRY_LENGTH !== 0) {
    throw new MarcError(
      `the leader is not ${LEADER_LENGTH} characters long, or the directory after it is damaged`,
    );
  }
  if (!isUtf8(bytes) || bytes.includes(0x1b)) throw new MarcError("the record is not in UTF-8");

  const header = bytes.toString("latin1", 0, base - 1);
  const fields: Field[] = [];
  let dataLength = 0;
  for (let at = LEADER_LENGTH; at < header.length; at += ENTRY_LENGTH) {
    const entry = header.slice(at, at + ENTRY_LENGTH);
    const tag = entry.slice(0, 3);
    if (!isTag(tag) || !/^...\d{9}$/.test(entry)) {
      throw new MarcError(`the directory entry ${quote(entry)} is not a tag and nine digits`);
    }
    const start = base + Number(entry.slice(7));
    const end = start + Number(entry.slice(3, 7)) - 1;
    if (bytes[start - 1] !== FIELD_TERMINATOR || bytes.indexOf(FIELD_TERMINATOR, start) !== end) {
      throw new MarcError(`field ${tag} is not where the directory says, or not of that length`);
    }
    fields.push(decodeField(tag, bytes.toString("utf8", start, end)));
    dataLength += end + 1 - start;
  }
  if (bytes[base + dataLength] !== RECORD_TERMINATOR) {
    throw new MarcError("the record holds data that its directory does not list");
  }
  return { leader: header.slice(0, LEADER_LENGTH), fields };
}

function decodeField(tag: string, text: string): Field {
  if (isControlTag(tag)) return { tag, value: text };
  const [indicators = "", ...subfields] = text.split(SUBFIELD_DELIMITER);
  if (indicators.length !== 2) {
    throw new MarcError(`field ${tag} starts with ${quote(indicators)}, not with two indicators`);
  }
  if (subfields.includes("")) throw new MarcError(`field ${tag} has a subfield without a code`);
  return {
    tag,
    indicator1: indicators.charAt(0),
    indicator2: indicators.charAt(1),
    subfields: subfields.map((subfield) => ({
      code: subfield.charAt(0),
      value: subfield.slice(1),
    })),
  };
}
