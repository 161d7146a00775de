import type { DataField, MarcRecord, Subfield } from "../../marc/record.js";
import { subfieldValue } from "../../marc/record.js";
import type { Element } from "../fields/elements.js";
import { elementsOf, isSubdivision } from "../fields/elements.js";
import { isHeadingTag, mainField } from "../fields/heading-fields.js";
import { entryOf } from "../meeting/naming.js";
import type { Reading } from "../resolve/cited-heading.js";
import { citedInField } from "../resolve/cited-heading.js";
import { isSubjectField } from "../resolve/control.js";
import type { Findings, Numbered } from "../resolve/findings.js";
import { authorizedFieldOf } from "../resolve/present-heading.js";
import type { Testimony } from "../resolve/record-number.js";
import { linksIn, linkTo, testimonyOf } from "../resolve/record-number.js";
import { verdictOn } from "../resolve/verdict.js";
import { withAuthorizedForm } from "./authorized-form.js";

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

/** What becomes of a field. It is changed only if the verdict is one record, whose heading may stand in it. */
export function decide<T extends Numbered>(
  field: DataField,
  record: MarcRecord,
  findings: Findings<T>,
): Decision<T> {
  const cited = citedInField(field, record);
  const { status, found, reading, isOfOtherThesaurus } = verdictOn(cited, findings);
  const candidates = found.map(({ authority }) => authority);
  const [match] = found;
  if (isOfOtherThesaurus) return { outcome: "OTHER_THESAURUS", candidates };
  if (status === "AMBIGUOUS" || status === "SPLIT" || status === "CONTRADICTED")
    return { outcome: status, candidates };
  if (!match || !reading) return { outcome: "NOT_FOUND", candidates };

  const { authority } = match;
  const linksThat = (testimony: Testimony): Subfield[] =>
    linksIn(cited).filter(
      (link) => link.code === "0" && testimonyOf(link, cited, authority, findings) === testimony,
    );
  const [isLinked, outdated] = [linksThat("AGREES").length > 0, linksThat("IS_OUTDATED")];
  if (
    status === "VARIANT" &&
    !isLinked &&
    outdated.length === 0 &&
    isBareAcronym(reading, authority)
  )
    return { outcome: "AMBIGUOUS", candidates };
  const form = authorizedFieldOf(match);
  if (!form || !fits(form, field, reading)) return { outcome: "OTHER_KIND", candidates };

  const corrected = withAuthorizedForm(
    { field, record, elements: reading.elements },
    form,
    authority.record,
  );
  // A catalogue that controls the field by the bare meeting's number would drop the title.
  const lacksLink = !isLinked && !leavesTitle(reading);
  if (corrected === field && !lacksLink && outdated.length === 0)
    return { outcome: "IN_ORDER", candidates };
  const subfields = corrected.subfields.filter((subfield) => !outdated.includes(subfield));
  if (lacksLink) subfields.push({ code: "0", value: linkTo(authority) });
  const outcome = status === "REPLACED" ? "REPLACED" : corrected === field ? "LINKED" : "CORRECTED";
  return { outcome, candidates, field: { ...corrected, subfields } };
}

function leavesTitle({ rest }: Reading): boolean {
  return rest.some(({ code }) => code === "t");
}

/** A name of another kind needs another tag, a main entry with a title needs a 240, and only a subject has subdivisions. */
function fits(form: DataField, field: DataField, reading: Reading): boolean {
  const parts = elementsOf(form);
  const hasTitle = (some: readonly Element[]): boolean => some.some(({ kind }) => kind === "TITLE");
  return (
    entryOf(form) === entryOf(field) &&
    (isSubjectField(field) || !parts.some(isSubdivision)) &&
    (!hasTitle(parts) ||
      hasTitle(reading.elements) ||
      (!isHeadingTag(field.tag) && !leavesTitle(reading)))
  );
}

/** "ICML" may be a variant of the only meeting of its series that is held, and mean any other. It is too little to rewrite a field on. */
function isBareAcronym({ text }: Reading, { record }: Numbered): boolean {
  const form = mainField(record);
  return !/[\s\d]/.test(text) && form !== undefined && subfieldValue(form, "d") !== undefined;
}
