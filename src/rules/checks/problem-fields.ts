import { formatField } from "../../marc/field-text.js";
import { ruleTag } from "../../marc/linkage.js";
import type { MarcRecord } from "../../marc/record.js";
import { dataFields } from "../../marc/record.js";
import { contextOf } from "../headings/field-context.js";
import { DEFINITIONS } from "./fields/definitions.js";
import type { Problem, ProblemCode } from "./problem.js";

export interface ProblemInField extends Problem {
  /** The field that has it. */
  readonly field?: string;
  /** The same with its punctuation mended, where that removes the problem. */
  readonly mendedField?: string;
}

const MENDED_BY_PUNCTUATING: readonly ProblemCode[] = [
  "QUALIFIER_PUNCTUATION",
  "SEPARATING_MARK",
  "MARK_BEFORE_SUBDIVISION",
  "CLOSING_MARK",
  "SPACING",
  "DISPLAY_CONSTANT_STORED",
];

export function inItsField<Found extends Problem>(
  found: Found,
  record: MarcRecord,
): Found & ProblemInField {
  const field =
    found.tag && found.occurrence ? dataFields(record, found.tag)[found.occurrence - 1] : undefined;
  if (!field) return found;
  const context = contextOf(record);
  const mended = MENDED_BY_PUNCTUATING.includes(found.code)
    ? DEFINITIONS[context.format][ruleTag(field)]?.punctuate(field, context)
    : undefined;
  return { ...found, field: formatField(field), mendedField: mended && formatField(mended) };
}
