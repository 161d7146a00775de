import type { Decoding, Format, Warn } from "../decoding/format.js";
import { impliedLeader, usableLeader } from "../decoding/leader.js";
import { MarcError, quote } from "../errors.js";
import { opensWithDelimiter, parseField } from "../field-text.js";
import { type Field, isDataField, LEADER_LENGTH, type MarcRecord, mapText } from "../record.js";
import { boundaryByFields } from "./boundary.js";
import type { FieldText } from "./gather.js";
import { linesOf, notAField } from "./lines.js";
import { isBlank, LINE_END } from "./notation.js";
import { isSurelyMarc, LEADER_LABEL, lacksIndicators, notation } from "./plain-notation.js";
import { LineSplitter } from "./split.js";

/** A display may have a title and a table of fixed fields above the first field. */
const MAX_LINES_BEFORE_FIELDS = 40;
/** An authority record's 008 as a web page shows it, with one space for each run of blanks. */
const SQUEEZED_008 = /^(\d{6}\S\S) (\S{9}) (\S\S \S{3})(?: (\S{1,2}))?$/;
/** As in Koha's labelled view: "111 2# - HEADING--MEETING NAME". */
const LABELLED = /^\d{3}(?:\s[\d#]{2})?\s-\s\p{Lu}{3}/u;
const FIXED_LENGTHS: Readonly<Record<string, number>> = { "006": 18, "007": 23, "008": 40 };

/** One field on each line, written as `parseField` reads it. */
export const plainText: Format = {
  name: "TEXT",
  recognises(head) {
    const text = Buffer.from(head.slice(0, 16_384), "latin1").toString();
    const lines = text.split(LINE_END).filter((line) => !isBlank(line));
    const first = lines.findIndex((line) => notation.tagOf(line, undefined) !== undefined);
    return first >= 0 && first <= MAX_LINES_BEFORE_FIELDS && lines.some(isSurelyMarc);
  },
  createSplitter: ({ maxBytes }) => new LineSplitter(boundaryByFields(notation), maxBytes),
  decode,
  separator: "\n",
};

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { lines, convert } = linesOf(bytes, notation, decoding);
  const { warn } = decoding;
  const fields = lines.filter(({ tag }) => tag !== "LDR").map((line) => fieldOf(line, warn));
  const firstData = lines.findIndex(({ tag }) => /^(?!00)\d/.test(tag));
  for (const { tag, line, text } of firstData < 0 ? [] : lines.slice(firstData)) {
    if (tag.startsWith("00"))
      warn("a control field stands below the data fields; took it as one", { line, text });
  }
  const written = lines.find(({ tag }) => tag === "LDR")?.text.replace(LEADER_LABEL, "");
  const leader =
    written === undefined
      ? impliedLeader(fields)
      : usableLeader(fixedText(written, LEADER_LENGTH), fields, warn);
  return mapText({ leader, fields }, convert);
}

function fieldOf({ tag, text, line }: FieldText, warn: Warn): Field {
  if (/\D/.test(tag)) {
    const numbered = `999${text.slice(3)}`;
    return opensWithDelimiter(numbered)
      ? { ...parseField(numbered), tag }
      : { tag, value: text.slice(3).trim() };
  }
  if (LABELLED.test(text))
    throw new MarcError(
      `the line ${quote(text)} has a field's name in place of its content; copy the plain MARC view`,
    );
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
  const [, start, uses, end, source = ""] =
    (tag === "008" && SQUEEZED_008.exec(field.value.trim())) || [];
  if (start && uses && end) {
    warn("the blanks in the 008 were run together; put them back", { line, text });
    return {
      tag,
      value: `${start} ${uses.padEnd(19)}${end.padEnd(12 - source.length)}${source}`.padEnd(40),
    };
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
