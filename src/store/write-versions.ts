import type { PoolClient } from "pg";
import { copyInto, copyText } from "./copy.js";
import { deleteDerivedRows, insertDerivedRows } from "./derived-rows.js";
import type { PreparedRecord } from "./prepared-record.js";
import type { Vocabulary } from "./search/vocabulary.js";

export interface Replacement {
  readonly id: number;
  readonly record: PreparedRecord;
}

/** Stores new records and returns their ids. The caller is the only writer. */
export async function insertRecords(
  client: PoolClient,
  records: readonly PreparedRecord[],
  vocabulary?: Vocabulary,
): Promise<number[]> {
  if (records.length === 0) return [];
  const { rows } = await client.query<{ last: number }>(
    "select coalesce(max(id), 0) as last from authorities",
  );
  const firstId = (rows[0]?.last ?? 0) + 1;
  const numbered = records.map((record, at) => ({ ...record, id: firstId + at }));
  await copyInto(
    client,
    "authorities (id, identity, agency, control_number, version, is_deleted, stamp, digest, marc)",
    numbered.map(({ id, identity, agency, controlNumber, isDeleted, stamp, digest, marc }) =>
      copyText([id, identity, agency, controlNumber, 1, isDeleted, stamp, digest, marc]),
    ),
  );
  await insertDerivedRows(client, numbered, vocabulary);
  return numbered.map(({ id }) => id);
}

/** Gives held records a new version, and keeps the former one. The caller is the only writer. */
export async function replaceRecords(
  client: PoolClient,
  replacements: readonly Replacement[],
): Promise<void> {
  if (replacements.length === 0) return;
  const ids = replacements.map(({ id }) => id);
  const column = (name: keyof PreparedRecord): unknown[] =>
    replacements.map(({ record }) => record[name] ?? null);
  await client.query(
    `insert into former_versions (authority_id, version, saved_at, marc)
     select id, version, saved_at, marc from authorities where id = any($1)`,
    [ids],
  );
  await client.query(
    `update authorities a
        set version = a.version + 1, saved_at = now(), control_number = new.control_number,
            is_deleted = new.is_deleted, stamp = coalesce(new.stamp, a.stamp),
            digest = new.digest, marc = new.marc::json
       from unnest($1::integer[], $2::text[], $3::boolean[], $4::text[], $5::text[], $6::text[])
            as new (id, control_number, is_deleted, stamp, digest, marc)
      where a.id = new.id`,
    [ids, ...(["controlNumber", "isDeleted", "stamp", "digest", "marc"] as const).map(column)],
  );
  await deleteDerivedRows(client, ids);
  await insertDerivedRows(
    client,
    replacements.map(({ id, record }) => ({ id, rows: record.rows })),
  );
}
