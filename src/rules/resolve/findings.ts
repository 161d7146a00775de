import type { DataField } from "../../marc/record.js";
import type { RecordWithId } from "../links/references.js";
import { isDeleted } from "../records/authority.js";
import type { HeadingRole } from "../records/names.js";

export interface Numbered extends RecordWithId {
  readonly controlNumber: string;
}

export interface Namesake<T> {
  readonly authority: T;
  readonly role: HeadingRole;
  readonly field: DataField;
}

/** All that a verdict may ask of the authority file. */
export interface Findings<T extends Numbered> {
  /** The names that have the match key of a text. */
  readonly namesakesOf: (text: string) => readonly Namesake<T>[];
  readonly recordNumbered: (identifier: string) => T | undefined;
  readonly successorsOf: (deleted: T) => readonly T[];
  /** The headings of a record's earlier versions. */
  readonly formerHeadingsOf: (authority: T) => readonly DataField[];
}

/** The record itself, or else those that have replaced it. */
export function recordsInUseFor<T extends Numbered>(
  authority: T,
  { successorsOf }: Findings<T>,
): readonly T[] {
  return isDeleted(authority.record) ? successorsOf(authority) : [authority];
}

export function oneForEachRecord<T extends { readonly authority: { readonly id: number } }>(
  found: readonly T[],
): T[] {
  const seen = new Set<number>();
  return found.filter(({ authority: { id } }) => !seen.has(id) && seen.add(id));
}
