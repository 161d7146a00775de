import { dataFields, type MarcRecord } from "../../marc/record.js";
import { formatOf } from "../headings/field-context.js";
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
  const format = formatOf(record);
  const number = controlText(record, "001");
  // UNIMARC has a web address in 003 and an ISBN in 010, so its 001 stands alone.
  const hasOwnAgency = format === "UNIMARC" || (number && controlText(record, "003"));
  const lccn = hasOwnAgency ? undefined : lccnOf(record);
  const controlNumber = number ?? lccn ?? newNumber();
  const agency =
    format === "UNIMARC" ? "" : lccn ? "dlc" : numberingOrganization(record).toLowerCase();
  const normalized = lccn ?? (agency === "dlc" ? normalizeLccn(controlNumber) : undefined);
  return {
    agency,
    key: `${kindOf(record)}(${agency})${normalized ?? controlNumber}`,
    controlNumber,
  };
}

/** A library numbers each kind of record from 1. */
function kindOf(record: MarcRecord): string {
  const format = formatOf(record);
  if (format === "AUTHORITY") return "";
  return format === "UNIMARC" && parentNumber(record) ? "UNIMARC HOLDINGS " : `${format} `;
}

/** 004. In a bibliographic record, that tag is some system's own. */
export function parentNumber(record: MarcRecord): string | undefined {
  const isHoldings = record.isUnimarc
    ? dataFields(record, "200").length === 0
    : formatOf(record) === "HOLDINGS";
  return isHoldings ? controlText(record, "004") : undefined;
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
