import type { PoolClient } from "pg";
import { realRecordFor } from "../../rules/editing/establishing/successor.js";
import { stamped } from "../../rules/editing/housekeeping.js";
import { replacedBy } from "../../rules/editing/merge.js";
import { findAuthorities } from "../read/authorities.js";
import { judgeAll } from "../read/resolve.js";
import type { Vocabulary } from "../rows/vocabulary.js";
import type { OpenBatch } from "./batch.js";
import { saveVersions } from "./write-versions.js";

/** Nobody has touched a record whose latest version Vedette made by itself. */
const UNTOUCHED = "origin <> 'IMPORT' and origin = 'ESTABLISH' and not is_deleted";

const SHARING_A_KEY = `
  select distinct id
    from (select other.authority_id
            from headings own,
                 lateral (select * from headings where match_key in (own.match_key, own.short_key) and role = 'HEADING' offset 0) other
           where own.authority_id = any($1) and own.role in ('HEADING', 'SEE_FROM', 'DELETED')
             and other.authority_id <> own.authority_id
          union
          select other.authority_id
            from identifiers own, lateral (select * from identifiers where identifier = own.identifier offset 0) other
           where own.authority_id = any($1) and other.authority_id <> own.authority_id) sharing,
         lateral (select id from records where id = sharing.authority_id and ${UNTOUCHED} offset 0) provisional
   order by id`;

export async function hasProvisionalRecords(client: PoolClient): Promise<boolean> {
  return (await client.query(`select from records where ${UNTOUCHED} limit 1`)).rowCount === 1;
}

/** Lets the records that have just arrived take the place of provisional ones, and counts those. */
export async function replaceProvisionalRecords(
  client: PoolClient,
  batch: OpenBatch,
  arrivedIds: readonly number[],
  vocabulary: Vocabulary,
): Promise<number> {
  const { rows } = await client.query<{ id: number }>(SHARING_A_KEY, [arrivedIds]);
  if (rows.length === 0) return 0;
  const records = await findAuthorities(
    client,
    rows.map(({ id }) => id),
  );
  const judged = await judgeAll(
    client,
    records.flatMap((one) => one ?? []),
    realRecordFor,
  );
  const versions = judged.flatMap(({ question: held, answer: real }) =>
    real
      ? {
          ...held,
          version: held.version + 1,
          record: stamped(replacedBy(held.record, real, "Replaced by"), held.record, new Date()),
        }
      : [],
  );
  await saveVersions(client, batch, versions, { origin: "ESTABLISH" }, vocabulary);
  return versions.length;
}
