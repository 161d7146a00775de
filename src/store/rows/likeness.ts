import type { MarcRecord } from "../../marc/record.js";
import { type Likeness, traitsOf } from "../../rules/derive/same-record.js";
import { identityOf } from "../../rules/records/identity.js";

/** The expression that `records_by_number` indexes. */
export function indexedNumber(column: string): string {
  return `left(replace(${column}, ' ', ''), 200) collate "C"`;
}

export function likenessOf(record: MarcRecord, controlNumber: string): Likeness {
  let traits: string[] | undefined;
  return {
    ...identityOf(record, () => controlNumber),
    traits: () => (traits ??= traitsOf(record)),
  };
}
