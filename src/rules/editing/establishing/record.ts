import { type DataField, type MarcRecord, withLeaderCode } from "../../../marc/record.js";
import { elementsOf } from "../../fields/elements.js";
import { haveSameName } from "../../headings/keys.js";
import { isUnpunctuated } from "../../headings/style.js";
import { hasPunctuation } from "../../headings/supply-punctuation.js";
import { namesMeeting } from "../../meeting/naming.js";
import { LEVEL } from "../../records/provisional.js";
import { withFields } from "../fields.js";
import {
  BLANK_RECORD,
  type Cataloguer,
  numbered,
  stamped,
  withFixedCode,
} from "../housekeeping.js";

/** How many fields of each tag a provisional record takes from its works. */
export const MOST_FIELDS = { sources: 3, others: 10 } as const;

/** 008/10 names the cataloguing rules, which are not known. */
const RULES_POSITION = 10;

export function provisionalRecord(
  heading: DataField,
  others: readonly DataField[],
  number: string,
  cataloguer: Cataloguer,
): MarcRecord {
  const dated = stamped(recordOfMeeting(heading, others), undefined, new Date());
  const coded = withFixedCode(dated, RULES_POSITION, "|");
  return numbered(withFixedCode(coded, LEVEL.position, LEVEL.preliminary), number, cataloguer);
}

/** A record without its number and its control fields. */
export function recordOfMeeting(heading: DataField, others: readonly DataField[]): MarcRecord {
  const names = [heading, ...others.filter(namesMeeting)].filter(
    (name, at, all) => all.findIndex((other) => haveSameName(other, name)) === at,
  );
  const elements = names.map((name) => elementsOf(name));
  const omitsMarks = elements.some(isUnpunctuated) && !elements.some(hasPunctuation);
  return withFields(omitsMarks ? withLeaderCode(BLANK_RECORD, 18, "c") : BLANK_RECORD, [
    ...names,
    ...others.filter((field) => !namesMeeting(field)),
  ]);
}
