import type { Notation } from "./notation.js";

/**
 * Is shown every line that is not blank, with the number of blank ones before it. When a new record
 * has begun, it says how many of the lines shown so far are that record's, and otherwise 0.
 */
export type RecordBoundary = (line: string, blanksBefore: number) => number;

interface FieldLine {
  readonly tag: string;
  /** What a record has only one of: `LDR`, `001`, `1XX`. For other fields, the tag. */
  readonly mark: string;
  /** Its number among the lines shown. */
  readonly number: number;
  /** Whether there is more space before it than between the record's other lines. */
  readonly followsGap: boolean;
}

/** The marks whose return shows a new record, each with the tag below which fields lead up to it. */
const OPENINGS: Readonly<Record<string, string>> = {
  LDR: "000",
  "001": "010",
  "004": "010",
  "1XX": "100",
  "200": "200",
  "245": "245",
};

const HEADINGS = ["1XX", "200", "245"];
const ONCE_BEFORE_HEADING = /^0(?:0[358]|10|40)$/;
const NAMES_ITS_SCRIPT = /[$‡ǂ|_]9 ?[a-z]{3}\b/;

/**
 * Records are told apart by their fields, because blank lines go missing and turn up anywhere.
 * A record ends where a second leader, number or heading is led up to.
 */
export function boundaryByFields({ tagOf }: Notation): RecordBoundary {
  let fields: FieldLine[] = [];
  let latest = new Map<string, number>();
  let before: string | undefined;
  let spacing: number | undefined;
  let number = 0;
  return (line, blanksBefore) => {
    number++;
    const tag = tagOf(line, blanksBefore > 0 && !spacing ? undefined : before);
    if (tag === undefined) return 0;
    before = line;
    const mark = /^1[0-8]\d$/.test(tag) ? "1XX" : tag;
    fields.push({
      tag,
      mark,
      number,
      followsGap: fields.length > 0 && blanksBefore > (spacing ?? 0),
    });
    const isSameHeading =
      mark === "1XX" && blanksBefore <= (spacing ?? 0) && NAMES_ITS_SCRIPT.test(line);
    const start = mark in OPENINGS && !isSameHeading ? startOfNext(fields, latest) : undefined;
    if (start === undefined) {
      if (fields.length > 1) spacing = Math.min(spacing ?? blanksBefore, blanksBefore);
      latest.set(mark, fields.length - 1);
      return 0;
    }
    fields = fields.slice(start);
    latest = new Map(fields.map((field, at) => [field.mark, at]));
    spacing = undefined;
    return number - (fields[0] as FieldLine).number + 1;
  };
}

/** Where the record of the last field starts, if that is not the record of the first. */
function startOfNext(
  fields: readonly FieldLine[],
  latest: ReadonlyMap<string, number>,
): number | undefined {
  const last = fields.length - 1;
  const { tag, mark, followsGap } = fields[last] as FieldLine;
  const earlier = latest.get(mark);
  const isNumber = mark === "LDR" || mark === "001";
  const previous = fields[last - 1]?.mark ?? "";
  if (earlier === undefined) {
    if (HEADINGS.includes(mark))
      return followsGap && previous > "245" && HEADINGS.some((other) => latest.has(other))
        ? last
        : undefined;
    const hasData = [...latest.keys()].some((other) => /^(?!00)\d/.test(other));
    return hasData && (mark === "LDR" || (isNumber && followsGap)) ? last : undefined;
  }
  let start = last;
  while (start > earlier + 1 && (fields[start - 1] as FieldLine).mark < (OPENINGS[mark] ?? ""))
    start--;
  const leading = fields.slice(start);
  const gap = leading.findIndex((field) => field.followsGap);
  if (gap >= 0) return start + gap;
  if (isNumber) return start === earlier + 1 ? last : start;
  const isBare = ["LDR", "001"].every((own) => (latest.get(own) ?? last) > earlier);
  const startsAgain = leading.some((field) => ONCE_BEFORE_HEADING.test(field.mark));
  const followsTracings =
    !latest.has("LDR") &&
    /^11[01]$/.test(tag) &&
    fields[earlier]?.tag === tag &&
    /^[4-7]/.test(previous);
  return isBare || followsTracings || (startsAgain && mark !== "004") ? start : undefined;
}
