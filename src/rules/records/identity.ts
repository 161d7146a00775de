import type { MarcRecord } from "../../marc/record.js";
import { controlText, lccnOf, normalizeLccn, numberingOrganization } from "./identifiers.js";

export interface Identity {
  /** The organization that issues the file which the record belongs to, in lower case. */
  readonly agency: string;
  /** What makes two records versions of one. It is stored, so its form must never change. */
  readonly key: string;
  readonly controlNumber: string;
}

/**
 * 003 and 001; without 003, the LCCN; without that, 040 `$a` and 001.
 * `ownNumber` is asked only for a record that has no number at all.
 */
export function identityOf(record: MarcRecord, ownNumber: () => string): Identity {
  const number = controlText(record, "001");
  const lccn = number && controlText(record, "003") ? undefined : lccnOf(record);
  const controlNumber = number ?? lccn ?? ownNumber();
  const agency = lccn ? "dlc" : numberingOrganization(record).toLowerCase();
  const normalized = lccn ?? (agency === "dlc" ? normalizeLccn(controlNumber) : undefined);
  return { agency, key: `(${agency})${normalized ?? controlNumber}`, controlNumber };
}

export function agencyOf(record: MarcRecord): string {
  return identityOf(record, () => "").agency;
}
