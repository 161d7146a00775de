import type { RecordFormat } from "../../setting.js";
import type { FieldDefinition } from "../definition.js";
import { GOVERNMENT_NUMBER } from "./government-number.js";
import { AUTHORITY_MEETINGS, BIBLIOGRAPHIC_MEETINGS } from "./meetings.js";

/** Every field that Vedette checks, by format and tag. */
export const DEFINITIONS: Readonly<
  Record<RecordFormat, Readonly<Record<string, FieldDefinition>>>
> = {
  AUTHORITY: { ...AUTHORITY_MEETINGS, "087": GOVERNMENT_NUMBER },
  BIBLIOGRAPHIC: BIBLIOGRAPHIC_MEETINGS,
  HOLDINGS: {},
  UNIMARC: {},
};
