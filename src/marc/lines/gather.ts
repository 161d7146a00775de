import type { Instance, Warn } from "../decoding/format.js";
import { MarcError, quote } from "../errors.js";
import { hasOpenParenthesis, isBlank, type Notation } from "./notation.js";

/** A field on one line, however many it was written on. */
export interface FieldText {
  readonly tag: string;
  text: string;
  /** Where it starts, counted from 0 within the record. */
  readonly line: number;
}

/** What displays and printers put around records: labels, page numbers and counts. */
const FURNITURE =
  /^\s*(?:\p{L}[\p{L} .]{1,30}:\t|LC(?:CN| control)|HEADING:|ARN\s+\d|Rec stat\s|Type\s+[a-z]\s|(?:page|seite|record|notice)\s*#?\s*\d+(?:\s*(?:of|sur|von|\/)\s*\d+)?\W*$|\d+ records?\b|-\s*\d+\s*-\s*$|end of |total\b.{0,20}\d+(?: \p{L}+)?\s*$|(?:printed|exported|generated) (?:on|by|from|\d))/iu;
/** What joining two files leaves, if the first has no final line break. */
const RUN_TOGETHER = /\S=(?:LDR|\d{3}) {2}[\d\\]|[^\s=]LDR \d{5}[a-z]{2}/;
const STARTS_WITH_SUBFIELD = /^\s*(?:[$‡ǂ|_]|\$\$)[a-z\d]/;
const HAS_SUBFIELD = /[$‡ǂ][a-z]|\s\|[a-z]\s/;
/** A heading whose line lost its shape must not be taken for stray text. */
const DAMAGED_HEADING = /^\W{0,3}(?:\d{9} )?[14-8]11.{0,8}[$‡ǂ|][a-z]/;

/** Joins wrapped lines to their fields and leaves other text out. It warns of both. */
export function gatherFields(
  lines: readonly string[],
  { tagOf }: Notation,
  warn: Warn,
): FieldText[] {
  const fields: FieldText[] = [];
  /** The field that a wrapped line would belong to. */
  let open: FieldText | undefined;
  let before: string | undefined;
  let spacing: number | undefined;
  let blanks = 0;
  const afterBlanks: Instance[] = [];
  for (const [line, written] of lines.entries()) {
    if (isBlank(written)) {
      blanks++;
      continue;
    }
    const text = written.replace(/^\ufeff/, "");
    const instance = { line, text: text.trim() };
    const tag = tagOf(text, blanks > 0 && !spacing ? undefined : before);
    if (tag !== undefined) {
      if (fields.length > 0 && blanks > 0) afterBlanks.push(instance);
      if (fields.length > 0) spacing = Math.min(spacing ?? blanks, blanks);
      if (RUN_TOGETHER.test(text))
        warn("a line seems to hold the start of another; kept it as one field", instance);
      fields.push({ tag, text: text.trimStart(), line });
      open = /^(?:LDR|00)/.test(tag) ? undefined : fields.at(-1);
      before = text;
    } else if (DAMAGED_HEADING.test(text)) {
      throw new MarcError(`the line ${quote(text)} is not written like the other fields`);
    } else if (open && continues(open.text, text, blanks)) {
      if (!STARTS_WITH_SUBFIELD.test(text))
        warn(`a line is no field; joined it to the ${open.tag} above`, instance);
      open.text = joined(open.text, text);
    } else {
      warn("a line is no field; left it out", instance);
      if (blanks > 0) open = undefined;
    }
    blanks = 0;
  }
  for (const instance of spacing === 0 ? afterBlanks : [])
    warn("a field after a blank line starts no record; kept it with the fields above", instance);
  return fields;
}

function continues(field: string, line: string, blanksBefore: number): boolean {
  if (FURNITURE.test(line)) return false;
  if (blanksBefore === 0 || STARTS_WITH_SUBFIELD.test(line) || HAS_SUBFIELD.test(line)) return true;
  return line.includes(")") && hasOpenParenthesis(field);
}

// A line may be wrapped before a delimiter or after a subfield's code, where no space stood.
function joined(field: string, line: string): string {
  const [start, rest] = [field.trimEnd(), line.trimStart()];
  const isAtDelimiter = /^\$\$?[a-z\d]/.test(rest) || /\$[a-z\d]?$/.test(start.slice(-2));
  return isAtDelimiter ? start + rest : `${start} ${rest}`;
}

/**
 * For notations that write a blank in a coded field as `mark`. A space after a subfield may be data,
 * but one after such a field shows that something has padded the lines.
 */
export function withoutPadding(fields: readonly FieldText[], mark: string): readonly FieldText[] {
  const coded = fields.filter(({ tag }) => /^(?:LDR|00\d)/.test(tag));
  const marksBlanks = coded.some(({ tag, text }) => tag === "LDR" && text.includes(mark));
  const hasSpaceAfterContent = ({ text }: FieldText): boolean =>
    /[ \t\u00a0]/.test(text.slice(-1)) && /\s/.test(text.trim());
  const isPadded =
    fields.every(hasSpaceAfterContent) ||
    coded.some(
      (field) =>
        hasSpaceAfterContent(field) && (marksBlanks || field.tag === "003" || field.tag === "005"),
    );
  return isPadded ? fields.map((field) => ({ ...field, text: field.text.trimEnd() })) : fields;
}
