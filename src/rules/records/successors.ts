import { dataFields, type MarcRecord, subfieldValues } from "../../marc/record.js";
import { keyText } from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { matchKey } from "../headings/keys.js";
import { displayValues } from "../text/display-text.js";
import { identifiersOf, linkKey, RANKS } from "./identifiers.js";

/** A way to find what replaces a deleted record. Of those that find any, the lowest tier counts. */
export interface SuccessorClue {
  readonly tier: number;
  /** `NUMBER`: any of a record's identifiers. `CANCELLED`: one that it lists as cancelled. */
  readonly by: "NUMBER" | "CANCELLED" | "HEADING" | "SEE_FROM";
  readonly key: string;
}

const NUMBER_IN_TEXT = /\([A-Z][\w-]*\) ?[a-z]{0,3} *\d[\dX-]+/g;

export function successorClues(record: MarcRecord, controlNumber: string): SuccessorClue[] {
  const notes = dataFields(record, "682");
  const named = notes.flatMap((note) => [
    ...displayValues(note, "0"),
    ...subfieldValues(note, "ai").flatMap((text) => text.match(NUMBER_IN_TEXT) ?? []),
  ]);
  // A bare control number could be any agency's.
  const own = identifiersOf(record, controlNumber).filter(
    ({ key, rank }) => rank !== RANKS.cancelled && /^\(|\//.test(key),
  );
  const names = notes.flatMap((note) => subfieldValues(note, "a"));
  const heading = mainField(record);
  // After a split or a replacement, the old heading is a variant in each successor.
  const isTraced = heading && "sx".includes(record.leader.charAt(5));
  return [
    ...named.map((number) => ({ tier: 0, by: "NUMBER" as const, key: linkKey(number, record) })),
    ...own.map(({ key }) => ({ tier: 0, by: "CANCELLED" as const, key })),
    ...names.map((name) => ({
      tier: named.length > 0 ? 1 : 0,
      by: "HEADING" as const,
      key: matchKey(name),
    })),
    ...(isTraced ? [{ tier: 2, by: "SEE_FROM" as const, key: matchKey(keyText(heading)) }] : []),
  ];
}
