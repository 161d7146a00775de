import { formatField } from "../../marc/field-text.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { dataFields } from "../../marc/record.js";
import { contextOf } from "../fields/field-context.js";
import { definitionOf } from "./fields/definitions.js";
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

export function inTheirFields<Found extends Problem>(
  problems: readonly Found[],
  record: MarcRecord,
): (Found & ProblemInField)[] {
  const context = contextOf(record);
  // A long field may have a problem in every subfield.
  const fieldsWith = once((tag: string) => dataFields(record, tag));
  const textOf = once(formatField);
  const mendedTextOf = once((field: DataField) => {
    const mended = definitionOf(field, context.format)?.punctuate(field, context);
    return mended && formatField(mended);
  });
  return problems.map((found) => {
    const field = found.tag && found.occurrence && fieldsWith(found.tag)[found.occurrence - 1];
    if (!field) return found;
    const mendedField = MENDED_BY_PUNCTUATING.includes(found.code)
      ? mendedTextOf(field)
      : undefined;
    return { ...found, field: textOf(field), mendedField };
  });
}

function once<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
