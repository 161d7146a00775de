import type { Decoding, Format, Warn } from "../decoding/format.js";
import { impliedLeader, usableLeader } from "../decoding/leader.js";
import { parseField } from "../field-text.js";
import { type Field, isDataField, type MarcRecord, mapText } from "../record.js";
import { boundaryByFields } from "./boundary.js";
import type { FieldText } from "./gather.js";
import { linesOf, notAField } from "./lines.js";
import { isBlank, LINE_END } from "./notation.js";
import { isSurelyMarc, LEADER_LABEL, lacksIndicators, notation } from "./plain-notation.js";
import { LineSplitter } from "./split.js";

/** A display may have a title and a table of fixed fields above the first field. */
const MAX_LINES_BEFORE_FIELDS = 40;
const FIXED_LENGTHS: Readonly<Record<string, number>> = { "006": 18, "007": 23, "008": 40 };

/** One field on each line, written as `parseField` reads it. */
export const plainText: Format = {
  recognises(head) {
    const text = Buffer.from(head.slice(0, 16_384), "latin1").toString();
    const lines = text.split(LINE_END).filter((line) => !isBlank(line));
    const first = lines.findIndex((line) => notation.tagOf(line, undefined) !== undefined);
    return first >= 0 && first <= MAX_LINES_BEFORE_FIELDS && lines.some(isSurelyMarc);
  },
  createSplitter: () => new LineSplitter(boundaryByFields(notation)),
  decode,
  separator: "\n",
};

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { lines, convert } = linesOf(bytes, notation, decoding);
  const { warn } = decoding;
  const fields = lines.filter(({ tag }) => tag !== "LDR").map((line) => fieldOf(line, warn));
  const written = lines.find(({ tag }) => tag === "LDR")?.text.replace(LEADER_LABEL, "");
  const leader =
    written === undefined
      ? impliedLeader(fields)
      : usableLeader(fixedText(written, 24), fields, warn);
  return mapText({ leader, fields }, convert);
}

function fieldOf({ text, line }: FieldText, warn: Warn): Field {
  const field = parseField(text);
  if (isDataField(field)) {
    if (field.subfields.some(({ code }) => code.length !== 1))
      throw notAField(text, "111 2#$aName");
    if (lacksIndicators(text))
      warn("a line starts with three digits but has no indicators; took it as a field", {
        line,
        text,
      });
    return field;
  }
  const length = FIXED_LENGTHS[field.tag];
  return { tag: field.tag, value: length ? fixedText(field.value, length) : field.value.trim() };
}

/** Blanks count in a coded field, so the space around it goes only where it cannot be a part of it. */
function fixedText(written: string, length: number): string {
  const text = written.replace(/^\s+(?=\d{5})|^\s*\t/, "");
  const trimmed = text.trimEnd();
  const kept = /[#\\_^]/.test(text) ? trimmed : trimmed.padEnd(Math.min(text.length, length));
  return kept.replace(/[#\\_^\s]/g, " ");
}
