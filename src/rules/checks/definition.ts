import type { Phrase } from "../../languages/phrase.js";
import type { DataField } from "../../marc/record.js";
import type { FieldContext } from "../fields/field-context.js";
import type { Problem } from "./problem.js";

export type FieldRule = (field: DataField, context: FieldContext) => Problem[];

export interface Obsolete {
  /** Indicator values, or a subfield code. */
  readonly values: string;
  readonly since: number;
  /** What it meant, and what to do now. */
  readonly advice: Phrase;
}

/** A field as the standard's summary table gives it. Strings are lists of one-character codes. */
export interface FieldDefinition {
  readonly indicator1: string;
  readonly indicator2: string;
  readonly repeatable: string;
  readonly notRepeatable: string;
  readonly required: string;
  /** The indicator value which says that `$2` names the source. */
  readonly sourceInSubfield2?: {
    readonly indicator: 1 | 2;
    readonly value: string;
    readonly isAllowedOtherwise?: true;
  };
  readonly obsolete?: {
    readonly indicator1?: Obsolete;
    readonly indicator2?: Obsolete;
    readonly subfields?: readonly Obsolete[];
  };
  /** What a table cannot say. */
  readonly rules: readonly FieldRule[];
  /** With `ANY_DASH`. */
  readonly display: (field: DataField, context: FieldContext) => string;
  readonly punctuate: (field: DataField, context: FieldContext) => DataField;
}
