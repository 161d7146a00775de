import { dataFields, firstField, type MarcRecord } from "../../marc/record.js";
import { formatOf } from "../fields/field-context.js";
import { displayValues } from "../text/display-text.js";
import {
  controlText,
  lccnOf,
  normalizeLccn,
  numberingOrganization,
  sourceOf,
} from "./identifiers.js";

export interface Identity {
  /** The organization that issues the file which the record belongs to, in lower case. */
  readonly agency: string;
  /** What a new record is stored under. It keeps that key, whatever its later versions would get. */
  readonly key: string;
  readonly controlNumber: string;
  /** A library numbers each kind of record from 1. */
  readonly kind: string;
  /** In lower case. */
  readonly source: string | undefined;
  /** Only an authority record is known by its LCCN: different publications do share one. */
  readonly lccn: string | undefined;
  /** Holdings without an 004 all have their work's 001, and only their shelf tells them apart. */
  readonly shelf: string | undefined;
}

/** `newNumber` is asked only for a record that has no number at all. */
export function identityOf(record: MarcRecord, newNumber: () => string): Identity {
  const number = controlText(record, "001");
  const source = sourceOf(record)?.toLowerCase();
  const lccn = formatOf(record) === "AUTHORITY" ? lccnOf(record) : undefined;
  const isKnownByLccn = lccn !== undefined && !(number && source);
  const controlNumber = number ?? lccn ?? newNumber();
  const agency = isKnownByLccn ? "dlc" : numberingOrganization(record).toLowerCase();
  const normalized = isKnownByLccn
    ? lccn
    : agency === "dlc"
      ? normalizeLccn(controlNumber)
      : undefined;
  const [kind, shelf] = [kindOf(record), shelfOf(record)];
  return {
    agency,
    key: `${kind}(${agency})${normalized ?? controlNumber}${shelf ?? ""}`,
    shelf,
    controlNumber,
    kind,
    source,
    lccn,
  };
}

function kindOf(record: MarcRecord): string {
  const format = formatOf(record);
  if (format === "AUTHORITY") return "";
  return format === "UNIMARC" && parentNumber(record) ? "UNIMARC HOLDINGS " : `${format} `;
}

function shelfOf(record: MarcRecord): string | undefined {
  const location = formatOf(record) === "HOLDINGS" ? firstField(record, "852") : undefined;
  return location && !controlText(record, "004")
    ? JSON.stringify(displayValues(location, "abcpt"))
    : undefined;
}

/**
 * The number of the work that holdings belong to: their 004, or else the 001 that some systems
 * give to both. In a bibliographic record, 004 is some system's own.
 */
export function parentNumber(record: MarcRecord): string | undefined {
  if (record.isUnimarc)
    return dataFields(record, "200").length === 0 ? controlText(record, "004") : undefined;
  if (formatOf(record) !== "HOLDINGS") return undefined;
  return controlText(record, "004") ?? (shelfOf(record) && controlText(record, "001"));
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
