import type { MarcRecord } from "../../marc/record.js";
import type { RecordWithId } from "../links/references.js";
import { isDeleted } from "../records/authority.js";
import { identifiersOf, linkKey, numberingOrganization, RANKS } from "../records/identifiers.js";
import { listIdentifiers } from "../records/listed-identifiers.js";
import type { Findings } from "../resolve/verdict.js";
import { isOfThesaurus } from "../search/searchable.js";
import { displayText } from "../text/display-text.js";

export interface Numbered extends RecordWithId {
  readonly controlNumber: string;
}

/** What a `$0` says of the record that the text of its heading leads to. */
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

export function keyOfLink(link: string, holder: MarcRecord): string {
  return linkKey(displayText(link).replace(/\.$/, ""), holder);
}

export function testimonyOf<T extends Numbered>(
  link: string,
  holder: MarcRecord,
  match: T,
  { recordNumbered, successorsOf }: Findings<T>,
): Testimony {
  const [key, own] = [keyOfLink(link, holder), keyOfLink(linkTo(match), holder)];
  const known = identifiersOf(match.record, match.controlNumber);
  const rank = known.find((one) => one.key === key)?.rank;
  if (key === own || (rank !== undefined && rank !== RANKS.cancelled)) return "AGREES";
  const other = recordNumbered(key);
  if (other && isDeleted(other.record) && successorsOf(other).some(({ id }) => id === match.id))
    return "IS_OUTDATED";
  if (other?.id === match.id) return "IS_OUTDATED";
  const files = [own, ...known.flatMap((one) => (one.rank === RANKS.own ? one.key : []))].map(
    fileOf,
  );
  if (fileOf(key) && files.includes(fileOf(key))) return "CONTRADICTS";
  return other ? "NAMES_ANOTHER" : "SAYS_NOTHING";
}

function fileOf(key: string): string | undefined {
  return /^\([^()]+\)/.exec(key)?.[0];
}
