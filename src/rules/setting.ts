import type { MarcRecord } from "../marc/record.js";

export type RecordFormat = "AUTHORITY" | "BIBLIOGRAPHIC" | "HOLDINGS" | "UNIMARC";

/** What a field's meaning depends on, outside the field. */
export interface Setting {
  readonly format: RecordFormat;
  /** Undefined for a field that stands alone. */
  readonly record?: MarcRecord;
}

export const ALONE: Setting = { format: "AUTHORITY" };

export function settingOf(record: MarcRecord): Setting {
  return { format: formatOf(record), record };
}

/** Leader/06 */
export function formatOf({ leader, isUnimarc }: MarcRecord): RecordFormat {
  if (isUnimarc) return "UNIMARC";
  if (leader[6] === "z") return "AUTHORITY";
  return "uvxy".includes(leader.charAt(6)) ? "HOLDINGS" : "BIBLIOGRAPHIC";
}

/** Leader/18. Only a bibliographic record can have `n`. */
export function omitsPunctuation({ record }: Setting): boolean {
  return record?.leader[18] === "c" || record?.leader[18] === "n";
}
