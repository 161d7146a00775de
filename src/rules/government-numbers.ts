import type { DataField } from "../marc/record.js";
import { type Source, sourceOfCode } from "./source-codes.js";
import { displayValue, displayValues } from "./text.js";

/** A government document classification number, or a range of them (087). */
export interface GovernmentNumber {
  readonly field: DataField;
  readonly number: string | undefined;
  readonly lastNumber: string | undefined;
  readonly explanation: string | undefined;
  readonly scheme: Source;
  readonly display: string;
}

/** By first indicator. A blank leaves it to `$2`. */
const SCHEMES: Readonly<Record<string, string>> = { "0": "sudocs", "1": "gccn" };

export function governmentNumberOf(field: DataField): GovernmentNumber {
  const number = displayValue(field, "a");
  const lastNumber = displayValue(field, "b");
  const explanation = displayValue(field, "c")?.replace(/^\(([^()]*)\)$/, "$1");
  const code = SCHEMES[field.indicator1] ?? displayValues(field, "2")[0];
  // The hyphen and the parentheses are display constants: generated, never stored.
  const range = (number ?? "") + (lastNumber === undefined ? "" : `-${lastNumber}`);
  const display = explanation === undefined ? range : `${range} (${explanation})`.trim();
  const scheme = sourceOfCode(field.indicator1, code);
  return { field, number, lastNumber, explanation, scheme, display };
}
