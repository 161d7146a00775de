import { ruleTag } from "../../../marc/linkage.js";
import type { Field } from "../../../marc/record.js";
import type { RecordFormat } from "../../fields/field-context.js";
import { entryOf, entryOfTag, namesMeeting } from "../../meeting/naming.js";
import type { FieldDefinition } from "../definition.js";
import { COPY_NOTE } from "./copy-note.js";
import { GOVERNMENT_NUMBER } from "./government-number.js";
import { MARC21_LOCATION, UNIMARC_LOCATION } from "./locations.js";
import { AUTHORITY_MEETINGS, BIBLIOGRAPHIC_MEETINGS } from "./meetings.js";

/** Every field that Vedette checks, by format and tag. */
const DEFINITIONS: Readonly<Record<RecordFormat, Readonly<Record<string, FieldDefinition>>>> = {
  AUTHORITY: { ...AUTHORITY_MEETINGS, "087": GOVERNMENT_NUMBER },
  BIBLIOGRAPHIC: { ...BIBLIOGRAPHIC_MEETINGS, "562": COPY_NOTE, "852": MARC21_LOCATION },
  HOLDINGS: { "562": COPY_NOTE, "852": MARC21_LOCATION },
  UNIMARC: { "252": UNIMARC_LOCATION, "852": UNIMARC_LOCATION },
};

/** A body's name is checked only if it is that of a meeting. */
export function definitionOf(field: Field, format: RecordFormat): FieldDefinition | undefined {
  return entryOf(field) && !namesMeeting(field) ? undefined : DEFINITIONS[format][ruleTag(field)];
}

export function checkedTags(format: RecordFormat): string[] {
  return Object.keys(DEFINITIONS[format])
    .filter((tag) => entryOfTag(tag) !== "BODY")
    .sort();
}
