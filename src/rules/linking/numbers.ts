import { type DataField, type Subfield, subfieldValue } from "../../marc/record.js";
import { isDeleted } from "../records/authority.js";
import { sourceOf } from "../records/identifiers.js";
import { isProvisional } from "../records/provisional.js";
import type { CitedHeading, Reading } from "../resolve/cited-heading.js";
import type { Findings, Numbered } from "../resolve/findings.js";
import {
  fileOf,
  keyOfLink,
  linksIn,
  linkTo,
  numberOf,
  testimonyOf,
} from "../resolve/record-number.js";

export const ID_STYLES = ["uri", "number", "none"] as const;

export interface NumberOptions {
  /** How a `$0` is written. By default, as a URI where the record has one. */
  readonly idStyle?: (typeof ID_STYLES)[number];
  /** The PCC's practice: a `$0` stands for the whole field, so a subdivided heading gets none for its first part. */
  readonly wholeOnly?: boolean;
}

export interface Renumbering {
  /** What takes the place of each subfield that names a record which has been replaced. */
  readonly replacements: ReadonlyMap<Subfield, Subfield | undefined>;
  readonly added: Subfield | undefined;
  /** Whether a `$0` names the record, or one that it has replaced. */
  readonly isVouchedFor: boolean;
}

export interface Target<T> {
  readonly authority: T;
  readonly reading: Reading;
  /** The words of the heading are those of a record that this one replaced. */
  readonly isSuccessor: boolean;
}

/** What becomes of the `$0`, `$1` and `$9` of a field that is to stand for a record. */
export function renumber<T extends Numbered>(
  cited: CitedHeading,
  { authority, reading, isSuccessor }: Target<T>,
  findings: Findings<T>,
  { idStyle = "uri", wholeOnly }: NumberOptions,
): Renumbering {
  const links = linksIn(cited).map((link) => ({
    link,
    says: testimonyOf(link, cited, { authority, reading }, findings),
  }));
  const isLinked = links.some(({ link, says }) => link.code === "0" && says === "AGREES");
  const outdated = links.filter(({ says }) => says === "IS_OUTDATED").map(({ link }) => link);
  const replacements = new Map<Subfield, Subfield | undefined>();
  for (const link of outdated) {
    const next = link.code === "0" ? undefined : followingUri(link, cited, authority);
    const isThere = links.some((other) => other.link !== link && other.link.value === next?.value);
    if (next !== link) replacements.set(link, isThere ? undefined : next);
  }
  const hasOutdatedNumber = outdated.some(({ code }) => code === "0");
  for (const local of localLinksIn(cited.field as DataField)) {
    const next = followingLocalLink(local, authority, isSuccessor || hasOutdatedNumber, findings);
    if (next !== local) replacements.set(local, next);
  }
  // A catalogue that controls the field by the bare meeting's number would drop the title.
  const coversEnough = wholeOnly ? reading.rest.length === 0 : !leavesTitle(reading);
  const isAdded =
    !isLinked && coversEnough && idStyle !== "none" && !isProvisional(authority.record);
  const value = idStyle === "number" ? numberOf(authority) : linkTo(authority);
  return {
    replacements,
    added: isAdded ? { code: "0", value } : undefined,
    isVouchedFor: isLinked || hasOutdatedNumber,
  };
}

export function leavesTitle({ rest }: Reading): boolean {
  return rest.some(({ code }) => code === "t");
}

/** A `$1` that is made from the old record's number gets the new one's. Another, such as Wikidata's, still names the meeting. */
function followingUri(
  link: Subfield,
  cited: CitedHeading,
  authority: Numbered,
): Subfield | undefined {
  const old = keyOfLink(link.value, cited);
  const file = fileOf(old);
  if (!file || /^\((?:wikidata|viaf|isni)\)/.test(file)) return link;
  const [start, next] = [
    link.value.toLowerCase().lastIndexOf(old.slice(file.length)),
    numberOf(authority),
  ];
  if (start < 0 || fileOf(next.toLowerCase()) !== file) return undefined;
  const rest = link.value.slice(start + old.length - file.length);
  return { code: "1", value: link.value.slice(0, start) + next.slice(file.length) + rest };
}

/** Koha keeps its authority record's number in `$9`, and FOLIO its UUID. In a series entry with a `$w`, a number there only sorts. */
function localLinksIn(field: DataField): Subfield[] {
  if (subfieldValue(field, "w") !== undefined) return [];
  return field.subfields.filter(
    ({ code, value }) =>
      code === "9" && /^\s*(?:\d+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\s*$/i.test(value),
  );
}

/** The successor's number is known only if the authority records came from that catalogue. Otherwise the catalogue must find it. */
function followingLocalLink<T extends Numbered>(
  link: Subfield,
  authority: T,
  hasMoved: boolean,
  findings: Findings<T>,
): Subfield | undefined {
  const number = link.value.trim();
  if (number === authority.controlNumber) return link;
  const old = findings.recordNumbered(number);
  const isPredecessor =
    old?.controlNumber === number &&
    isDeleted(old.record) &&
    findings.successorsOf(old).some(({ id }) => id === authority.id);
  if (!isPredecessor) return hasMoved ? undefined : link;
  const isOfSameCatalogue =
    sourceOf(old.record) === sourceOf(authority.record) && /^\d+$/.test(authority.controlNumber);
  return isOfSameCatalogue ? { code: "9", value: authority.controlNumber } : undefined;
}
