import { delimitedField } from "../decoding/delimited-field.js";
import type { Decoding, Format } from "../decoding/format.js";
import { usableLeader } from "../decoding/leader.js";
import {
  type Field,
  isControlTag,
  isDataField,
  type MarcRecord,
  mapText,
  withLeaderCode,
} from "../record.js";
import type { RecordBoundary } from "./boundary.js";
import { withoutPadding } from "./gather.js";
import { linesOf } from "./lines.js";
import type { Notation } from "./notation.js";
import { LineSplitter } from "./split.js";

/** The system number, the tag, two indicators and a letter for the script. */
const LABEL = /^\s*(\d{9})\s([\dA-Za-z]{3})(..)\s[A-Z](?:\s|$)/;

const notation: Notation = { tagOf: (line) => LABEL.exec(line)?.[2] };

export const aleph: Format = {
  name: "ALEPH",
  recognises: (head) =>
    /^[ \t]*\d{9} [\dA-Z]{3}.. [A-Z] /m.test(head.slice(0, 4000).replace(/\xc2?\xa0/g, " ")),
  createSplitter: ({ maxBytes }) => new LineSplitter(boundaryByNumber(), maxBytes),
  decode,
  separator: "",
};

/** `original` is the record as it was read, which has the system number. */
export function rewriteAleph({ leader, fields }: MarcRecord, original: Buffer): string {
  const lines = original.toString("latin1");
  const number = /\d{9}/.exec(lines)?.[0];
  const had001 = /^\s*\d{9}\s001/m.test(lines);
  const all = fields.filter(({ tag }) => had001 || tag !== "001");
  all.splice(all[0]?.tag === "FMT" ? 1 : 0, 0, { tag: "LDR", value: leader });
  const lineEnd = lines.includes("\r\n") ? "\r\n" : "\n";
  return all.map((field) => `${number} ${field.tag}${contentOf(field)}${lineEnd}`).join("");
}

function contentOf(field: Field): string {
  if (!isDataField(field)) {
    const isFixed = field.tag === "LDR" || isControlTag(field.tag);
    return `   L ${isFixed ? field.value.replaceAll(" ", "^") : field.value}`;
  }
  const subfields = field.subfields.map(({ code, value }) => `$$${code}${value}`);
  return `${field.indicator1}${field.indicator2} L ${subfields.join("")}`;
}

function boundaryByNumber(): RecordBoundary {
  let current: string | undefined;
  return (line) => {
    const previous = current;
    current = LABEL.exec(line)?.[1] ?? current;
    return previous !== undefined && current !== previous ? 1 : 0;
  };
}

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { lines, convert } = linesOf(bytes, notation, decoding);
  let leader: string | undefined;
  const fields: Field[] = [];
  for (const { tag, text } of withoutPadding(lines, "^")) {
    const indicators = LABEL.exec(text)?.[3]?.replace(/\s/g, " ") ?? "";
    const content = text.replace(LABEL, "");
    if (tag === "LDR") leader = content.replaceAll("^", " ");
    else if (isControlTag(tag)) fields.push({ tag, value: content.replaceAll("^", " ") });
    else if (/\D/.test(tag) && !content.startsWith("$$")) fields.push({ tag, value: content });
    else fields.push(delimitedField(tag, indicators + content, "$$", decoding.warn));
  }
  // Aleph knows a record by its system number, and marks a deletion with a field of its own.
  if (!fields.some(({ tag }) => tag === "001"))
    fields.unshift({ tag: "001", value: lines[0]?.text.slice(0, 9) ?? "" });
  const record = mapText({ leader: usableLeader(leader, fields, decoding.warn), fields }, convert);
  const isDeleted =
    fields.some(({ tag }) => tag === "DEL") && !"sx".includes(record.leader.charAt(5));
  return isDeleted ? withLeaderCode(record, 5, "d") : record;
}
