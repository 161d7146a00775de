import type { DataField } from "../marc/record.js";
import { matchKeyOfFilingKey } from "../rules/keys.js";
import { ENTRY_KINDS, type EntryKind } from "../rules/records/derive.js";
import { hashedKey, orderKey } from "./indexable.js";
import type { Queryable } from "./queryable.js";
import {
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "./stored-record.js";

/** A place in the browse list. No two entries have the same. */
export type ListPlace = readonly [
  filingKey: string,
  kind: EntryKind,
  authorityId: number,
  position: number,
];

export const LIST_START: ListPlace = ["", "AUTHORIZED", 0, 0];
export const LIST_END: ListPlace = ["\u{10ffff}\u{10ffff}", "REFERENCE", 0, 0];

export function justAfter([key, kind, id, position]: ListPlace): ListPlace {
  return [key, kind, id, position + 1];
}

export interface ListEntry {
  readonly place: ListPlace;
  readonly kind: EntryKind;
  readonly field: DataField;
  readonly isMatch: boolean;
  readonly authority: StoredRecord;
}

/** A stretch of the list, reaching out both ways from a point between two entries. */
export interface Stretch {
  /** The filing key of what was typed. */
  readonly sought: string | undefined;
  /** The point is just before this place, or else where `sought` files. */
  readonly point: ListPlace | undefined;
  readonly backward: { readonly count: number; readonly notBefore: ListPlace };
  readonly forward: { readonly count: number; readonly before: ListPlace };
  readonly kinds: readonly EntryKind[];
}

interface EntryRow extends RecordRow {
  readonly filing_key: string;
  readonly entry_kind: EntryKind;
  readonly position: number;
  readonly is_match: boolean | null;
  readonly is_forward: boolean;
}

/** The entries on either side of the point, each side in list order. */
export async function readStretch(
  database: Queryable,
  { sought, point, backward, forward, kinds }: Stretch,
): Promise<{ backward: ListEntry[]; forward: ListEntry[] }> {
  const knownKinds = ENTRY_KINDS.filter((kind) => kinds.includes(kind));
  if (knownKinds.length === 0) return { backward: [], forward: [] };
  const { rows } = await database.query<EntryRow>({
    name: `browse-${knownKinds.join("-")}`,
    text: statementFor(knownKinds),
    values: [
      sought === undefined ? null : orderKey(sought),
      sought === undefined ? null : hashedKey(matchKeyOfFilingKey(orderKey(sought))),
      ...(point ?? [null, ...LIST_START.slice(1)]),
      ...backward.notBefore,
      backward.count,
      ...forward.before,
      forward.count,
    ],
  });
  return {
    backward: rows.filter((row) => !row.is_forward).map(toEntry),
    forward: rows.filter((row) => row.is_forward).map(toEntry),
  };
}

// The kinds are written into the statement so that the planner can pick a partial index.
// `sought` lets a heading typed in full be found where it files without its non-sorting article.
function statementFor(kinds: readonly EntryKind[]): string {
  const place = "filing_key, entry_kind, authority_id, position";
  const point = "coalesce($3, (select key from sought)), $4::entry_kind, $5::integer, $6::integer";
  const listed = `headings where entry_kind in (${kinds.map((kind) => `'${kind}'`).join(", ")})`;
  return `
    with sought as (
      select coalesce(
        (select filing_key from headings
          where match_key = $2 and entry_kind is not null
            and filing_key = right($1, length(filing_key))
          order by length(filing_key) desc limit 1),
        $1) as key
    ), entries as (
      (select ${place}, false as is_forward from ${listed}
          and (${place}) < (${point}) and (${place}) >= ($7, $8, $9, $10)
        order by filing_key desc, entry_kind desc, authority_id desc, position desc limit $11)
      union all
      (select ${place}, true from ${listed}
          and (${place}) >= (${point}) and (${place}) < ($12, $13, $14, $15)
        order by ${place} limit $16)
    )
    select filing_key, entry_kind, position, is_forward,
           filing_key = (select key from sought) as is_match, ${RECORD_COLUMNS}
      from entries,
           lateral (select * from records where id = entries.authority_id limit 1) a
     order by ${place}`;
}

function toEntry(row: EntryRow): ListEntry {
  const authority = toStoredRecord(row);
  return {
    place: [row.filing_key, row.entry_kind, row.id, row.position],
    kind: row.entry_kind,
    field: authority.record.fields[row.position] as DataField,
    isMatch: row.is_match ?? false,
    authority,
  };
}
