import type { MarcRecord, Subfield } from "../../marc/record.js";
import { keyText } from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { matchKey } from "../headings/keys.js";
import { isOfThesaurus } from "../links/thesauri.js";
import {
  identifiersOf,
  linkKey,
  lookupKeys,
  numberingOrganization,
  RANKS,
} from "../records/identifiers.js";
import { listIdentifiers } from "../records/listed-identifiers.js";
import { areInOneFile } from "../records/naco.js";
import { displayText } from "../text/display-text.js";
import type { CitedHeading } from "./cited-heading.js";
import { citedInField } from "./cited-heading.js";
import type { Findings, Numbered } from "./findings.js";
import { recordsInUseFor } from "./findings.js";

/** What a `$0` or `$1` says of the record that the text of its heading leads to. */
export type Testimony = "AGREES" | "IS_OUTDATED" | "CONTRADICTS" | "NAMES_ANOTHER" | "SAYS_NOTHING";

/** The `$0` for a record: the URI that its own file publishes it under, or else its control number. */
export function linkTo({ record, controlNumber }: Numbered): string {
  const identifiers = listIdentifiers(record, controlNumber).filter((one) => !one.isCancelled);
  const isGnd = isOfThesaurus(record, "gnd");
  const published = identifiers.find(({ source, uri }) =>
    isGnd ? uri?.includes("d-nb.info/gnd/") : source === "lccn" && uri,
  );
  const organization = numberingOrganization(record);
  return (
    (published ?? identifiers[0])?.uri ??
    (organization ? `(${organization})${controlNumber}` : controlNumber)
  );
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
  match: T,
  findings: Findings<T>,
): Testimony {
  const [key, own] = [keyOfLink(link.value, cited), keyOfLink(linkTo(match), cited)];
  const known = identifiersOf(match.record, match.controlNumber);
  const rank = known.find((one) => one.key === key)?.rank;
  if (key === own || (rank !== undefined && rank !== RANKS.cancelled)) return "AGREES";
  const other = findings.recordNumbered(key);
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

function fileOf(key: string): string | undefined {
  return /^\([^()]+\)/.exec(key)?.[0];
}
