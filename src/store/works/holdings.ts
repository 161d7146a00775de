import type { Queryable } from "../db/queryable.js";
import { groupedBy } from "../rows/grouping.js";
import type { RecordRow, StoredRecord } from "../rows/stored-record.js";
import { toStoredRecord } from "../rows/stored-record.js";

/**
 * For each work, the holdings records whose 004 is its number. Local numbers repeat from library to
 * library, so two records that name different organizations are never joined, nor two formats.
 * A number in the work's 035 counts only for holdings of that very organization.
 * It reads no more than `limit` records in all.
 */
export async function findHoldings(
  database: Queryable,
  workIds: readonly number[],
  limit: number,
): Promise<StoredRecord[][]> {
  const { rows } = await database.query<RecordRow & { work_id: number }>({
    name: "holdings",
    text: `
      select distinct on (work.id, holdings.id) work.id as work_id,
             holdings.id, holdings.control_number, holdings.version, holdings.marc
        from records work
             join record_numbers own on own.record_id = work.id and own.is_own
             join record_numbers parent on parent.number = own.number and not parent.is_own
             join records holdings on holdings.id = parent.record_id
       where work.id = any($1) and (work.format = 'UNIMARC') = (holdings.format = 'UNIMARC')
         and coalesce(own.organization = parent.organization, own.is_control_number)
       order by work.id, holdings.id limit $2`,
    values: [workIds, limit],
  });
  return groupedBy(workIds, rows, (row) => row.work_id).map((group) => group.map(toStoredRecord));
}
