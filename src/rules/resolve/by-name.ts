import type { DataField } from "../../marc/record.js";
import { keyText } from "../fields/elements.js";
import { isHeadingTag, mainField } from "../fields/heading-fields.js";
import { filingKey, matchKey } from "../headings/keys.js";
import { isFormerHeading } from "../links/tracing.js";
import { isDeleted, isReferenceRecord } from "../records/authority.js";
import type { HeadingRole } from "../records/names.js";
import {
  type Findings,
  type Namesake,
  type Numbered,
  oneForEachRecord,
  recordsInUseFor,
} from "./findings.js";

export interface Named<T> {
  readonly authority: T;
  readonly field: DataField | undefined;
}

/** The records that have a name, or that replace the one that had it. There is at least one. */
export interface Bearers<T> {
  readonly kind: "AUTHORIZED" | "VARIANT" | "REPLACED" | "SPLIT";
  readonly found: readonly Named<T>[];
}

/**
 * Only the same match key counts. The records that the heading's numbers name are preferred to others
 * of that name, and they also answer to the headings that they once had.
 */
export function bearersOf<T extends Numbered>(
  text: string,
  numbered: readonly T[],
  findings: Findings<T>,
): Bearers<T> | undefined {
  const all = findings
    .namesakesOf(text)
    .filter(({ authority }) => !isReferenceRecord(authority.record));
  for (const authority of numbered) {
    const ids = [authority, ...recordsInUseFor(authority, findings)].map(({ id }) => id);
    const own = all.filter((name) => ids.includes(name.authority.id));
    const bearers =
      bestOf(own, text, findings) ?? bestOf(formerNames(authority, text, findings), text, findings);
    if (bearers) return bearers;
  }
  return bestOf(all, text, findings);
}

/** A file may change a heading and keep no variant for the old one. */
function formerNames<T extends Numbered>(
  authority: T,
  text: string,
  { formerHeadingsOf }: Findings<T>,
): Namesake<T>[] {
  const [key, role] = [
    matchKey(text),
    isDeleted(authority.record) ? "DELETED" : "SEE_FROM",
  ] as const;
  return formerHeadingsOf(authority)
    .filter((field) => matchKey(keyText(field)) === key)
    .map((field) => ({ authority, role, field: { ...field, tag: `4${field.tag.slice(1)}` } }));
}

function bestOf<T extends Numbered>(
  names: readonly Namesake<T>[],
  text: string,
  { successorsOf }: Findings<T>,
): Bearers<T> | undefined {
  const withRole = (role: HeadingRole): Namesake<T>[] =>
    names.filter((name) => roleOf(name) === role);
  const [authorized, variants, deleted] = [
    withRole("HEADING"),
    withRole("SEE_FROM"),
    withRole("DELETED"),
  ];
  // "S.E.G." and "SEG" have one match key, and one can be the variant of the other.
  const isAsWritten = ({ field }: Namesake<T>): boolean =>
    filingKey(keyText(field)) === filingKey(text);
  const closest = (some: Namesake<T>[]): Named<T>[] =>
    some.length > 1
      ? oneForEachRecord(some.some(isAsWritten) ? some.filter(isAsWritten) : some)
      : some;
  if (authorized.length > 0 && (!variants.some(isAsWritten) || authorized.some(isAsWritten)))
    return { kind: "AUTHORIZED", found: closest(authorized) };
  // Catalogues were told to use a former heading, so it means that record, whoever else has it as a variant.
  const former = variants.filter(({ field }) => isFormerHeading(field));
  const meant = former.length > 0 ? former : variants;
  return (
    replacing(
      deleted.map(({ authority }) => authority),
      successorsOf,
    ) ?? (meant.length > 0 ? { kind: "VARIANT", found: closest(meant) } : undefined)
  );
}

export function replacing<T extends Numbered>(
  deleted: readonly T[],
  successorsOf: Findings<T>["successorsOf"],
): Bearers<T> | undefined {
  const found = oneForEachRecord(deleted.flatMap(successorsOf).map(underOwnHeading));
  // Leader/05 `s` is a split, even if only one of the successors is held.
  const isSplit = found.length > 1 || deleted.some(({ record }) => record.leader[5] === "s");
  return found.length > 0 ? { kind: isSplit ? "SPLIT" : "REPLACED", found } : undefined;
}

export function underOwnHeading<T extends Numbered>(authority: T): Named<T> {
  return { authority, field: mainField(authority.record) };
}

// Where a record has one 1XX for each script, all of them are authorized.
function roleOf({ role, field }: Namesake<unknown>): HeadingRole {
  return role === "SEE_FROM" && isHeadingTag(field.tag) ? "HEADING" : role;
}
