import type { DataField, Field, MarcRecord } from "../../marc/record.js";
import { isDataField } from "../../marc/record.js";
import { carriesText } from "./elements.js";

export function mainField(record: MarcRecord): DataField | undefined {
  return record.fields.find((field) => holdsHeading(field, isMainTag));
}

/** Some agencies give a record one 1XX for each script. */
export function mainFields(record: MarcRecord): DataField[] {
  return record.fields.filter((field) => holdsHeading(field, isHeadingTag));
}

export function isHeadingTag(tag: string): boolean {
  return tag[0] === "1" && /^1[0-8]\d$/.test(tag);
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
