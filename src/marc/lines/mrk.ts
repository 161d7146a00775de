import { delimitedField } from "../decoding/delimited-field.js";
import type { Decoding, Format } from "../decoding/format.js";
import { impliedLeader, usableLeader } from "../decoding/leader.js";
import { checkShape } from "../decoding/well-formed.js";
import { type Field, isDataField, type MarcRecord, mapText, saysUnicode } from "../record.js";
import { boundaryByFields } from "./boundary.js";
import { withoutPadding } from "./gather.js";
import { linesOf } from "./lines.js";
import { escapeMnemonics, resolveMnemonics } from "./mnemonics.js";
import { isLikeLeader, type Notation } from "./notation.js";
import { LineSplitter } from "./split.js";

const LABEL = /^\s*=([\dA-Za-z]{3})(?:[ \u00a0]{1,2}|\t|$)/;

const notation: Notation = {
  tagOf(line) {
    const [label = "", tag] = LABEL.exec(line) ?? [];
    return tag === "000" && isLikeLeader(line.slice(label.length)) ? "LDR" : tag;
  },
};

/** MarcEdit's text form, after the Library of Congress's MARCMaker. */
export const mrk: Format = {
  name: "MRK",
  recognises: (head) => /^[ \t\xc2\xa0]*=(?:LDR|\d{3})[ \t\xc2\xa0]/m.test(head.slice(0, 4000)),
  createSplitter: ({ maxBytes }) => new LineSplitter(boundaryByFields(notation), maxBytes),
  decode,
  separator: "\n",
};

export function writeMrk({ leader, fields }: MarcRecord): string {
  return `${[`=LDR  ${fixedText(leader)}`, ...fields.map(lineOf)].join("\n")}\n`;
}

function lineOf(field: Field): string {
  checkShape(field, "$\\");
  if (!isDataField(field)) return `=${field.tag}  ${fixedText(field.value)}`;
  const indicators = (field.indicator1 + field.indicator2).replaceAll(" ", "\\");
  const subfields = field.subfields.map(({ code, value }) => `$${code}${escapeMnemonics(value)}`);
  return `=${field.tag}  ${indicators}${subfields.join("")}`;
}

function fixedText(text: string): string {
  return escapeMnemonics(text).replaceAll(" ", "\\").replaceAll("\u00a0", "{U+00A0}");
}

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { lines, convert, isMarc8 } = linesOf(bytes, notation, decoding);
  const { warn } = decoding;
  let leader: string | undefined;
  const fields: Field[] = [];
  for (const { tag, text, line } of withoutPadding(lines, "\\")) {
    const content = text.replace(LABEL, "");
    if (tag === "000")
      warn("a line with the tag 000 is no leader; kept it as a field", { line, text });
    if (tag === "LDR") leader = resolveMnemonics(blanks(content), tag, false, warn);
    else fields.push(withBlanks(delimitedField(tag, content, "$", warn)));
  }
  const record = {
    leader: leader === undefined ? impliedLeader(fields) : usableLeader(leader, fields, warn),
    fields,
  };
  const saysMarc8 = !saysUnicode(record) && !isMarc8;
  return mapText(record, (value, tag) =>
    resolveMnemonics(convert(value, tag), tag, saysMarc8, warn),
  );
}

function withBlanks(field: Field): Field {
  if (!isDataField(field)) return { tag: field.tag, value: blanks(field.value) };
  return { ...field, indicator1: blanks(field.indicator1), indicator2: blanks(field.indicator2) };
}

function blanks(text: string): string {
  return text.replace(/[\\\u00a0]/g, " ");
}
