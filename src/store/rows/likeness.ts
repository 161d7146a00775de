import type { MarcRecord } from "../../marc/record.js";
import { compactNumber, type Likeness, traitsOf } from "../../rules/derive/same-record.js";
import { identityOf } from "../../rules/records/identity.js";

const INDEXED_LENGTH = 200;

/** The expression that `records_by_number` indexes. */
export function indexedNumber(column: string): string {
  return `left(replace(${column}, ' ', ''), ${INDEXED_LENGTH}) collate "C"`;
}

/** What that expression gives for a control number. */
export function asIndexedNumber(controlNumber: string): string {
  const compact = compactNumber(controlNumber);
  return compact.length <= INDEXED_LENGTH
    ? compact
    : [...compact].slice(0, INDEXED_LENGTH).join("");
}

export function likenessOf(record: MarcRecord, controlNumber: string): Likeness {
  let traits: string[] | undefined;
  return {
    ...identityOf(record, () => controlNumber),
    traits: () => (traits ??= traitsOf(record)),
  };
}
