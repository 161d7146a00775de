import type { MarcRecord } from "../../marc/record.js";
import { tokenize } from "../citations/reading/tokens.js";
import { type Element, elementsOf } from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { parseDisplay } from "../headings/parsing/parse.js";
import { compareMeetings, type Meeting, meetingIn } from "../meeting/meeting.js";
import { isReferenceRecord } from "../records/authority.js";
import { namesOf } from "../records/names.js";
import type { Reading } from "./cited-heading.js";

/**
 * Whether a name that no record has is this record's meeting in other words. The two must have a
 * distinctive word in common, and the same year or number with no difference in the other, or else
 * neither a year nor a number. So a number copied from the 9th meeting does not make it the 10th,
 * and a series is never taken for one of its meetings.
 */
export function isInOtherWords({ text, elements: coded }: Reading, record: MarcRecord): boolean {
  const main = mainField(record);
  if (!main || isReferenceRecord(record)) return false;
  // Some catalogues have the whole heading in `$a`.
  const parsed = coded.length === 1 ? parseDisplay(text) : undefined;
  const [elements, own] = [parsed ? elementsOf(parsed) : coded, elementsOf(main)];
  const [cited, held] = [meetingIn(elements), meetingIn(own, record)];
  if (!cited.isWhole || !held.isWhole || countUnits(elements) > countUnits(own)) return false;
  return areOfOneTime(cited, held) && sharesDistinctiveWord(elements, record);
}

/** Whether one of the record's names has a word of this name that says more than "conference" or "national" does. */
export function sharesDistinctiveWord(elements: readonly Element[], record: MarcRecord): boolean {
  const words = namesOf(record)
    .filter(({ role }) => role === "HEADING" || role === "SEE_FROM")
    .flatMap((name) => distinctiveWords(meetingIn(name.elements)));
  return distinctiveWords(meetingIn(elements)).some((word) => words.includes(word));
}

function areOfOneTime(one: Meeting, other: Meeting): boolean {
  const agreements = compareMeetings(one, other);
  if (agreements.includes(false)) return false;
  return agreements.includes(true) || (one.isSeries && other.isSeries);
}

function distinctiveWords({ name = "" }: Meeting): string[] {
  return tokenize(name).flatMap(({ kind, stem }) => (kind === "NAME" ? stem : []));
}

function countUnits(elements: readonly Element[]): number {
  return elements.filter(({ kind }) => kind === "SUBORDINATE_UNIT").length;
}
