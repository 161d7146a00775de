import { ENTRY_KINDS, type EntryKind } from "../../rules/derive/derive.js";
import { matchKeyOfFilingKey } from "../../rules/headings/keys.js";
import type { Queryable } from "../db/queryable.js";
import { defineStatement } from "../db/statement.js";
import { orderKey, uniqueKey } from "../rows/indexable.js";

/** What the browse list is sorted by. No two entries have the same. */
export interface EntryKey {
  readonly filingKey: string;
  readonly kind: EntryKind;
  readonly authorityId: number;
  readonly position: number;
}

export const LIST_START: EntryKey = {
  filingKey: "",
  kind: "AUTHORIZED",
  authorityId: 0,
  position: 0,
};
export const LIST_END: EntryKey = {
  ...LIST_START,
  filingKey: "\u{10ffff}\u{10ffff}",
  kind: "REFERENCE",
};

export interface EntryRow extends EntryKey {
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
      )
      select filing_key, entry_kind, authority_id, position, is_forward,
             filing_key = (select filing_key from sought), has_control_subfields, display,
             case when role <> 'HEADING' then
               (select display from headings where authority_id = entry.authority_id and role = 'HEADING')
             end
        from (
          (select *, false as is_forward from headings
            where entry_kind in (${kinds})
              and (filing_key, entry_kind, authority_id, position)
                < (coalesce($pointKey, (select filing_key from sought)), $pointKind, $pointId, $pointPosition)
              and (filing_key, entry_kind, authority_id, position) >= ($lowKey, $lowKind, $lowId, $lowPosition)
            order by filing_key desc, entry_kind desc, authority_id desc, position desc
            limit $backwardCount)
          union all
          (select *, true from headings
            where entry_kind in (${kinds})
              and (filing_key, entry_kind, authority_id, position)
                >= (coalesce($pointKey, (select filing_key from sought)), $pointKind, $pointId, $pointPosition)
              and (filing_key, entry_kind, authority_id, position) < ($highKey, $highKind, $highId, $highPosition)
            order by filing_key, entry_kind, authority_id, position
            limit $forwardCount)
        ) entry
       order by filing_key, entry_kind, authority_id, position`,
  });
}

type Row = [
  filingKey: string,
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
      pointKey: point?.filingKey,
      pointKind: start.kind,
      pointId: start.authorityId,
      pointPosition: start.position,
      lowKey: low.filingKey,
      lowKind: low.kind,
      lowId: low.authorityId,
      lowPosition: low.position,
      highKey: high.filingKey,
      highKind: high.kind,
      highId: high.authorityId,
      highPosition: high.position,
      backwardCount: backward.count,
      forwardCount: forward.count,
    }),
  );
  for (const [
    filingKey,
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
