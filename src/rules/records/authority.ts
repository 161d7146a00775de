import {
  controlValue,
  type DataField,
  type Field,
  isDataField,
  type MarcRecord,
  subfieldValues,
} from "../../marc/record.js";
import { carriesText, isMeetingTag } from "../headings/elements.js";
import { contextOf } from "../headings/field-context.js";
import { type Heading, headingOf } from "../headings/heading.js";

export type AuthorityStatus = "ACTIVE" | "OBSOLETE" | "DELETED";

/** Leader/05. `s` (split) and `x` (replaced) are deletions that have successors. */
const STATUSES: Readonly<Record<string, AuthorityStatus>> = {
  d: "DELETED",
  s: "DELETED",
  x: "DELETED",
  o: "OBSOLETE",
};

export function statusOf(record: MarcRecord): AuthorityStatus {
  return STATUSES[record.leader.charAt(5)] ?? "ACTIVE";
}

export function isDeleted(record: MarcRecord): boolean {
  return statusOf(record) === "DELETED";
}

/** Whether an authority record has an X11 or an 087, whatever its 1XX. */
export function concernsMeetings(record: MarcRecord): boolean {
  return record.fields.some(({ tag }) => tag === "087" || isMeetingTag(tag));
}

/** 008/09: the 1XX of a reference record only says where to look, and is not to be used. */
export function isReferenceRecord(record: MarcRecord): boolean {
  return /[bcg]/.test(controlValue(record, "008")?.charAt(9) ?? "");
}

export function isAuthorized(record: MarcRecord): boolean {
  return !isDeleted(record) && !isReferenceRecord(record);
}

export function mainField(record: MarcRecord): DataField | undefined {
  return record.fields.find((field) => holdsHeading(field, isMainTag));
}

/** Some agencies give a record one 1XX for each script. */
export function mainFields(record: MarcRecord): DataField[] {
  return record.fields.filter((field) => holdsHeading(field, isHeadingTag));
}

/** Each says its script or language in `$9` or `$7`, or shows it by its first letter. */
export function areOnePerScript(headings: readonly DataField[]): boolean {
  const scripts = headings.map((field) => {
    const [letter = "A"] = /\p{L}/u.exec(subfieldValues(field, "a").join("")) ?? [];
    const block = /\p{sc=Latin}/u.test(letter) ? 0 : letter.charCodeAt(0) >> 7;
    return subfieldValues(field, "79").join() || block;
  });
  return new Set(scripts).size === headings.length;
}

export function isHeadingTag(tag: string): boolean {
  return tag[0] === "1" && /^1[0-8]\d$/.test(tag);
}

export function mainHeading(record: MarcRecord): Heading | undefined {
  const field = mainField(record);
  return field && headingOf(field, contextOf(record));
}

/** Whether `field` has a tag of the given group, and a heading in it. */
export function holdsHeading(
  field: Field,
  isOfGroup: (tag: string) => boolean,
): field is DataField {
  return isOfGroup(field.tag) && isDataField(field) && field.subfields.some(carriesText);
}

function isMainTag(tag: string): boolean {
  return tag[0] === "1";
}

// A 9 in the middle of a tag marks a local field, which may hold anything.
export function isSeeFromTag(tag: string): boolean {
  return tag[0] === "4" && /^4[0-8]\d$/.test(tag);
}

export function isSeeAlsoTag(tag: string): boolean {
  return tag[0] === "5" && /^5[0-8]\d$/.test(tag);
}

export function isEquivalentTag(tag: string): boolean {
  return tag[0] === "7" && /^7[0-8]\d$/.test(tag) && tag !== "788";
}
