import { ruleTag } from "../../marc/linkage.js";
import type { Field, MarcRecord } from "../../marc/record.js";
import { dataFields, isDataField } from "../../marc/record.js";
import { formatOf } from "../headings/field-context.js";
import { displayValues } from "../text/display-text.js";

/** 667 is the nonpublic general note: https://www.loc.gov/marc/authority/ad667.html */
export function isStaffField(field: Field, record: MarcRecord): boolean {
  return ruleTag(field) === "667" && formatOf(record) === "AUTHORITY";
}

/** `$x` of a location is a nonpublic note: https://www.loc.gov/marc/holdings/hd852.html */
export function withoutStaffSubfields(field: Field, record: MarcRecord): Field {
  const tag = ruleTag(field);
  const isLocation = tag === "852" || (tag === "252" && record.isUnimarc);
  return isLocation && isDataField(field)
    ? { ...field, subfields: field.subfields.filter(({ code }) => code !== "x") }
    : field;
}

export function staffNotes(record: MarcRecord): string[] {
  return dataFields(record)
    .filter((field) => isStaffField(field, record))
    .flatMap((field) => displayValues(field, "a"));
}
