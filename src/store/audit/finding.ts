import type { StoredRecord } from "../rows/stored-record.js";

export type FindingKind =
  | "DUPLICATE_RECORD"
  | "LIKELY_DUPLICATE"
  | "HEADING_CONFLICT"
  | "VARIANT_CONFLICT"
  | "LINK_TO_NOTHING"
  | "LINK_TO_DELETED"
  | "CONTRADICTORY_LINKS"
  | "WORK_HEADING_VARIANT"
  | "WORK_HEADING_REPLACED"
  | "WORK_HEADING_CONTRADICTED"
  | "WORK_HEADING_UNKNOWN";

export interface Finding {
  readonly kind: FindingKind;
  /** The record that has the field. */
  readonly holder: StoredRecord;
  readonly position: number;
  readonly other: StoredRecord | undefined;
  /** A shared number is all that makes the two a likely duplicate. */
  readonly isByNumber?: boolean;
}
