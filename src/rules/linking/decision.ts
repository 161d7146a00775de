import type { DataField, Subfield } from "../../marc/record.js";
import { subfieldValue } from "../../marc/record.js";
import type { Element } from "../fields/elements.js";
import { elementsOf, isSubdivision } from "../fields/elements.js";
import { isHeadingTag, mainField } from "../fields/heading-fields.js";
import { entryOf } from "../meeting/naming.js";
import { isDeleted } from "../records/authority.js";
import type { Findings, Named } from "../resolve/verdict.js";
import { oneForEachRecord, verdictOn } from "../resolve/verdict.js";
import { isSubjectField } from "../works/cited-meetings.js";
import { withAuthorizedForm } from "./authorized-form.js";
import type { CatalogueHeading, Extent } from "./catalogue-heading.js";
import { mayControl } from "./catalogue-heading.js";
import type { Numbered, Testimony } from "./record-number.js";
import { keyOfLink, linkTo, testimonyOf } from "./record-number.js";

export const CHANGES = ["LINKED", "CORRECTED", "REPLACED"] as const;
export const REASONS_TO_LEAVE = [
  "AMBIGUOUS",
  "SPLIT",
  "CONTRADICTED",
  "OTHER_KIND",
  "OTHER_THESAURUS",
  "NOT_FOUND",
] as const;

export type Decision<T> = { readonly candidates: readonly T[] } & (
  | { readonly outcome: (typeof CHANGES)[number]; readonly field: DataField }
  | { readonly outcome: (typeof REASONS_TO_LEAVE)[number] | "IN_ORDER" }
);

/** What becomes of a heading. It is changed only if its text leads to one record, and no `$0` says otherwise. */
export function decide<T extends Numbered>(
  heading: CatalogueHeading,
  findings: Findings<T>,
): Decision<T> {
  const { field, extents, identifiers } = heading;
  const numbered = identifiers
    .flatMap((key) => findings.recordNumbered(key) ?? [])
    .filter(({ record }) => mayControl(record, field));
  for (const extent of extents) {
    const namesakes = findings
      .namesakesOf(extent.text)
      .filter(({ authority }) => mayControl(authority.record, field));
    const { status, found } = verdictOn(
      { readings: [extent.text], identifiers },
      {
        numbered: numbered.find(({ id }) => namesakes.some(({ authority }) => authority.id === id)),
        namesakes: [namesakes],
        successorsOf: findings.successorsOf,
      },
    );
    const [match, rival] = found;
    if (!match) continue;
    const candidates = found.map(({ authority }) => authority);
    const isReplaced = status === "REPLACED";
    // Leader/05 `s` is a split, even if only one of the successors is held.
    if (
      isReplaced &&
      (rival || namesakes.some(({ authority }) => authority.record.leader[5] === "s"))
    )
      return { outcome: "SPLIT", candidates };
    if (
      rival ||
      (status === "VARIANT" &&
        isBareAcronym(extent, match.authority) &&
        numbered[0]?.id !== match.authority.id)
    )
      return { outcome: "AMBIGUOUS", candidates };
    return control(extent, match, isReplaced, findings);
  }
  return whyUnmatched(heading, numbered, findings);
}

function control<T extends Numbered>(
  extent: Extent,
  { authority, field: matched }: Named<T>,
  isReplaced: boolean,
  findings: Findings<T>,
): Decision<T> {
  const { field, record } = extent;
  const candidates = [authority];
  const form = matched && isHeadingTag(matched.tag) ? matched : mainField(authority.record);
  if (!form || !fits(form, extent)) return { outcome: "OTHER_KIND", candidates };

  const links = field.subfields.filter(({ code, value }) => code === "0" && value.trim() !== "");
  const linksThat = (testimony: Testimony): Subfield[] =>
    links.filter(({ value }) => testimonyOf(value, record, authority, findings) === testimony);
  const [isLinked, outdated] = [linksThat("AGREES").length > 0, linksThat("IS_OUTDATED")];
  // Beside a $0 that agrees, that of another file names an equivalent.
  const contrary = [...linksThat("CONTRADICTS"), ...(isLinked ? [] : linksThat("NAMES_ANOTHER"))];
  if (contrary.length > 0) {
    const named = contrary.flatMap(
      ({ value }) => findings.recordNumbered(keyOfLink(value, record)) ?? [],
    );
    return { outcome: "CONTRADICTED", candidates: [authority, ...named] };
  }

  const corrected = withAuthorizedForm(extent, form, authority.record);
  if (corrected === field && isLinked && outdated.length === 0)
    return { outcome: "IN_ORDER", candidates };
  const subfields = corrected.subfields.filter((subfield) => !outdated.includes(subfield));
  if (!isLinked) subfields.push({ code: "0", value: linkTo(authority) });
  const outcome = isReplaced ? "REPLACED" : corrected === field ? "LINKED" : "CORRECTED";
  return { outcome, candidates, field: { ...corrected, subfields } };
}

/** A name of another kind needs another tag, a main entry with a title needs a 240, and only a subject has subdivisions. */
function fits(form: DataField, { field, elements }: Extent): boolean {
  const parts = elementsOf(form);
  const hasTitle = (some: readonly Element[]): boolean => some.some(({ kind }) => kind === "TITLE");
  const keepsItsTitle = !hasTitle(elements) && hasTitle(elementsOf(field, "BIBLIOGRAPHIC"));
  return (
    entryOf(form) === entryOf(field) &&
    (isSubjectField(field) || !parts.some(isSubdivision)) &&
    (!hasTitle(parts) || hasTitle(elements) || (!isHeadingTag(field.tag) && !keepsItsTitle))
  );
}

/** "ICML" may be a variant of the only meeting of its series that is held, and mean any other. */
function isBareAcronym({ text }: Extent, { record }: Numbered): boolean {
  const form = mainField(record);
  return !/[\s\d]/.test(text) && form !== undefined && subfieldValue(form, "d") !== undefined;
}

function whyUnmatched<T extends Numbered>(
  { field, readings }: CatalogueHeading,
  numbered: readonly T[],
  { namesakesOf, successorsOf }: Findings<T>,
): Decision<T> {
  const named = numbered.flatMap((one) => (isDeleted(one.record) ? successorsOf(one) : one));
  if (named.length > 0) return { outcome: "CONTRADICTED", candidates: [...new Set(named)] };
  const foreign = readings
    .flatMap(namesakesOf)
    .filter(({ role, authority }) => role !== "SEE_ALSO" && !mayControl(authority.record, field));
  if (foreign.length === 0) return { outcome: "NOT_FOUND", candidates: [] };
  const candidates = oneForEachRecord(foreign).map(({ authority }) => authority);
  return { outcome: "OTHER_THESAURUS", candidates };
}
