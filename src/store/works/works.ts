import type { Queryable } from "../db/queryable.js";
import type { RecordRow, RepeatedRow, StoredRecord } from "../rows/stored-record.js";
import {
  RECORD_COLUMNS,
  RECORD_COLUMNS_ONCE,
  toStoredRecord,
  withRecords,
} from "../rows/stored-record.js";

/** What the works of a meeting are sorted by. */
export interface WorkKey {
  readonly sortKey: string;
  readonly id: number;
}

/** A bibliographic record, as reached from one of the meetings that it names. */
export interface StoredWork extends StoredRecord, WorkKey {
  /** The indexes of the fields that name that meeting. */
  readonly positions: readonly number[];
}

export interface WorksRequest {
  /** The works of all of these make one list. */
  readonly authorityIds: readonly number[];
  readonly after: WorkKey;
  readonly count: number;
}

/**
 * The records in use that the target `t` names: by its `$0` the one with the best claim to that
 * number; by name those whose heading it is, or else the only one that has it as a variant.
 */
const namedBy = (t: string): string => `
  (select i.authority_id from identifiers i join records r on r.id = i.authority_id
    where ${t}.rank = 0 and i.identifier = ${t}.key and not r.is_deleted
    order by i.rank, r.identity limit 1)
  union all
  select unnest(case when count(*) filter (where role = 'HEADING') > 0
                     then array_agg(authority_id) filter (where role = 'HEADING')
                     when count(distinct authority_id) = 1 then array[min(authority_id)] end)
    from headings
   where ${t}.rank > 0 and (match_key = ${t}.key or short_key = ${t}.key) and role <= 'SEE_FROM'
     and may_be_cited and entry_kind is distinct from 'REFERENCE'`;

/**
 * The fields of works that name one of the records in `asked (at, id)`, and no other record by a better
 * target. Each key is weighed once, and only if a work has it.
 */
const citationsOf = (asked: string): string => `
  select own.at, t.record_id, t.position
    from (select * from (select distinct * from ${asked} as asked (at, id), lateral (
                           select identifier as key, 0 as rank from identifiers where authority_id = asked.id
                           union all
                           select unnest(array[match_key, short_key]), 1 from headings
                            where authority_id = asked.id and role <= 'SEE_FROM' offset 0) own
                          where key is not null and exists (select from work_targets where key = own.key offset 0)
                          offset 0) own
           where own.id in (${namedBy("own")}) offset 0) own,
         lateral (select * from work_targets where key = own.key offset 0) t
   where (t.rank = 0) = (own.rank = 0)
     and not exists (select from work_targets better
                      where (better.record_id, better.position) = (t.record_id, t.position)
                        and better.rank < t.rank and exists (${namedBy("better")}) offset 0)`;

function asArrayText(ids: readonly number[]): string {
  return `{${ids.join()}}`;
}

/** A count within these may hold up the other quick statements. */
const QUICK_COUNT = { records: 200, fields: 2000 };

export async function countWorks(
  database: Queryable,
  groups: readonly (readonly number[])[],
): Promise<number[]> {
  const ids = groups.flat();
  const groupIndexes = groups.flatMap((group, at) => group.map(() => at));
  const countUpTo = async (limit: number | null): Promise<number[]> => {
    const { rows } = await database.query<{ at: number; works: number; fields: number }>({
      name: "work-counts",
      isQuick: limit !== null,
      text: `select at, count(distinct record_id)::integer as works, count(*)::integer as fields
               from (${citationsOf("unnest($1::integer[], $2::integer[])")} limit $3) cited group by at`,
      values: [asArrayText(groupIndexes), asArrayText(ids), limit],
    });
    if (rows.reduce((sum, { fields }) => sum + fields, 0) === limit) return countUpTo(null);
    const counts = groups.map(() => 0);
    for (const { at, works } of rows) counts[at] = works;
    return counts;
  };
  return countUpTo(ids.length <= QUICK_COUNT.records ? QUICK_COUNT.fields : null);
}

export async function findWorks(
  database: Queryable,
  requests: readonly WorksRequest[],
): Promise<StoredWork[][]> {
  const { rows } = await database.query<
    RepeatedRow & { at: string; sort_key: string; positions: number[] }
  >({
    name: "works",
    text: `
      select request.at, page.sort_key, page.positions, ${RECORD_COLUMNS_ONCE}
        from unnest($1::text[], $2::text[], $3::integer[], $4::integer[])
               with ordinality as request (ids, after_key, after_id, count, at),
             lateral (
               select record_id, sort_key, array_agg(distinct position) as positions
                 from (${citationsOf("(select 0, unnest(request.ids::integer[]))")}) cited,
                      lateral (select sort_key from works where record_id = cited.record_id offset 0) work
                where (sort_key, record_id) > (request.after_key, request.after_id)
                group by sort_key, record_id order by sort_key, record_id limit request.count
             ) page,
             lateral (select * from records where id = page.record_id offset 0) a
       order by request.at, page.sort_key, a.id`,
    values: [
      requests.map(({ authorityIds }) => asArrayText(authorityIds)),
      requests.map(({ after }) => after.sortKey),
      requests.map(({ after }) => after.id),
      requests.map(({ count }) => count),
    ],
  });
  const pages = requests.map((): StoredWork[] => []);
  for (const { row, stored } of withRecords(rows)) {
    pages[Number(row.at) - 1]?.push({
      ...stored,
      sortKey: row.sort_key,
      positions: row.positions,
    });
  }
  return pages;
}

/** One answer for each id. A work that is deleted, or no longer names a meeting, is not found. */
export async function findWorksById(
  database: Queryable,
  ids: readonly number[],
): Promise<(StoredRecord | undefined)[]> {
  const { rows } = await database.query<RecordRow>(
    `select ${RECORD_COLUMNS} from works join records a on a.id = record_id where record_id = any($1)`,
    [ids],
  );
  const found = new Map(rows.map((row) => [row.id, toStoredRecord(row)]));
  return ids.map((id) => found.get(id));
}
