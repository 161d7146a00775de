import type { Pool, PoolClient } from "pg";
import { READER_NAME } from "../db/connections.js";

/** An import that has added this many records is taken for a large one. */
export const BULK_RECORDS = 4000;

/** Those that a load fills in random order and does not read itself. The slowest to build is first. */
const INDEXES = [
  "searchable_by_word",
  "browse_list",
  "browse_list_by_thesaurus",
  "listed_names",
  "headings_by_match_key",
  "identifiers_by_identifier",
  "authorized_headings",
  "headings_by_series",
  "headings_by_naco_key",
  "heading_targets_by_identifier",
  "record_numbers_by_number",
];

/**
 * Sorting once is several times quicker than filing row by row. So a large import drops these
 * indexes, but only from a database that was nearly empty and that no server is reading.
 */
export async function setIndexesAside(client: PoolClient): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    `insert into indexes_set_aside
     select name, pg_get_indexdef(to_regclass(name)) from unnest($1::text[]) name
      where to_regclass(name) is not null and (select max(id) from records) <= $2
        and not exists (select from pg_stat_activity where datname = current_database() and application_name = $3)
     returning name`,
    [INDEXES, 2 * BULK_RECORDS, READER_NAME],
  );
  for (const { name } of rows) await client.query(`drop index ${name}`);
}

const FOR_LINKS = [
  "headings_by_match_key",
  "identifiers_by_identifier",
  "headings_by_series",
  "heading_targets_by_identifier",
];

/**
 * A load that comes upon works or equivalents has to look records up after all. This must run before
 * the transaction writes, or it could deadlock with another command that is building the same index.
 */
export async function restoreIndexesForLinks(client: PoolClient): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    "select name from indexes_set_aside where name = any($1)",
    [FOR_LINKS],
  );
  for (const { name } of rows) await client.query(restoration(name, 0));
}

export interface Restoring {
  readonly onStart?: () => void;
  /** How long to wait for an import that is writing. Without it, as long as it takes. */
  readonly lockMilliseconds?: number;
}

/** Builds two at a time. */
export async function restoreIndexes(
  pool: Pool,
  { onStart, lockMilliseconds = 0 }: Restoring = {},
): Promise<void> {
  const { rows } = await pool.query<{ name: string }>("select name from indexes_set_aside");
  if (rows.length > 0) onStart?.();
  const due = INDEXES.filter((index) => rows.some(({ name }) => name === index)).values();
  const build = async (): Promise<void> => {
    for (const name of due) await pool.query(restoration(name, lockMilliseconds));
  };
  await Promise.all([build(), build()]);
}

// One transaction. Deleting the row first makes a second builder wait, and then find nothing to do.
function restoration(index: string, lockMilliseconds: number): string {
  return `do $$ declare due text; begin
    set local lock_timeout = ${lockMilliseconds};
    delete from indexes_set_aside where name = '${index}' returning definition into due;
    set local maintenance_work_mem = '256MB';
    set local max_parallel_maintenance_workers = 0;
    if due is not null then execute due; end if;
  end $$`;
}
