import type { Decoding, Format } from "../decoding/format.js";
import { checkedLeader } from "../decoding/well-formed.js";
import { parseField } from "../field-text.js";
import { type Field, isDataField, type MarcRecord, mapText } from "../record.js";
import { linesOf, notAField } from "./lines.js";
import { LineSplitter, type RecordBoundary } from "./split.js";

/** With a label, or bare as `yaz-marcdump` prints it. */
const LEADER_LINE = /^(?:(?:LDR|LEADER|000)[ \t]{1,2}(.*)|(\d{5}[a-z]{2}.{13}45.{1,2})\s*)$/s;
const DATA_LINE =
  /^[ \t]*\d{3}(?:[\d#\\_ \t]{0,6}(?:[$|]|\xe2\x80\xa1|\xc7\x82|\x87)[a-z\d]| [\d#\\_ ]{2} [^\s,;])/m;

/** One field on each line, written as `parseField` reads it. */
export const plainText: Format = {
  recognises: (head) => /^\s*(?:\d{3}|LDR|LEADER)/.test(head) && DATA_LINE.test(head),
  createSplitter: () => new LineSplitter(recordBoundary()),
  decode,
  separator: "\n",
};

/** For text without a leader: a record with a title is bibliographic, any other an authority. */
export function impliedLeader(fields: readonly Field[]): string {
  const isBibliographic = fields.some(
    ({ tag }) => tag === "245" || tag === "200" || tag === "611" || tag === "811",
  );
  return isBibliographic ? "00000nam a2200000   4500" : "00000nz  a2200000n  4500";
}

// Without blank lines, a record starts at its leader or its 001. In a bare list each 1XX is one.
function recordBoundary(): RecordBoundary {
  const seen = new Set<string>();
  return (line, isFirst) => {
    const mark = LEADER_LINE.test(line)
      ? "LDR"
      : line
          .trimStart()
          .slice(0, 3)
          .replace(/^1\d\d/, "1XX");
    const isBareList = !seen.has("LDR") && !seen.has("001");
    const starts =
      mark === "LDR" || (seen.has(mark) && (mark === "001" || (mark === "1XX" && isBareList)));
    if (starts || isFirst) seen.clear();
    seen.add(mark);
    return starts;
  };
}

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { lines, convert } = linesOf(bytes, decoding);
  let leader: string | undefined;
  const fields: Field[] = [];
  for (const line of lines) {
    const [isLeader, labelled, bare] = LEADER_LINE.exec(line) ?? [];
    if (isLeader) leader = checkedLeader(blanks(labelled ?? bare ?? ""));
    else fields.push(fieldOf(line));
  }
  return mapText({ leader: leader ?? impliedLeader(fields), fields }, convert);
}

function fieldOf(line: string): Field {
  const field = /^\s*(?:00\d(?!\S)|(?!00)\d{3})/.test(line) ? parseField(line) : undefined;
  if (!field || (isDataField(field) && field.subfields.some(({ code }) => code.length !== 1))) {
    throw notAField(line, "111 2#$aName");
  }
  const isCoded = !isDataField(field) && ["006", "007", "008"].includes(field.tag);
  return isCoded ? { tag: field.tag, value: blanks(field.value) } : field;
}

function blanks(text: string): string {
  return text.replace(/[#\\_^]/g, " ");
}
