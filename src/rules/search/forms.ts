import { ruleTag } from "../../marc/linkage.js";
import { type DataField, dataFields, type MarcRecord } from "../../marc/record.js";
import { keyText } from "../fields/elements.js";
import { isEquivalentTag, isSeeFromTag, mainField } from "../fields/heading-fields.js";
import { isReferenceRecord } from "../records/authority.js";
import { hasTerm, type Term } from "./query.js";
import { indexWords } from "./search-words.js";

export type MatchedForm = "AUTHORIZED" | "VARIANT" | "EQUIVALENT";

/** Which of its record's names a field is, if it is one. */
export function formOf(field: DataField, record: MarcRecord): MatchedForm | undefined {
  const tag = ruleTag(field);
  if (tag.startsWith("1")) {
    return field === mainField(record) && !isReferenceRecord(record) ? "AUTHORIZED" : "VARIANT";
  }
  if (isSeeFromTag(tag)) return "VARIANT";
  return isEquivalentTag(tag) && field.tag !== "880" ? "EQUIVALENT" : undefined;
}

/** The name that has the most of the terms. Of equals the first, which puts the heading ahead. */
export function closestForm(record: MarcRecord, terms: readonly Term[]): DataField | undefined {
  let best = mainField(record);
  let bestCount = 0;
  for (const field of dataFields(record)) {
    if (!formOf(field, record)) continue;
    const words = indexWords(keyText(field));
    const count = terms.filter((term) => hasTerm(words, term)).length;
    if (count === terms.length) return field;
    if (count > bestCount) [best, bestCount] = [field, count];
  }
  return best;
}
