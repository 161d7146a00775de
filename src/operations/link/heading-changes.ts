import { formatField } from "../../marc/field-text.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { normalize } from "../../marc/text/normalize.js";
import { carriesText } from "../../rules/fields/elements.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { keysOf, matchKey } from "../../rules/headings/keys.js";
import { isDeleted } from "../../rules/records/authority.js";
import { identifiersOf } from "../../rules/records/identifiers.js";
import { namesOf } from "../../rules/records/names.js";
import { citedInField } from "../../rules/resolve/cited-heading.js";
import { keyOfLink, linksIn } from "../../rules/resolve/record-number.js";
import { citedMeetings } from "../../rules/works/cited-meetings.js";
import type { Queryable } from "../../store/db/queryable.js";
import { findAuthorities } from "../../store/read/authorities.js";
import { findSuccessions } from "../../store/read/successors.js";
import { findRevisionsSince, type Version } from "../../store/read/versions.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { findWorkIdsNear, findWorkLinks, findWorksById } from "../../store/works/works.js";

/** A change after which a catalogue's headings may be out of date. */
export interface HeadingChange {
  readonly kind: "CHANGED" | "REPLACED" | "MERGED" | "SPLIT" | "DELETED" | "RESTORED";
  readonly savedAt: Date;
  /** As it was saved then. */
  readonly authority: StoredRecord;
  /** The version before, or the deleted record itself if none was held. */
  readonly former: MarcRecord;
  /** The records that have now taken the place of a deleted one. */
  readonly successors: readonly StoredRecord[];
}

export interface Use {
  readonly change: HeadingChange;
  readonly work: StoredRecord;
  readonly field: DataField;
}

const PORTION_SIZE = 500;

export async function* readHeadingChanges(
  database: Queryable,
  since: Date,
): AsyncGenerator<HeadingChange[]> {
  for (let last: number | undefined = 0; last !== undefined; ) {
    const versions: Version[] = await findRevisionsSince(database, since, last, PORTION_SIZE);
    last = versions.at(-1)?.change;
    const changed = versions.filter(changesHeading);
    const held = await findAuthorities(
      database,
      changed.map(({ authorityId }) => authorityId),
    );
    const authorities = changed.map(({ version, record }, at) => ({
      ...(held[at] as StoredRecord),
      version,
      record,
    }));
    const successions = await findSuccessions(database, authorities);
    const changes = changed.map((version, at): HeadingChange => {
      const successors = isDeleted(version.record) ? (successions[at]?.successors ?? []) : [];
      return {
        kind: kindOf(version, successors.length),
        savedAt: version.savedAt,
        authority: authorities[at] as StoredRecord,
        former: version.previous ?? version.record,
        successors,
      };
    });
    yield changes.filter(
      ({ kind, former, successors }) =>
        kind !== "REPLACED" ||
        !successors.some(({ record }) => wordingOf(record) === wordingOf(former)),
    );
  }
}

function changesHeading({ record, previous }: Version): boolean {
  if (!previous) return isDeleted(record);
  if (isDeleted(record) || isDeleted(previous)) return isDeleted(record) !== isDeleted(previous);
  return wordingOf(previous) !== wordingOf(record);
}

function wordingOf(record: MarcRecord): string | undefined {
  const heading = mainField(record);
  return (
    heading &&
    normalize(formatField({ ...heading, subfields: heading.subfields.filter(carriesText) }))
  );
}

function kindOf(
  { record, previous, origin, restores }: Version,
  successors: number,
): HeadingChange["kind"] {
  if (origin === "ESTABLISH" && isDeleted(record) && restores !== 0) return "REPLACED";
  if (!isDeleted(record)) return previous && isDeleted(previous) ? "RESTORED" : "CHANGED";
  if (record.leader[5] === "s" || successors > 1) return "SPLIT";
  return record.leader[5] === "x" || successors === 1 ? "MERGED" : "DELETED";
}

/** The fields of works that the changes concern, in the order of the changes. */
export async function* readUses(
  database: Queryable,
  changes: readonly HeadingChange[],
): AsyncGenerator<Use[]> {
  const sought = changes.map((change) => ({ id: change.authority.id, keys: keysIn(change) }));
  const near = await findWorkIdsNear(database, sought);
  for (const [at, change] of changes.entries()) {
    const [all = [], keys] = [near[at], new Set(sought[at]?.keys)];
    for (let start = 0; start < all.length; start += PORTION_SIZE) {
      const ids = all.slice(start, start + PORTION_SIZE);
      const [works, links] = [
        await findWorksById(database, ids),
        await findWorkLinks(database, ids),
      ];
      yield works.flatMap((work, index) =>
        (work ? citedMeetings(work.record) : []).flatMap(({ field, position }) => {
          const listedUnder = (links[index] ?? [])
            .filter((link) => link.position === position)
            .flatMap(({ authorityId }) => authorityId ?? []);
          return work && concerns(change, keys, field, work.record, listedUnder)
            ? { change, work, field }
            : [];
        }),
      );
    }
  }
}

/** The names and numbers that the record had before the change. */
function keysIn({ former, authority }: HeadingChange): string[] {
  return [
    ...namesOf(former)
      .filter(({ role }) => role === "HEADING" || role === "SEE_FROM")
      .map(({ folded }) => keysOf(folded).matchKey),
    ...identifiersOf(former, authority.controlNumber).map(({ key }) => key),
  ];
}

/** A field that has the old name is not concerned if it leads to a namesake in another file. */
function concerns(
  { authority, successors }: HeadingChange,
  keys: ReadonlySet<string>,
  field: DataField,
  work: MarcRecord,
  listedUnder: readonly number[],
): boolean {
  if (listedUnder.includes(authority.id)) return true;
  const cited = citedInField(field, work);
  if (linksIn(cited).some(({ value }) => keys.has(keyOfLink(value, cited)))) return true;
  return (
    listedUnder.every((id) => successors.some((one) => one.id === id)) &&
    cited.readings.some(({ text }) => keys.has(matchKey(text)))
  );
}
