import { ruleTag } from "../../marc/linkage.js";
import { type DataField, type Field, isDataField, type MarcRecord } from "../../marc/record.js";
import { type Element, elementsOf, keyTextOf } from "../fields/elements.js";
import {
  isEquivalentTag,
  isHeadingTag,
  isSeeAlsoTag,
  isSeeFromTag,
  mainField,
} from "../fields/heading-fields.js";
import { type FoldedText, foldedTextOf } from "../headings/words.js";

export type NameRole = "HEADING" | "SEE_FROM" | "SEE_ALSO" | "EQUIVALENT";

/** `DELETED` is the heading of a deleted record. */
export type HeadingRole = NameRole | "DELETED";

/** A 1XX, 4XX, 5XX or 7XX, taken apart once for all that is derived from it. */
export interface Name {
  readonly field: DataField;
  /** The field's index in the record. */
  readonly position: number;
  readonly role: NameRole;
  readonly elements: readonly Element[];
  readonly folded: FoldedText;
}

export function namesOf(record: MarcRecord): Name[] {
  const main = mainField(record);
  const names: Name[] = [];
  record.fields.forEach((field, position) => {
    const role = field === main ? "HEADING" : roleOf(field);
    if (!role || !isDataField(field)) return;
    const elements = elementsOf(field);
    names.push({ field, position, role, elements, folded: foldedTextOf(keyTextOf(elements)) });
  });
  return names;
}

// The heading or a variant in another script is one more way in to the record.
function roleOf(field: Field): NameRole | undefined {
  const { tag } = field;
  if (tag === "880") return /^[14][0-8]/.test(ruleTag(field)) ? "SEE_FROM" : undefined;
  if (isSeeFromTag(tag) || isHeadingTag(tag)) return "SEE_FROM";
  if (isSeeAlsoTag(tag)) return "SEE_ALSO";
  return isEquivalentTag(tag) ? "EQUIVALENT" : undefined;
}
