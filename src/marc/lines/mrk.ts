import { delimitedField } from "../decoding/delimited-field.js";
import type { Decoding, Format } from "../decoding/format.js";
import { checkedLeader, checkShape } from "../decoding/well-formed.js";
import { type Field, isDataField, type MarcRecord, mapText, saysUnicode } from "../record.js";
import { linesOf, notAField } from "./lines.js";
import { escapeMnemonics, resolveMnemonics } from "./mnemonics.js";
import { impliedLeader } from "./plain.js";
import { LineSplitter } from "./split.js";

/** MarcEdit's text form, after the Library of Congress's MARCMaker. */
export const mrk: Format = {
  recognises: (head) => /^=(?:LDR|\d{3}) /m.test(head.slice(0, 2000)),
  createSplitter: () => new LineSplitter((line) => /^=(?:LDR|000) /.test(line)),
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
  return escapeMnemonics(text).replaceAll(" ", "\\");
}

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { lines, convert, isMarc8 } = linesOf(bytes, decoding);
  const { warn } = decoding;
  let leader: string | undefined;
  const fields: Field[] = [];
  for (const line of unwrapLines(lines)) {
    const [, tag, content = ""] = /^=([\dA-Za-z]{3})(?: {1,2}|\t|$)(.*)$/s.exec(line) ?? [];
    if (tag === undefined) throw notAField(line, "=111  2\\$aName");
    if (tag === "LDR" || tag === "000")
      leader = resolveMnemonics(blanks(content), tag, false, warn);
    else fields.push(withBlanks(delimitedField(tag, content, "$", warn)));
  }
  const record = {
    leader: leader === undefined ? impliedLeader(fields) : checkedLeader(leader),
    fields,
  };
  const saysMarc8 = !saysUnicode(record) && !isMarc8;
  return mapText(record, (value, tag) =>
    resolveMnemonics(convert(value, tag), tag, saysMarc8, warn),
  );
}

// MARCMaker lets a long field run on over the next lines.
function unwrapLines(lines: readonly string[]): string[] {
  const whole: string[] = [];
  for (const line of lines) {
    const previous = line.startsWith("=") ? undefined : whole.pop();
    whole.push(previous === undefined ? line : `${previous.trimEnd()} ${line.trimStart()}`);
  }
  return whole;
}

function withBlanks(field: Field): Field {
  if (!isDataField(field)) return { tag: field.tag, value: blanks(field.value) };
  return { ...field, indicator1: blanks(field.indicator1), indicator2: blanks(field.indicator2) };
}

function blanks(text: string): string {
  return text.replaceAll("\\", " ");
}
