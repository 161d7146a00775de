import type { HeadingRole } from "../../rules/records/names.js";
import type { Namesake } from "../../rules/resolve/findings.js";
import type { Queryable } from "../db/queryable.js";
import { groupedBy } from "../rows/grouping.js";
import { uniqueKey } from "../rows/indexable.js";
import type { RepeatedRow } from "../rows/stored-record.js";
import {
  fieldAt,
  RECORD_COLUMNS_ONCE,
  type StoredRecord,
  withRecords,
} from "../rows/stored-record.js";

export interface SeriesMember {
  readonly authorityId: number;
  readonly matchKey: string;
}

/** Past this, one more record that shares an acronym tells a reader nothing. */
const MAX_FOR_ONE_KEY = 100;

/** For each match key, the names of meetings and bodies that have it, a record's own first. */
export async function findNamesWithKey(
  database: Queryable,
  keys: readonly string[],
): Promise<Namesake<StoredRecord>[][]> {
  const stored = keys.map(uniqueKey);
  const { rows } = await database.query<
    RepeatedRow & { key: string; role: HeadingRole; position: number }
  >({
    name: "names-with-key",
    text: `
      select asked.key, name.role, name.position, ${RECORD_COLUMNS_ONCE}
        from unnest($1::text[]) as asked (key),
             lateral (select * from headings
                       where (match_key = asked.key or short_key = asked.key) and may_be_cited
                       order by role = 'SEE_ALSO', role, authority_id, position
                       limit ${MAX_FOR_ONE_KEY}) name,
             lateral (select * from records where id = name.authority_id limit 1) a
       order by name.role = 'SEE_ALSO', name.role, a.id, name.position`,
    values: [[...new Set(stored)]],
  });
  return groupedBy(stored, withRecords(rows), ({ row }) => row.key).map((group) =>
    group.map(({ row, stored: authority }) => ({
      role: row.role,
      field: fieldAt(authority, row.position),
      authority,
    })),
  );
}

/** For each series key, its single meetings in filing order. */
export async function findSeriesMembers(
  database: Queryable,
  keys: readonly string[],
): Promise<SeriesMember[][]> {
  const stored = keys.map(uniqueKey);
  const { rows } = await database.query<SeriesMember & { key: string }>({
    name: "series-members",
    text: `select series_key as key, authority_id as "authorityId", match_key as "matchKey"
             from headings where series_key = any($1) and entry_kind is distinct from 'REFERENCE'
            order by filing_key, authority_id`,
    values: [stored],
  });
  return groupedBy(stored, rows, ({ key }) => key);
}

/** For each record, the key that it shares with its series and that series' meetings, and whether it is one of the meetings. */
export async function findFamilies(
  database: Queryable,
  ids: readonly number[],
): Promise<({ key: string; isMeeting: boolean } | undefined)[]> {
  const { rows } = await database.query<{ id: number; key: string; isMeeting: boolean }>({
    name: "families",
    isQuick: true,
    text: `select id, case when is_meeting then series_key else match_key end as key, is_meeting as "isMeeting"
             from unnest($1::integer[]) id,
                  lateral (select *, coalesce(series_key not like '@%', false) as is_meeting
                             from headings where authority_id = id and role = 'HEADING' offset 0) heading`,
    values: [ids],
  });
  return groupedBy(ids, rows, ({ id }) => id).map(([family]) => family);
}
