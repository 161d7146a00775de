import { ruleTag } from "../../marc/linkage.js";
import type { DataField } from "../../marc/record.js";
import { namesMeeting } from "../meeting/naming.js";

export type HeadingType =
  | "PERSON"
  | "CORPORATE_BODY"
  | "MEETING"
  | "TITLE"
  | "EVENT"
  | "PERIOD"
  | "TOPIC"
  | "PLACE"
  | "GENRE"
  | "OTHER";

/** By the last two digits of the tag. */
const TYPES: Readonly<Record<string, HeadingType>> = {
  "00": "PERSON",
  "10": "CORPORATE_BODY",
  "11": "MEETING",
  "30": "TITLE",
  "47": "EVENT",
  "48": "PERIOD",
  "50": "TOPIC",
  "51": "PLACE",
  "55": "GENRE",
};

/** A conference that is entered under a body is a meeting, although its tag is a body's. */
export function typeOfHeading(field: DataField): HeadingType {
  return namesMeeting(field) ? "MEETING" : typeOfTag(field);
}

export function typeOfTag(field: DataField): HeadingType {
  return TYPES[ruleTag(field).slice(1)] ?? "OTHER";
}
