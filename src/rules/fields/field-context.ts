import type { MarcRecord } from "../../marc/record.js";

export type RecordFormat = "AUTHORITY" | "BIBLIOGRAPHIC" | "HOLDINGS" | "UNIMARC";

/** What a field's meaning depends on, outside the field. */
export interface FieldContext {
  readonly format: RecordFormat;
  /** Undefined for a field that stands alone. */
  readonly record?: MarcRecord;
}

export const STANDALONE_FIELD: FieldContext = { format: "AUTHORITY" };

export function contextOf(record: MarcRecord): FieldContext {
  return { format: formatOf(record), record };
}

/**
 * Leader/06 is `z` for an authority record, and `u`, `v`, `x` or `y` for holdings.
 * https://www.loc.gov/marc/holdings/hdleader.html
 */
export function formatOf({ leader, isUnimarc }: MarcRecord): RecordFormat {
  if (isUnimarc) return "UNIMARC";
  if (leader[6] === "z") return "AUTHORITY";
  return "uvxy".includes(leader.charAt(6)) ? "HOLDINGS" : "BIBLIOGRAPHIC";
}

/** Leader/18. Only a bibliographic record can have `n`. */
export function omitsPunctuation({ record }: FieldContext): boolean {
  return record?.leader[18] === "c" || record?.leader[18] === "n";
}
