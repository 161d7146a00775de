import { phrase } from "../../languages/phrase.js";
import { formatField } from "../../marc/field-text.js";
import { partnersOf } from "../../marc/linkage.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { dataFields, occurrenceOf } from "../../marc/record.js";
import { type Problem, problem, type RecordPath } from "../checks/problem.js";
import type { Element } from "../fields/elements.js";
import { elementsOf, isQualifier, keyTextOf } from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { haveSameName, matchKey } from "../headings/keys.js";
import { bareText } from "../headings/marks.js";
import { namesMeeting } from "../meeting/naming.js";
import { isNumberText, numberIn } from "../meeting/ordinals.js";
import { mayBeEarlyYear, yearsInText } from "../meeting/years.js";
import { variantsOf } from "./renaming/rename.js";

/**
 * What may be a slip in the fields that an edit wrote. Other files have numbers in words and years of
 * other calendars, so these are no rules for a record, and the fields that it had are not looked at.
 */
export function doubtsAbout(record: MarcRecord, earlier: readonly MarcRecord[]): Problem[] {
  const known = new Set(earlier.flatMap((one) => dataFields(one).map(formatField)));
  const main = mainField(record);
  const isOwn = (field: DataField): boolean => field === main || !/^[17]/.test(field.tag);
  return dataFields(record)
    .filter((field) => namesMeeting(field) && isOwn(field) && !known.has(formatField(field)))
    .filter((field) => !earlier.some((one) => isFormerlyHeading(field, one)))
    .flatMap((field) => elementsOf(field).flatMap((element) => doubtAbout(element, field, record)));
}

function isFormerlyHeading(field: DataField, earlier: MarcRecord): boolean {
  const former = mainField(earlier);
  return field.tag.startsWith("4") && former !== undefined && haveSameName(field, former);
}

function doubtAbout(element: Element, field: DataField, record: MarcRecord): Problem[] {
  const text = bareText(element);
  const path = (): RecordPath => ({ ...pathOf(field, record), subfield: element.code });
  // A year in the place of the number has a warning of its own.
  const isNumber = isNumberText(text) || numberIn(text) !== undefined || hasYear(text);
  if (element.kind === "NUMBER" && !isNumber)
    return [problem("NUMBER_DOUBTFUL", path(), phrase("numberDoubtful", text))];
  if (element.kind === "DATE" && (!hasYear(text) || /\d{5}/.test(text)))
    return [problem("DATE_DOUBTFUL", path(), phrase("dateDoubtful", text))];
  return [];
}

function hasYear(text: string): boolean {
  return yearsInText(text).length > 0 || (text.match(/\d+/g) ?? []).some(mayBeEarlyYear);
}

/** The fields that said the same as the heading before it was corrected, and have stayed as they were. */
export function leftBehindByHeading(record: MarcRecord, before: MarcRecord): Problem[] {
  const [heading, former] = [mainField(record), mainField(before)];
  if (!heading || !former || haveSameName(heading, former)) return [];
  const old = qualifierOf(former);
  const variants = variantsOf(record).filter(
    (variant) =>
      old !== "" &&
      old !== qualifierOf(heading) &&
      old === qualifierOf(variant) &&
      !haveSameName(variant, former),
  );
  const unchanged = new Set(dataFields(before).map(formatField));
  return [...variants, ...partnersOf(heading, record)]
    .filter((field) => unchanged.has(formatField(field)))
    .map((field) =>
      problem(
        "MAY_BE_OUTDATED",
        pathOf(field, record),
        phrase(field.tag === "880" ? "otherScriptUnchanged" : "qualifierUnchanged"),
      ),
    );
}

function qualifierOf(field: DataField): string {
  return matchKey(keyTextOf(elementsOf(field).filter(isQualifier)));
}

function pathOf(field: DataField, record: MarcRecord): RecordPath {
  return { tag: field.tag, occurrence: occurrenceOf(field, record) };
}
