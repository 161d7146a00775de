import type { DataField, MarcRecord } from "../../marc/record.js";
import { subfieldValue, subfieldValues } from "../../marc/record.js";
import type { Element } from "../fields/elements.js";
import { elementsOf, isSubdivision } from "../fields/elements.js";
import { isHeadingTag, mainField } from "../fields/heading-fields.js";
import { entryOf } from "../meeting/naming.js";
import type { Reading } from "../resolve/cited-heading.js";
import { citedInField } from "../resolve/cited-heading.js";
import { isSubjectField, thesaurusNamedIn } from "../resolve/control.js";
import type { Findings, Numbered } from "../resolve/findings.js";
import { authorizedFieldOf } from "../resolve/present-heading.js";
import { verdictOn } from "../resolve/verdict.js";
import { withAuthorizedForm } from "./authorized-form.js";
import { type ForbiddenUse, forbiddenUseOf } from "./heading-use.js";
import { leavesTitle, type NumberOptions, renumber } from "./numbers.js";

export type Change = "LINKED" | "CORRECTED" | "REPLACED";
export type ReasonToLeave =
  | ForbiddenUse
  | "PROTECTED"
  | "AMBIGUOUS"
  | "SPLIT"
  | "CONTRADICTED"
  | "OTHER_KIND"
  | "OTHER_THESAURUS"
  | "NOT_FOUND";

export type Decision<T> = { readonly candidates: readonly T[] } & (
  | { readonly outcome: Change; readonly field: DataField }
  | { readonly outcome: ReasonToLeave | "IN_ORDER" }
);

/** What becomes of a field. It is changed only if the verdict is one record, whose heading may stand in it. */
export function decide<T extends Numbered>(
  field: DataField,
  record: MarcRecord,
  findings: Findings<T>,
  options: NumberOptions,
): Decision<T> {
  // Alma's mark for a heading that no job may touch.
  if (subfieldValues(field, "9").some((value) => /^\s*no_linkage\W*$/i.test(value)))
    return { outcome: "PROTECTED", candidates: [] };
  const cited = citedInField(field, record);
  const { status, found, reading, isOfOtherThesaurus } = verdictOn(cited, findings);
  const candidates = found.map(({ authority }) => authority);
  const [match] = found;
  const forbidden = match && forbiddenUseOf(match.authority.record, field);
  if (isOfOtherThesaurus)
    return { outcome: (!thesaurusNamedIn(field) && forbidden) || "OTHER_THESAURUS", candidates };
  if (status === "AMBIGUOUS" || status === "SPLIT" || status === "CONTRADICTED")
    return { outcome: status, candidates };
  if (!match || !reading) return { outcome: "NOT_FOUND", candidates };
  if (forbidden) return { outcome: forbidden, candidates };

  const { authority } = match;
  const target = { authority, reading, isSuccessor: status === "REPLACED" };
  const { replacements, added, isVouchedFor } = renumber(cited, target, findings, options);
  if (status === "VARIANT" && !isVouchedFor && isBareAcronym(reading, authority))
    return { outcome: "AMBIGUOUS", candidates };
  const form = authorizedFieldOf(match);
  if (!form || !fits(form, field, reading)) return { outcome: "OTHER_KIND", candidates };

  const corrected = withAuthorizedForm(
    { field, record, elements: reading.elements },
    form,
    authority.record,
  );
  if (corrected === field && !added && replacements.size === 0)
    return { outcome: "IN_ORDER", candidates };
  const subfields = corrected.subfields
    .flatMap((one) => (replacements.has(one) ? (replacements.get(one) ?? []) : one))
    .concat(added ?? []);
  const outcome = status === "REPLACED" ? "REPLACED" : corrected === field ? "LINKED" : "CORRECTED";
  return { outcome, candidates, field: { ...corrected, subfields } };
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
