import { phrase } from "../../languages/phrase.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { dataFields, occurrenceOf } from "../../marc/record.js";
import { isSeeAlsoTag, isSeeFromTag, mainField } from "../fields/heading-fields.js";
import { typeOfHeading } from "../headings/heading-type.js";
import { isDeleted } from "../records/authority.js";
import { controlText, identifiersOf, linkKey, RANKS } from "../records/identifiers.js";
import { nacoKey } from "../records/naco.js";
import { displayValues } from "../text/display-text.js";
import type { Problem } from "./problem.js";
import { problem } from "./problem.js";

/** The variants that only repeat the record's heading, and the see-alsos that lead back to the record. */
export function nothingRefersToItself(record: MarcRecord): Problem[] {
  const heading = mainField(record);
  if (!heading || isDeleted(record)) return [];
  const key = nacoKey(heading);
  const ownNumbers = identifiersOf(record, controlText(record, "001") ?? "")
    .filter(({ rank }) => rank !== RANKS.cancelled)
    .map((identifier) => identifier.key);
  const leadsBack = (field: DataField): boolean => {
    const targets = displayValues(field, "0").map((id) => linkKey(id, record));
    if (targets.length > 0) return targets.some((target) => ownNumbers.includes(target));
    return typeOfHeading(field) === typeOfHeading(heading) && nacoKey(field) === key;
  };
  return dataFields(record).flatMap((field) => {
    const isRepeat = isSeeFromTag(field.tag) && nacoKey(field) === key;
    if (!isRepeat && !(isSeeAlsoTag(field.tag) && leadsBack(field))) return [];
    const path = { tag: field.tag, occurrence: occurrenceOf(field, record) };
    return problem(
      "SELF_REFERENCE",
      path,
      phrase(isRepeat ? "repeatsOwnHeading" : "leadsBackToItself"),
    );
  });
}
