import { delimitedField } from "../decoding/delimited-field.js";
import type { Decoding, Format } from "../decoding/format.js";
import { checkedLeader } from "../decoding/well-formed.js";
import { type Field, isControlTag, type MarcRecord, mapText, withLeaderCode } from "../record.js";
import { linesOf, notAField } from "./lines.js";
import { LineSplitter } from "./split.js";

/** The system number, the tag, two indicators, a letter for the script, and the content. */
const LINE = /^(\d{9}) ([\dA-Za-z]{3})(..) [A-Z](?: (.*))?$/s;

export const aleph: Format = {
  recognises: (head) => /^\s*\d{9} [\dA-Z]{3}.. [A-Z] /.test(head),
  createSplitter() {
    let current = "";
    return new LineSplitter((line) => {
      const previous = current;
      current = /^\d{9}(?= )/.exec(line)?.[0] ?? current;
      return current !== previous;
    });
  },
  decode,
  separator: "",
};

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { lines, convert } = linesOf(bytes, decoding);
  let leader: string | undefined;
  const fields: Field[] = [];
  for (const line of lines) {
    const [, , tag, indicators = "", content = ""] = LINE.exec(line) ?? [];
    if (tag === undefined) throw notAField(line, "000000001 1112  L $$aName");
    if (tag === "LDR") leader = content.replaceAll("^", " ");
    else if (isControlTag(tag)) fields.push({ tag, value: content.replaceAll("^", " ") });
    else if (/\D/.test(tag) && !content.startsWith("$$")) fields.push({ tag, value: content });
    else fields.push(delimitedField(tag, indicators + content, "$$", decoding.warn));
  }
  // Aleph knows a record by its system number, and marks a deletion with a field of its own.
  if (!fields.some(({ tag }) => tag === "001"))
    fields.unshift({ tag: "001", value: lines[0]?.slice(0, 9) ?? "" });
  const record = mapText({ leader: checkedLeader(leader), fields }, convert);
  const isDeleted =
    fields.some(({ tag }) => tag === "DEL") && !"sx".includes(record.leader.charAt(5));
  return isDeleted ? withLeaderCode(record, 5, "d") : record;
}
