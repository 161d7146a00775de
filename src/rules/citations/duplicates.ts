import type { DataField, MarcRecord } from "../../marc/record.js";
import type { Element } from "../fields/elements.js";
import {
  elementsOf,
  isParenthesized,
  isQualifier,
  keyText,
  keyTextOf,
} from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { haveSameName, matchKey } from "../headings/keys.js";
import { foldedTextOf } from "../headings/words.js";
import { compareMeetings, meetingIn, placesIn } from "../meeting/meeting.js";
import { isReferenceRecord } from "../records/authority.js";
import { areInOneFile } from "../records/naco.js";
import { namesOf } from "../records/names.js";
import { proposeHeading } from "./drafts/proposal.js";

/**
 * Whether two records of much the same name are probably of one meeting: they are in one file of names,
 * they say nothing different of its number, year and place, and neither is a series, a unit or a work
 * unless both are. Records that are linked to each other are known to be two.
 */
export function mayBeOneMeeting(one: MarcRecord, other: MarcRecord): boolean {
  const [own, theirs] = [mainField(one), mainField(other)];
  if (
    !own ||
    !theirs ||
    !areInOneFile(one, other) ||
    isReferenceRecord(one) ||
    isReferenceRecord(other)
  )
    return false;
  if (areLinked(one, other)) return false;
  if (haveSameName(own, theirs)) return true;
  const [first, second] = [recoded(own), recoded(theirs)];
  if (restOf(first) !== restOf(second)) return false;
  const agreements = compareMeetings(meetingIn(first, one), meetingIn(second, other));
  if (agreements.includes(false)) return false;
  const isUnqualified = !first.some(isQualifier) && !second.some(isQualifier);
  if (isUnqualified) return bracketsOf(first) === bracketsOf(second);
  if (!first.some(isQualifier) || !second.some(isQualifier)) return false;
  // One name may meet in several places in a year, and a place may have a name in each language.
  return agreements.every(Boolean) || (agreements.includes(true) && mayShareTown(first, second));
}

export function areLinked(one: MarcRecord, other: MarcRecord): boolean {
  return pointsAt(one, mainField(other)) || pointsAt(other, mainField(one));
}

function pointsAt(record: MarcRecord, heading: DataField | undefined): boolean {
  return namesOf(record).some(
    ({ role, field }) =>
      (role === "SEE_ALSO" || role === "EQUIVALENT") &&
      heading !== undefined &&
      haveSameName(field, heading),
  );
}

/** A cataloguer may have put the whole heading into `$a`, or the name as a title page has it: "33rd Congress". */
function recoded(field: DataField): Element[] {
  const elements = elementsOf(field);
  const proposed =
    elements.length === 1 ? proposeHeading(keyText(field), "eng")?.heading : undefined;
  return proposed?.segments.some(isQualifier) ? elementsOf(proposed.field) : elements;
}

/** Its units, title and subdivisions. */
function restOf(elements: readonly Element[]): string {
  const rest = elements.filter(
    (element) => !isParenthesized(element) && !/^(?:NAME|JURISDICTION)$/.test(element.kind),
  );
  return matchKey(keyTextOf(rest));
}

/** What was added to a series' name on purpose, to tell it from another. */
function bracketsOf(elements: readonly Element[]): string {
  return matchKey(keyTextOf(elements).match(/\(.*\)/)?.[0] ?? "");
}

function mayShareTown(...headings: (readonly Element[])[]): boolean {
  const [one = [], other = []] = headings.map(
    (elements) => foldedTextOf(placesIn(elements).join(" ")).words,
  );
  return (
    one.length === 0 ||
    other.length === 0 ||
    other.includes(one[0] ?? "") ||
    one.includes(other[0] ?? "")
  );
}
