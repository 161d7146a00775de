import { controlValue, type MarcRecord } from "../../marc/record.js";
import { controlText, type Identifier, identifiersOf, RANKS } from "./identifiers.js";
import { isOwnNumber } from "./identity.js";

/**
 * 008/33 is the level of establishment. A preliminary heading was taken from a bibliographic record.
 * https://www.loc.gov/marc/authority/ad008.html
 */
export const LEVEL = { position: 33, preliminary: "d", full: "a" } as const;

export function isMadeHere(record: MarcRecord): boolean {
  return isOwnNumber(controlText(record, "001") ?? "");
}

/** A national file has preliminary records too, but their numbers are there to stay. */
export function isProvisional(record: MarcRecord): boolean {
  return controlValue(record, "008")?.[LEVEL.position] === LEVEL.preliminary && isMadeHere(record);
}

/** A record's identifiers, with those that a provisional one took from its works ranked last. */
export function rankedIdentifiersOf(record: MarcRecord, controlNumber: string): Identifier[] {
  const all = identifiersOf(record, controlNumber);
  if (!isProvisional(record)) return all;
  return all.map((one) => (one.rank === RANKS.other ? { ...one, rank: RANKS.borrowed } : one));
}
