import type { Phrase } from "../../languages/phrase.js";
import { phrase } from "../../languages/phrase.js";
import { controlValue, dataFields, type MarcRecord, subfieldValue } from "../../marc/record.js";
import { isSeeAlsoTag, isSeeFromTag, mainFields } from "../fields/heading-fields.js";
import { areOnePerScript, isDeleted, isReferenceRecord } from "../records/authority.js";
import { isEstablished } from "./fixed-fields.js";
import { type Problem, problem } from "./problem.js";

const EXPECTED = ["001", "003", "005", "008", "040"];
const NOT_REPEATABLE = [...EXPECTED, "010", "663", "664", "665", "666", "675", "682", "788"];
const REFERENCE_NOTES = ["260", "664", "666"];

/** `$w/3`, and the note that it says stands in for the reference. */
const EXPLAINING_NOTES: Readonly<Record<string, string>> = { c: "663", d: "665" };

/** Which fields an authority record must have, and which it must not. */
export function recordHasItsFields(record: MarcRecord): Problem[] {
  const tags = record.fields.map(({ tag }) => tag);
  if (isDeleted(record)) return noFieldIsRepeated(record, tags);
  return [
    ...headingIsPresent(tags),
    ...noFieldIsRepeated(record, tags),
    ...EXPECTED.filter((tag) => !tags.includes(tag)).map(missing),
    ...fieldsFitKindOfRecord(record, tags),
    ...announcedNotesArePresent(record, tags),
  ];
}

function headingIsPresent(tags: readonly string[]): Problem[] {
  if (tags.some((tag) => tag.startsWith("1"))) return [];
  return [problem("HEADING_MISSING", { tag: "1XX" }, phrase("headingMissing"))];
}

/** All the tags of a heading stand for one place in the record. */
export function slotOf(tag: string): string {
  return /^1[0-8]/.test(tag) ? "1XX" : tag;
}

export function isRepeatable(tag: string): boolean {
  return !["LDR", "1XX", ...NOT_REPEATABLE].includes(slotOf(tag));
}

function noFieldIsRepeated(record: MarcRecord, tags: readonly string[]): Problem[] {
  const groups = tags.map(slotOf);
  const headings = mainFields(record);
  const isOnePerScript = headings.length > 1 && areOnePerScript(headings);
  return [...(isOnePerScript ? [] : ["1XX"]), ...NOT_REPEATABLE]
    .filter((tag) => groups.indexOf(tag) !== groups.lastIndexOf(tag))
    .map((tag) => problem("FIELD_REPEATED", { tag }, phrase("fieldRepeated", tag)));
}

function missing(tag: string): Problem {
  return problem("FIELD_MISSING", { tag }, phrase("fieldMissing", tag));
}

/**
 * 008/09 says whether a heading is established or a reference, and each kind has fields of its own.
 * https://www.loc.gov/marc/authority/ad008.html
 */
function fieldsFitKindOfRecord(record: MarcRecord, tags: readonly string[]): Problem[] {
  const present = [...new Set(tags)];
  if (isEstablished(controlValue(record, "008") ?? "")) {
    return present
      .filter((tag) => REFERENCE_NOTES.includes(tag))
      .map((tag) => notAllowed(tag, phrase("anEstablishedHeading")));
  }
  if (!isReferenceRecord(record)) return [];
  const misplaced = present
    .filter(
      (tag) => isSeeFromTag(tag) || isSeeAlsoTag(tag) || ["087", "360", "663", "665"].includes(tag),
    )
    .map((tag) => notAllowed(tag, phrase("aReference")));
  if (present.some((tag) => REFERENCE_NOTES.includes(tag))) return misplaced;
  return [
    ...misplaced,
    problem("REFERENCE_NOTE_MISSING", { tag: "008", position: 9 }, phrase("referenceNoteMissing")),
  ];
}

function notAllowed(tag: string, kind: Phrase): Problem {
  return problem("FIELD_NOT_ALLOWED", { tag }, phrase("fieldNotAllowed", kind, tag));
}

function announcedNotesArePresent(record: MarcRecord, tags: readonly string[]): Problem[] {
  const codes = dataFields(record, "5").map((field) => subfieldValue(field, "w")?.[3]);
  return Object.entries(EXPLAINING_NOTES)
    .filter(([code, tag]) => codes.includes(code) && !tags.includes(tag))
    .map(([code, tag]) =>
      problem("FIELD_MISSING", { tag }, phrase("explainingNoteMissing", code, tag)),
    );
}
