import { ENTRY_KINDS, type EntryKind } from "../../rules/derive/derive.js";
import { matchKeyOfFilingKey } from "../../rules/text/keys.js";
import type { Queryable, Statement } from "../db/queryable.js";
import { hashedKey, orderKey } from "../rows/indexable.js";
import type { StoredRecord } from "../rows/stored-record.js";
import {
  CONTENT_COLUMNS,
  type ContentColumns,
  contentOf,
  displayOfAuthority,
  NO_DISPLAYS,
  RECORD_UNLESS_DISPLAYED,
  type Summary,
} from "../rows/summaries.js";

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
  readonly isMatch: boolean;
  /** A summary only for an entry without control subfields. */
  readonly content: StoredRecord | Summary;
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
  /** Otherwise an entry comes as a summary wherever one is stored. */
  readonly needsRecords: boolean;
}

type EntryRow = [
  ...place: ListPlace,
  isForward: boolean,
  isMatch: boolean | null,
  ...ContentColumns,
];

/** The entries on either side of the point, each side in list order. */
export async function readStretch(
  database: Queryable,
  { sought, point, backward, forward, kinds, needsRecords }: Stretch,
): Promise<{ backward: ListEntry[]; forward: ListEntry[] }> {
  const sides = { backward: [] as ListEntry[], forward: [] as ListEntry[] };
  const knownKinds = ENTRY_KINDS.filter((kind) => kinds.includes(kind));
  if (knownKinds.length === 0) return sides;
  const { rows } = await database.query<EntryRow>({
    ...statementFor(knownKinds, needsRecords),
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
  for (const row of rows) (row[4] ? sides.forward : sides.backward).push(toEntry(row));
  return sides;
}

const statements = new Map<string, Statement>();

function statementFor(kinds: readonly EntryKind[], needsRecords: boolean): Statement {
  const name = `browse-${kinds.join("-")}-${needsRecords}`;
  const statement = statements.get(name) ?? {
    name,
    text: textFor(kinds, needsRecords),
    rowMode: "array",
    isQuick: true,
  };
  statements.set(name, statement);
  return statement;
}

// The kinds are written into the statement so that the planner can pick a partial index.
// `sought` lets a heading typed in full be found where it files without its non-sorting article.
function textFor(kinds: readonly EntryKind[], needsRecords: boolean): string {
  const place = "filing_key, entry_kind, authority_id, position";
  const point = "coalesce($3, (select key from sought)), $4::entry_kind, $5::integer, $6::integer";
  const listed = `headings h where entry_kind in (${kinds.map((kind) => `'${kind}'`).join(", ")})`;
  const displays = needsRecords ? NO_DISPLAYS : DISPLAYS;
  return `
    with sought as (
      select coalesce(
        (select filing_key from headings
          where match_key = $2 and entry_kind is not null
            and filing_key = right($1, length(filing_key))
          order by length(filing_key) desc limit 1),
        $1) as key
    ), entries as (
      (select ${place}, false as is_forward, ${displays} from ${listed}
          and (${place}) < (${point}) and (${place}) >= ($7, $8, $9, $10)
        order by filing_key desc, entry_kind desc, authority_id desc, position desc limit $11)
      union all
      (select ${place}, true, ${displays} from ${listed}
          and (${place}) >= (${point}) and (${place}) < ($12, $13, $14, $15)
        order by ${place} limit $16)
    )
    select ${place}, is_forward, filing_key = (select key from sought), ${CONTENT_COLUMNS}
      from entries ${RECORD_UNLESS_DISPLAYED}
     order by ${place}`;
}

const DISPLAYS = `
  case when role = 'HEADING' then '' else display end as display,
  case when role = 'HEADING' then display else ${displayOfAuthority("h.authority_id")} end as authority_display`;

function toEntry(row: EntryRow): ListEntry {
  const [key, kind, id, position, , isMatch, ...content] = row;
  return {
    place: [key, kind, id, position],
    kind,
    isMatch: isMatch ?? false,
    content: contentOf(id, content),
  };
}
