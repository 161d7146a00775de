import type { SoughtNumber } from "../../rules/works/derive-work.js";
import type { Queryable } from "../db/queryable.js";
import { groupedBy } from "../rows/grouping.js";
import { uniqueKey } from "../rows/indexable.js";
import type { RecordRow, RepeatedRow, StoredRecord } from "../rows/stored-record.js";
import {
  inOrderOf,
  RECORD_COLUMNS,
  RECORD_COLUMNS_ONCE,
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

function asArrayText(ids: readonly number[]): string {
  return `{${ids.join()}}`;
}

export async function countWorks(database: Queryable, ids: readonly number[]): Promise<number[]> {
  const { rows } = await database.query<[number]>({
    name: "work-counts",
    isQuick: true,
    rowMode: "array",
    text: "select coalesce((select count from work_counts where authority_id = id), 0) from unnest($1::integer[]) id",
    values: [asArrayText(ids)],
  });
  return rows.map(([count]) => count);
}

/** A work that names several meetings of a group counts once. */
export async function countWorksOfGroups(
  database: Queryable,
  groups: readonly (readonly number[])[],
): Promise<number[]> {
  const { rows } = await database.query<[number]>({
    name: "work-counts-of-groups",
    rowMode: "array",
    text: `select (select count(distinct record_id)::integer from work_links where authority_id = any(ids::integer[]))
             from unnest($1::text[]) ids`,
    values: [groups.map(asArrayText)],
  });
  return rows.map(([count]) => count);
}

/** Each meeting's works are read in order from the index, so a page costs the same however many there are. */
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
                 from unnest(request.ids::integer[]) meeting_id,
                      lateral (select sort_key, record_id, array_agg(position) as positions from work_links
                                where authority_id = meeting_id
                                  and (sort_key, record_id) > (request.after_key, request.after_id)
                                group by sort_key, record_id order by sort_key, record_id limit request.count) own,
                      unnest(own.positions) position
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
    `select ${RECORD_COLUMNS} from works, lateral (select * from records where id = record_id offset 0) a
      where record_id = any($1)`,
    [ids],
  );
  return inOrderOf(ids, rows);
}

/** The work that has the first of these numbers. One without an organization is looked for among the 001s. */
export async function findWorkIdByNumbers(
  database: Queryable,
  numbers: readonly SoughtNumber[],
): Promise<number | undefined> {
  const { rows } = await database.query<{ id: number }>({
    name: "work-by-number",
    text: `select a.id
             from unnest($1::text[], $2::text[]) with ordinality as asked (organization, number, at),
                  lateral (select * from record_numbers where number = asked.number and is_own offset 0) own,
                  lateral (select from works where record_id = own.record_id offset 0) work,
                  lateral (select * from records where id = own.record_id offset 0) a
            where own.organization = asked.organization or asked.organization is null and own.is_control_number
            order by asked.at, own.is_control_number desc, a.identity limit 1`,
    values: [
      numbers.map(({ organization }) => organization ?? null),
      numbers.map(({ number }) => uniqueKey(number)),
    ],
  });
  return rows[0]?.id;
}

export interface WorkLink {
  readonly workId: number;
  readonly position: number;
  /** A record that lists the work for that field. */
  readonly authorityId: number | null;
}

export async function findWorkLinks(
  database: Queryable,
  ids: readonly number[],
): Promise<WorkLink[][]> {
  const { rows } = await database.query<WorkLink>({
    name: "work-links",
    text: `select record_id as "workId", position, authority_id as "authorityId"
             from work_links where record_id = any($1) order by position, authority_id`,
    values: [ids],
  });
  return groupedBy(ids, rows, ({ workId }) => workId);
}

/** How many works have a heading for which a provisional record could be made. */
export async function countWorksLackingRecords(database: Queryable): Promise<number> {
  const { rows } = await database.query<{ count: number }>(
    "select count(distinct record_id)::integer from work_links where lacks_record",
  );
  return rows[0]?.count ?? 0;
}

/** For each meeting, the works that are listed under it, or whose headings looked up one of these names or numbers. */
export async function findWorkIdsNear(
  database: Queryable,
  meetings: readonly { readonly id: number; readonly keys: readonly string[] }[],
): Promise<number[][]> {
  const asked = meetings.flatMap(({ id, keys }, at) => keys.map((key) => ({ at, id, key })));
  const { rows } = await database.query<{ at: number; id: number }>(
    `with asked as (select * from unnest($1::integer[], $2::integer[], $3::text[]) as asked (at, id, key))
     select at, record_id as id
       from asked, lateral (select record_id from link_keys where key = asked.key and kind = 'WORK' offset 0) looking
      union
     select at, record_id
       from (select distinct at, id from asked) meeting,
            lateral (select record_id from work_links where authority_id = meeting.id offset 0) listed
      order by id`,
    [asked.map(({ at }) => at), asked.map(({ id }) => id), asked.map(({ key }) => uniqueKey(key))],
  );
  return groupedBy([...meetings.keys()], rows, ({ at }) => at).map((group) =>
    group.map(({ id }) => id),
  );
}
