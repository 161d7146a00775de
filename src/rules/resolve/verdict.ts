import type { DataField } from "../../marc/record.js";
import { keyText } from "../fields/elements.js";
import { isHeadingTag, mainField } from "../fields/heading-fields.js";
import { filingKey } from "../headings/keys.js";
import type { RecordWithId } from "../links/references.js";
import { isDeleted, isReferenceRecord } from "../records/authority.js";
import type { HeadingRole } from "../records/names.js";
import type { CitedHeading } from "./cited-heading.js";

export interface Named<T extends RecordWithId> {
  readonly authority: T;
  readonly field: DataField | undefined;
}

export interface Evidence<T extends RecordWithId> {
  /** The record that a `$0` of the heading leads to. */
  readonly numbered: T | undefined;
  /** For each of the heading's readings, the names that have its match key. */
  readonly namesakes: readonly (readonly (Named<T> & {
    readonly role: HeadingRole;
    readonly field: DataField;
  })[])[];
  readonly successorsOf: (deleted: T) => readonly T[];
}

/** What is held under the match keys and identifiers of some headings. */
export interface Findings<T extends RecordWithId> {
  readonly namesakesOf: (reading: string) => Evidence<T>["namesakes"][number];
  readonly recordNumbered: (identifier: string) => T | undefined;
  readonly successorsOf: Evidence<T>["successorsOf"];
}

export interface Verdict<T extends RecordWithId> {
  readonly status: "AUTHORIZED" | "VARIANT" | "REPLACED" | "NOT_FOUND";
  /** One for each record that has the name, or that replaces the one that had it. */
  readonly found: readonly Named<T>[];
  readonly numbered: T | undefined;
}

/**
 * Only the same match key resolves a heading. A `$0` chooses among the records that have it, but
 * does not count against the text: a number copied from the 9th meeting does not make it the 10th.
 */
export function verdictOn<T extends RecordWithId>(
  cited: CitedHeading,
  { numbered, namesakes, successorsOf }: Evidence<T>,
): Verdict<T> {
  const verdict = (status: Verdict<T>["status"], found: readonly Named<T>[]): Verdict<T> => ({
    status,
    found: oneForEachRecord(found),
    numbered,
  });
  const replacing = (gone: readonly T[]): Named<T>[] =>
    gone
      .flatMap(successorsOf)
      .map((authority) => ({ authority, field: mainField(authority.record) }));

  for (const [at, all] of namesakes.entries()) {
    const chosen = all.filter(({ authority }) => authority.id === numbered?.id);
    const usable = (chosen.length > 0 ? chosen : all).filter(
      ({ authority }) => !isReferenceRecord(authority.record),
    );
    const [authorized, variants, deleted] = ["HEADING", "SEE_FROM", "DELETED"].map((role) =>
      usable.filter((name) => roleOf(name) === role),
    ) as [typeof usable, typeof usable, typeof usable];
    // "S.E.G." and "SEG" have one match key, and one can be the variant of the other.
    const isAsWritten = ({ field }: { field: DataField }): boolean =>
      filingKey(keyText(field)) === filingKey(cited.readings[at] ?? "");
    const closest = (names: typeof usable): typeof usable =>
      names.some(isAsWritten) ? names.filter(isAsWritten) : names;
    if (authorized.some(isAsWritten) || (authorized.length > 0 && !variants.some(isAsWritten))) {
      return verdict("AUTHORIZED", closest(authorized));
    }
    const successors = replacing(deleted.map(({ authority }) => authority));
    if (successors.length > 0) return verdict("REPLACED", successors);
    if (variants.length > 0) return verdict("VARIANT", closest(variants));
  }
  const successors = numbered && isDeleted(numbered.record) ? replacing([numbered]) : [];
  return verdict(successors.length > 0 ? "REPLACED" : "NOT_FOUND", successors);
}

// Where a record has one 1XX for each script, all of them are authorized.
function roleOf({ role, field }: { role: HeadingRole; field: DataField }): HeadingRole {
  return role === "SEE_FROM" && isHeadingTag(field.tag) ? "HEADING" : role;
}

export function oneForEachRecord<T extends { readonly authority: { readonly id: number } }>(
  found: readonly T[],
): T[] {
  return found.filter(
    ({ authority }, at) => found.findIndex((one) => one.authority.id === authority.id) === at,
  );
}
