import { type StoredRecord, toStoredRecord } from "./stored-record.js";

/** All that most lists show of a name and of the record that it leads to. Its displays have `ANY_DASH`. */
export interface Summary {
  readonly display: string;
  readonly authorityId: number;
  readonly authorityDisplay: string;
}

/** The last columns of a row that is read as an array, which `pg` makes far more quickly than an object. */
export type ContentColumns = [
  /** Empty where it is the same as the next. */
  display: string,
  authorityDisplay: string,
  controlNumber: string,
  version: number,
  marc: string | null,
];

export const CONTENT_COLUMNS = "display, authority_display, a.control_number, a.version, a.marc";

/** In place of the two displays, for a statement that is to give every record. */
export const NO_DISPLAYS = "null::text as display, null::text as authority_display";

export function displayOfAuthority(id: string): string {
  return `(select display from headings own where own.authority_id = ${id} and own.role = 'HEADING')`;
}

export const RECORD_UNLESS_DISPLAYED = `
  left join lateral (
    select * from records where id = authority_id and (display is null or authority_display is null) limit 1
  ) a on true`;

export function contentOf(
  id: number,
  [display, authorityDisplay, controlNumber, version, marc]: ContentColumns,
): StoredRecord | Summary {
  return marc === null
    ? { display: display || authorityDisplay, authorityId: id, authorityDisplay }
    : toStoredRecord({ id, control_number: controlNumber, version, marc });
}
