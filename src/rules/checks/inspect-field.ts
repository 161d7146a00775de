import { phrase } from "../../languages/phrase.js";
import { MarcError } from "../../marc/errors.js";
import { formatField, parsePastedField, showsItselfAsField } from "../../marc/field-text.js";
import { ruleTag } from "../../marc/linkage.js";
import type { DataField } from "../../marc/record.js";
import { type Field, isDataField } from "../../marc/record.js";
import { parenthesisBalance } from "../../marc/text/parentheses.js";
import { elementsOf, isQualifier } from "../fields/elements.js";
import type { RecordFormat } from "../fields/field-context.js";
import { withDash } from "../headings/heading.js";
import { bareText } from "../headings/marks.js";
import { faultyQualifiersIn, parseDisplay } from "../headings/parsing/parse.js";
import {
  isMiscoded,
  isOutOfOrder,
  rebracketed,
  repairQualifier,
} from "../headings/parsing/repair.js";
import { punctuateHeading } from "../headings/punctuate.js";
import { entryOf, entryOfTag } from "../meeting/naming.js";
import { type CopyNote, copyNoteOf } from "../works/copy-note.js";
import { type Location, locationOf } from "../works/location.js";
import { checkedTags, definitionOf } from "./fields/definitions.js";
import { type Problem, problem } from "./problem.js";
import { validateField } from "./validate.js";

export interface FieldReport {
  /** The format whose rules were applied. */
  readonly format: RecordFormat;
  /** The field as it was understood, in Vedette's notation. */
  readonly field?: string;
  readonly display?: string;
  readonly punctuated?: string;
  /** For a heading that lacks its subfield codes, the field that it probably stands for. */
  readonly suggestion?: string;
  readonly problems: readonly Problem[];
  /** The parts of an 852 or 252. */
  readonly location?: Location;
  /** The parts of a 562. */
  readonly copyNote?: CopyNote;
}

/**
 * Displays, repairs and checks one pasted field. A tag that authority records do not have is read
 * as bibliographic, so a 611 needs no `format`.
 */
export function inspectField(
  text: string,
  format: RecordFormat = "AUTHORITY",
  dash = "-",
): FieldReport {
  const field = tryParse(text);
  if (!field) return uncoded(text, format);
  const tag = ruleTag(field);
  const candidates: RecordFormat[] = format === "AUTHORITY" ? [format, "BIBLIOGRAPHIC"] : [format];
  const context = { format: candidates.find((one) => definitionOf(field, one)) ?? format };
  const definition = definitionOf(field, context.format);
  if (!definition || !isDataField(field)) {
    // "100 Years of Radio" starts like a field.
    const asName = showsItselfAsField(text) ? undefined : uncoded(text, format);
    return /^\s*\d{4}/.test(text) && asName
      ? asName
      : { ...asName, format, problems: [notChecked(tag, format)] };
  }
  const problems = validateField(field, definition, context);
  const recoded =
    entryOf(field) === "OWN_NAME"
      ? (withNameCoded(field) ?? withQualifierRepaired(field))
      : undefined;
  return {
    format: context.format,
    field: formatField(field),
    display: withDash(definition.display(field, context), dash),
    punctuated: formatField(definition.punctuate(field, context)),
    ...(recoded && { suggestion: formatField(definition.punctuate(recoded, context)) }),
    problems,
    ...(tag.endsWith("52") && { location: locationOf(field, context.format) }),
    ...(tag === "562" && { copyNote: copyNoteOf(field) }),
  };
}

function tryParse(text: string): Field | undefined {
  try {
    return parsePastedField(text);
  } catch (error) {
    if (error instanceof MarcError) return undefined;
    throw error;
  }
}

/** For a field that has a whole displayed heading in its `$a`. */
export function withNameCoded(field: DataField): DataField | undefined {
  const [name, another] = elementsOf(field);
  const parts = name && !another ? (parseDisplay(name.text)?.subfields ?? []) : [];
  if (!name || parts.length < 2) return undefined;
  return { ...field, subfields: field.subfields.toSpliced(name.index, 1, ...parts) };
}

/** For a field whose number, date and place are in the wrong subfields. */
function withQualifierRepaired(field: DataField): DataField | undefined {
  const parts = elementsOf(field).filter(isQualifier);
  const [first, last] = [parts[0]?.index ?? 0, parts.at(-1)?.index ?? 0];
  const subfields = parts.map(({ code, text }) => ({ code, value: text }));
  const isMixed = subfields.some(isMiscoded) || isOutOfOrder(subfields);
  if (!isMixed || last - first + 1 !== parts.length) return undefined;
  const repaired = repairQualifier(`(${parts.map(bareText).join(" : ")})`);
  return (
    repaired && { ...field, subfields: field.subfields.toSpliced(first, parts.length, ...repaired) }
  );
}

function uncoded(text: string, format: RecordFormat): FieldReport {
  if (format !== "AUTHORITY" && format !== "BIBLIOGRAPHIC")
    return { format, problems: [problem("UNREADABLE", {}, phrase("giveOneField"))] };
  const balance = parenthesisBalance(text);
  const brackets = balance === 0 ? rebracketed(text) : undefined;
  const closed = brackets?.mended ?? (balance === 1 ? `${text.trimEnd()})` : text);
  const parsed = parseDisplay(closed);
  const suggestion =
    parsed && formatField(punctuateHeading(withQualifierRepaired(parsed) ?? parsed, { format }));
  const faults = (brackets ? [brackets.written] : faultyQualifiersIn(closed)).map((group) =>
    problem("QUALIFIER_PUNCTUATION", {}, phrase("qualifierMiswritten", group)),
  );
  if (balance !== 0)
    faults.unshift(
      problem(
        "UNBALANCED_PARENTHESES",
        {},
        phrase(balance > 0 ? "textNeverClosed" : "textNeverOpened"),
      ),
    );
  const cause = suggestion
    ? phrase("textWithoutCodes", suggestion)
    : (faults.shift()?.message ?? phrase("giveOneField"));
  return {
    format,
    ...(suggestion && { suggestion }),
    problems: [problem("UNREADABLE", {}, cause), ...faults],
  };
}

function notChecked(tag: string, format: RecordFormat): Problem {
  const known = checkedTags(format).join(", ");
  const message =
    entryOfTag(tag) === "BODY"
      ? phrase("namesOnlyBody", tag)
      : phrase("fieldNotChecked", tag, known);
  return problem("FIELD_NOT_CHECKED", { tag }, message);
}
