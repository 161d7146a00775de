import type { DataField, MarcRecord } from "../../marc/record.js";
import { isDataField } from "../../marc/record.js";
import { contextOf } from "../../rules/fields/field-context.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import type { Heading } from "../../rules/headings/heading.js";
import { ANY_DASH, displayHeading, headingOf, withDash } from "../../rules/headings/heading.js";
import { remembered } from "../session/session.js";
import { visiblePosition } from "../session/visibility.js";
import type { Authority } from "./records.js";
import { catchingUp, loadAuthority, loadVersion } from "./records.js";

/** A name as a list gives it: enough to show it, and to find its field on demand. */
export interface ListedName {
  readonly authorityId: number;
  /** Of the field in the stored record. Undefined for the record's own heading. */
  readonly position: number | undefined;
  /** With `ANY_DASH`. */
  readonly display: string;
}

export type AnyHeading = Heading | ListedName;

export interface NameInRecord {
  readonly heading: Heading;
  readonly record: MarcRecord;
}

export function nameInRecord(field: DataField, record: MarcRecord): NameInRecord {
  return { heading: headingOf(field, contextOf(record)), record };
}

export function displayOf(name: AnyHeading, dash: string): string {
  return "display" in name ? withDash(name.display, dash) : displayHeading(name, dash);
}

/** The field behind a listed name, from the version of its record that the list saw. */
export const loadName = remembered(
  ({ authorityId, position, display }: ListedName) => `${authorityId} ${position} ${display}`,
  async (session, listed): Promise<NameInRecord> => {
    let authority: Authority | undefined = await loadAuthority(session, listed.authorityId);
    while (authority) {
      const name = nameAt(authority, listed.position);
      if (name && displayHeading(name.heading, ANY_DASH) === listed.display) return name;
      authority = await loadVersion(session, authority, authority.version - 1);
    }
    throw catchingUp();
  },
);

function nameAt(authority: Authority, position: number | undefined): NameInRecord | undefined {
  const { record } = authority;
  const field =
    position === undefined
      ? mainField(record)
      : record.fields[visiblePosition(authority, position)];
  return field && isDataField(field) ? nameInRecord(field, record) : undefined;
}
