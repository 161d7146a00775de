import { ENTRY_KINDS, type EntryKind } from "../../rules/derive/derive.js";
import { matchKeyOfFilingKey } from "../../rules/headings/keys.js";
import type { Queryable } from "../db/queryable.js";
import { defineStatement } from "../db/statement.js";
import { orderKey, uniqueKey } from "../rows/indexable.js";

/** What the browse list is sorted by. No two entries have the same. */
export interface EntryKey {
  /** The dated key, or else the filing key. */
  readonly listKey: string;
  readonly kind: EntryKind;
  readonly authorityId: number;
  readonly position: number;
}

export const LIST_START: EntryKey = {
  listKey: "",
  kind: "AUTHORIZED",
  authorityId: 0,
  position: 0,
};
export const LIST_END: EntryKey = {
  ...LIST_START,
  listKey: "\u{10ffff}\u{10ffff}",
  kind: "REFERENCE",
};

export interface EntryRow extends EntryKey {
  readonly filingKey: string;
  readonly isMatch: boolean;
  readonly hasControlSubfields: boolean;
  /** Both displays have `ANY_DASH`. */
  readonly display: string;
  readonly authorityDisplay: string | undefined;
}

/** A part of the list that reaches out both ways from a point between two entries. */
export interface BrowseRange {
  /** The filing key of what was typed. */
  readonly sought: string | undefined;
  /** The point is just before this key, or else where `sought` files. */
  readonly point: EntryKey | undefined;
  readonly backward: { readonly count: number; readonly notBefore: EntryKey };
  readonly forward: { readonly count: number; readonly before: EntryKey };
  readonly kinds: readonly EntryKind[];
}

const COLUMNS = ["coalesce(dated_key, filing_key)", "entry_kind", "authority_id", "position"];
const ORDER = COLUMNS.join(", ");

/**
 * Where a filing key stands in the list. If it goes on past a name with a meeting's number or place,
 * that is at the first meeting which files at or after it. If it goes on with a year, which is "4" and
 * four digits in a key, it is in date order as it is.
 */
const listKeyOf = (key: string): string => `
  coalesce(
    (select dated_key
       from (select * from headings where entry_kind is not null and filing_key >= ${key}
              order by filing_key limit 1) next
      where starts_with(${key}, left(filing_key, name_length))
        and (filing_key = ${key} or substr(${key}, name_length + 1) !~ '^4[0-9]{4}')),
    ${key})`;

export async function findListKey(database: Queryable, filingKey: string): Promise<string> {
  const { rows } = await database.query<{ key: string }>(`select ${listKeyOf("$1::text")} as key`, [
    filingKey,
  ]);
  return rows[0]?.key ?? filingKey;
}

/**
 * Two scans of the index `browse_list`, one each way from the point. The kinds are written into the
 * text so that the planner can pick the smaller index of the rare kinds.
 *
 * `sought` lets a heading typed in full be found where it files, without its non-sorting article.
 */
function defineBrowse(kinds: string) {
  return defineStatement({
    name: `browse ${kinds}`,
    isQuick: true,
    rowMode: "array",
    parameters: {
      soughtFilingKey: "text",
      soughtMatchKey: "text",
      pointKey: "text",
      pointKind: "entry_kind",
      pointId: "integer",
      pointPosition: "integer",
      lowKey: "text",
      lowKind: "entry_kind",
      lowId: "integer",
      lowPosition: "integer",
      highKey: "text",
      highKind: "entry_kind",
      highId: "integer",
      highPosition: "integer",
      backwardCount: "integer",
      forwardCount: "integer",
    },
    text: `
      with sought as (
        select coalesce(
          (select filing_key from headings
            where match_key = $soughtMatchKey and entry_kind is not null
              and filing_key = right($soughtFilingKey, length(filing_key))
            order by length(filing_key) desc limit 1),
          $soughtFilingKey) as filing_key
      ), point as (
        select coalesce($pointKey, ${listKeyOf("(select filing_key from sought)")}) as key
      )
      select filing_key, dated_key, entry_kind, authority_id, position, is_forward,
             filing_key = (select filing_key from sought), has_control_subfields, display,
             case when role <> 'HEADING' then
               (select display from headings where authority_id = entry.authority_id and role = 'HEADING')
             end
        from (
          (select *, false as is_forward from headings
            where entry_kind in (${kinds})
              and (${ORDER}) < ((select key from point), $pointKind, $pointId, $pointPosition)
              and (${ORDER}) >= ($lowKey, $lowKind, $lowId, $lowPosition)
            order by ${COLUMNS.map((column) => `${column} desc`)}
            limit $backwardCount)
          union all
          (select *, true from headings
            where entry_kind in (${kinds})
              and (${ORDER}) >= ((select key from point), $pointKind, $pointId, $pointPosition)
              and (${ORDER}) < ($highKey, $highKind, $highId, $highPosition)
            order by ${ORDER}
            limit $forwardCount)
        ) entry
       order by ${ORDER}`,
  });
}

type Row = [
  filingKey: string,
  datedKey: string | null,
  kind: EntryKind,
  authorityId: number,
  position: number,
  isForward: boolean,
  isMatch: boolean | null,
  hasControlSubfields: boolean,
  display: string,
  displayOfHeading: string | null,
];

const statements = new Map<string, ReturnType<typeof defineBrowse>>();

/** The entries on either side of the point, each side in list order. */
export async function readBrowseRange(
  database: Queryable,
  { sought, point, backward, forward, kinds }: BrowseRange,
): Promise<{ backward: EntryRow[]; forward: EntryRow[] }> {
  const sides: Record<"backward" | "forward", EntryRow[]> = { backward: [], forward: [] };
  const literals = ENTRY_KINDS.filter((kind) => kinds.includes(kind))
    .map((kind) => `'${kind}'`)
    .join();
  if (literals === "") return sides;
  const statement = statements.get(literals) ?? defineBrowse(literals);
  statements.set(literals, statement);

  const [start, low, high] = [point ?? LIST_START, backward.notBefore, forward.before];
  const { rows } = await database.query<Row>(
    statement({
      soughtFilingKey: sought && orderKey(sought),
      soughtMatchKey: sought && uniqueKey(matchKeyOfFilingKey(orderKey(sought))),
      pointKey: point?.listKey,
      pointKind: start.kind,
      pointId: start.authorityId,
      pointPosition: start.position,
      lowKey: low.listKey,
      lowKind: low.kind,
      lowId: low.authorityId,
      lowPosition: low.position,
      highKey: high.listKey,
      highKind: high.kind,
      highId: high.authorityId,
      highPosition: high.position,
      backwardCount: backward.count,
      forwardCount: forward.count,
    }),
  );
  for (const [
    filingKey,
    datedKey,
    kind,
    authorityId,
    position,
    isForward,
    isMatch,
    hasControlSubfields,
    display,
    displayOfHeading,
  ] of rows) {
    const isHeading = kind === "AUTHORIZED" || kind === "REFERENCE";
    sides[isForward ? "forward" : "backward"].push({
      listKey: datedKey ?? filingKey,
      filingKey,
      kind,
      authorityId,
      position,
      isMatch: isMatch ?? false,
      hasControlSubfields,
      display,
      authorityDisplay: isHeading ? display : (displayOfHeading ?? undefined),
    });
  }
  return sides;
}
