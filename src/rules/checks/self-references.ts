import type { DataField, MarcRecord } from "../../marc/record.js";
import { dataFields, occurrenceOf } from "../../marc/record.js";
import { isSeeAlsoTag, isSeeFromTag, mainField } from "../fields/heading-fields.js";
import { typeOfHeading } from "../headings/heading-type.js";
import { isDeleted } from "../records/authority.js";
import { controlText, identifiersOf, linkKey, RANKS } from "../records/identifiers.js";
import { nacoKey } from "../records/naco.js";
import { displayValues } from "../text/display-text.js";
import { phrase } from "../text/language.js";
import type { Problem } from "./problem.js";
import { problem } from "./problem.js";

export const REPEATS_OWN_HEADING = phrase(
  "This variant is the record's own heading, but for case, accents and punctuation. Remove it.",
  "Cette variante est la vedette de la notice, à la casse, aux accents et à la ponctuation près. Retirez-la.",
);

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
    const place = { tag: field.tag, occurrence: occurrenceOf(field, record) };
    return isRepeat
      ? problem("SELF_REFERENCE", place, REPEATS_OWN_HEADING.EN, REPEATS_OWN_HEADING.FR)
      : problem(
          "SELF_REFERENCE",
          place,
          "This see-also leads back to its own record. Correct it, or remove it.",
          "Ce « voir aussi » ramène à sa propre notice. Corrigez-le, ou retirez-le.",
        );
  });
}
