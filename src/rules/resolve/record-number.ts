import type { MarcRecord, Subfield } from "../../marc/record.js";
import { keyText } from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { matchKey } from "../headings/keys.js";
import { isOfThesaurus } from "../links/thesauri.js";
import { isDeleted } from "../records/authority.js";
import { linkKey, lookupKeys, RANKS, sourceOf } from "../records/identifiers.js";
import { type ListedIdentifier, listIdentifiers } from "../records/listed-identifiers.js";
import { areInOneFile } from "../records/naco.js";
import { isProvisional, rankedIdentifiersOf } from "../records/provisional.js";
import { displayText } from "../text/display-text.js";
import type { CitedHeading, Reading } from "./cited-heading.js";
import { citedInField } from "./cited-heading.js";
import type { Findings, Numbered } from "./findings.js";
import { recordsInUseFor } from "./findings.js";

/** What a `$0` or `$1` says of the record that the text of its heading leads to. */
export type Testimony = "AGREES" | "IS_OUTDATED" | "CONTRADICTS" | "NAMES_ANOTHER" | "SAYS_NOTHING";

/** The `$0` for a record: the URI that its own file publishes it under, or else its number. */
export function linkTo(authority: Numbered): string {
  return publishedIdentifierOf(authority)?.uri ?? numberOf(authority);
}

/**
 * Its number after the code of the file that gave it. The 040 says who catalogued a record, and not
 * whose number its 001 is, so a record without an 003 or a source has the number alone.
 */
export function numberOf(authority: Numbered): string {
  const { source, value, uri = "" } = publishedIdentifierOf(authority) ?? {};
  if (source === "lccn") return `(DLC)${value}`;
  const [, gnd] = /d-nb\.info\/gnd\/(.+)$/.exec(uri) ?? [];
  if (gnd) return `(DE-588)${gnd}`;
  const organization = sourceOf(authority.record);
  const { controlNumber } = authority;
  return organization ? `(${organization})${controlNumber}` : controlNumber;
}

function publishedIdentifierOf({ record, controlNumber }: Numbered): ListedIdentifier | undefined {
  const identifiers = listIdentifiers(record, controlNumber).filter((one) => !one.isCancelled);
  const isGnd = isOfThesaurus(record, "gnd");
  const published = identifiers.find(({ source, uri }) =>
    isGnd ? uri?.includes("d-nb.info/gnd/") : source === "lccn" && uri,
  );
  return published ?? identifiers[0];
}

/** The `$0`s, and then the `$1`s. */
export function linksIn({ field }: CitedHeading): Subfield[] {
  return ["0", "1"].flatMap(
    (wanted) =>
      field?.subfields.filter(({ code, value }) => code === wanted && value.trim() !== "") ?? [],
  );
}

export function keyOfLink(link: string, { holder }: CitedHeading): string {
  const text = displayText(link).replace(/\.$/, "");
  return holder ? linkKey(text, holder) : (lookupKeys(text)[0] ?? "");
}

export function testimonyOf<T extends Numbered>(
  link: Subfield,
  cited: CitedHeading,
  { authority: match, reading }: { readonly authority: T; readonly reading: Reading },
  findings: Findings<T>,
): Testimony {
  const [key, own] = [keyOfLink(link.value, cited), keyOfLink(linkTo(match), cited)];
  const known = rankedIdentifiersOf(match.record, match.controlNumber);
  const rank = known.find((one) => one.key === key)?.rank;
  // FOLIO writes the number alone for a file that has no address.
  const isBareNumber = displayText(link.value) === match.controlNumber;
  if (key === own || isBareNumber || rank === RANKS.own || rank === RANKS.other) return "AGREES";
  const other = findings.recordNumbered(key);
  // A provisional record has a number only because a work had it. The number's own record is yet to come.
  const isHeld = other && !(isProvisional(other.record) && !key.endsWith(other.controlNumber));
  if (!isHeld && rank === RANKS.borrowed) return "AGREES";
  if (other && !isHeld && isDeleted(other.record)) return "SAYS_NOTHING";
  // It may be the number of the whole heading, with its title or subdivisions.
  if (!isHeld && reading.rest.length > 0) return "SAYS_NOTHING";
  const named = other ? recordsInUseFor(other, findings) : [];
  if (named.some(({ id, record }) => id === match.id || isStartOf(record, match.record)))
    return "IS_OUTDATED";
  const files = [own, ...known.flatMap((one) => (one.rank === RANKS.own ? one.key : []))].map(
    fileOf,
  );
  if (fileOf(key) && files.includes(fileOf(key))) return "CONTRADICTS";
  // A `$1` names the meeting itself, of which each file may have a record.
  const isRival = other && (link.code === "0" || areInOneFile(other.record, match.record));
  return isRival ? "NAMES_ANOTHER" : "SAYS_NOTHING";
}

/** Whether the other heading is this one with a title or subdivisions. */
function isStartOf(record: MarcRecord, other: MarcRecord): boolean {
  const [start, whole] = [mainField(record), mainField(other)];
  if (!start || !whole) return false;
  const key = matchKey(keyText(start));
  return citedInField(whole).readings.some(
    ({ text, rest }) => rest.length > 0 && matchKey(text) === key,
  );
}

export function fileOf(key: string): string | undefined {
  return /^\([^()]+\)/.exec(key)?.[0];
}
