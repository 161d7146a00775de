import type { DataField } from "../../marc/record.js";
import type { HeadingRole } from "../../rules/records/names.js";
import type { Queryable } from "../db/queryable.js";
import { hashedKey } from "../rows/indexable.js";
import {
  fieldAt,
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

export interface KeyedHeading {
  readonly role: HeadingRole;
  readonly field: DataField;
  readonly authority: StoredRecord;
}

interface KeyedRow extends RecordRow {
  readonly at: string;
  readonly role: HeadingRole;
  readonly position: number;
}

/** Past this, one more record that shares an acronym tells a reader nothing. */
const MAX_FOR_ONE_KEY = 100;

/** For each match key, the names of meetings and bodies that have it, a record's own first. */
export function headingsWithKey(
  database: Queryable,
  keys: readonly string[],
): Promise<KeyedHeading[][]> {
  return findEach(
    database,
    "headings-with-key",
    keys,
    `
    match_key = asked.key and (type = '11' or role = 'SEE_FROM')
    order by role = 'SEE_ALSO', role, authority_id, position limit ${MAX_FOR_ONE_KEY}`,
  );
}

/** For each series key, the headings of its single meetings. */
export function headingsInSeries(
  database: Queryable,
  keys: readonly string[],
): Promise<KeyedHeading[][]> {
  return findEach(
    database,
    "headings-in-series",
    keys,
    "series_key = asked.key order by filing_key, authority_id",
  );
}

async function findEach(
  database: Queryable,
  name: string,
  keys: readonly string[],
  selection: string,
): Promise<KeyedHeading[][]> {
  const { rows } = await database.query<KeyedRow>({
    name,
    text: `
      select asked.at, h.role, h.position, ${RECORD_COLUMNS}
        from unnest($1::bigint[]) with ordinality as asked (key, at),
             lateral (select * from headings where ${selection}) h,
             lateral (select * from records where id = h.authority_id limit 1) a`,
    values: [keys.map(hashedKey)],
  });
  const found = keys.map((): KeyedHeading[] => []);
  for (const row of rows) {
    const authority = toStoredRecord(row);
    const field = fieldAt(authority, row.position);
    found[Number(row.at) - 1]?.push({ role: row.role, field, authority });
  }
  return found;
}
