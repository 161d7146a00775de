import type { Queryable } from "../db/queryable.js";
import { uniqueKey } from "../rows/indexable.js";
import type { RecordRow, StoredRecord } from "../rows/stored-record.js";
import { RECORD_COLUMNS, toStoredRecord } from "../rows/stored-record.js";

export interface DeletedSought {
  /** Of a filing key. The last may be the start of a word. */
  readonly words: readonly string[];
  readonly identifiers: readonly string[];
  readonly id: number | undefined;
}

/** The deleted and merged records that have one of the identifiers, or all the words in their heading. The latest first. */
export async function findDeleted(
  database: Queryable,
  { words, identifiers, id }: DeletedSought,
  count: number,
): Promise<StoredRecord[]> {
  const { rows } = await database.query<RecordRow>(
    `select ${RECORD_COLUMNS}
       from (select authority_id from headings
              where role = 'DELETED' and cardinality($1::text[]) > 0
                and not exists (select from unnest($1::text[]) word where strpos(' ' || filing_key, ' ' || word) = 0)
             union
             select authority_id from identifiers where identifier = any($2) or authority_id = $3) found,
            lateral (select * from records where id = authority_id and is_deleted offset 0) a
      order by change desc limit $4`,
    [words, identifiers.map(uniqueKey), id, count],
  );
  return rows.map(toStoredRecord);
}
