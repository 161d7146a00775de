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
 * `newNumber` is asked only for a record that has no number at all.
 */
export function identityOf(record: MarcRecord, newNumber: () => string): Identity {
  const number = controlText(record, "001");
  const lccn = number && controlText(record, "003") ? undefined : lccnOf(record);
  const controlNumber = number ?? lccn ?? newNumber();
  const agency = lccn ? "dlc" : numberingOrganization(record).toLowerCase();
  const normalized = lccn ?? (agency === "dlc" ? normalizeLccn(controlNumber) : undefined);
  return { agency, key: `(${agency})${normalized ?? controlNumber}`, controlNumber };
}

export function agencyOf(record: MarcRecord): string {
  return identityOf(record, () => "").agency;
}

/** A control number of Vedette's own making. */
export function ownNumber(digits: string): string {
  return `vd${digits.padStart(8, "0")}`;
}

export function isOwnNumber(controlNumber: string): boolean {
  return /^vd[\da-f]{8,}$/.test(controlNumber);
}
