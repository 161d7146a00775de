import type { Pool } from "pg";
import type { Queryable } from "../db/queryable.js";
import type { Feed, FeedAddress, FeedIdentifier } from "../read/feeds.js";
import { FEED_COLUMNS } from "../read/feeds.js";

/** Makes a feed known. Its checkpoint becomes `from`, if that is given, and its agency is set only once. */
export async function saveFeed(
  database: Queryable,
  { url, set }: FeedAddress,
  from: Date | undefined,
  agency: string | undefined,
): Promise<Feed> {
  const { rows } = await database.query<Feed>(
    `insert into feeds (url, set_name, checkpoint, agency) values ($1, $2, $3, $4)
     on conflict (url, set_name)
     do update set checkpoint = coalesce($3, feeds.checkpoint), agency = coalesce(feeds.agency, $4)
     returning ${FEED_COLUMNS}`,
    [url, set, from, agency],
  );
  return rows[0] as Feed;
}

export async function saveCheckpoint(
  database: Queryable,
  { id }: Feed,
  checkpoint: Date,
): Promise<void> {
  await database.query("update feeds set checkpoint = $2 where id = $1", [id, checkpoint]);
}

export async function saveSuccess(database: Queryable, { id }: Feed): Promise<void> {
  await database.query("update feeds set succeeded_at = now() where id = $1", [id]);
}

/** False if it was not known. */
export async function removeFeed(database: Queryable, { url, set }: FeedAddress): Promise<boolean> {
  const { rowCount } = await database.query("delete from feeds where url = $1 and set_name = $2", [
    url,
    set,
  ]);
  return rowCount === 1;
}

export async function saveFeedIdentifiers(
  database: Queryable,
  { id }: Feed,
  identifiers: readonly FeedIdentifier[],
): Promise<void> {
  const latest = new Map(identifiers.map((one) => [one.identifier, one]));
  await database.query(
    `insert into feed_identifiers
     select $1, * from json_to_recordset($2) as given (identifier text, agency text, "controlNumber" text)
     on conflict (feed_id, identifier)
     do update set agency = excluded.agency, control_number = excluded.control_number`,
    [id, JSON.stringify([...latest.values()])],
  );
}

/** Runs `work` unless another process is following the same feed, and says whether it did. */
export async function asOnlyFollower(
  pool: Pool,
  { url, set }: FeedAddress,
  work: () => Promise<void>,
): Promise<boolean> {
  const client = await pool.connect();
  try {
    const { rows } = await client.query<{ isFree: boolean }>(
      `select pg_try_advisory_lock(hashtext(current_schema()), hashtext($1)) as "isFree"`,
      [`${url} ${set}`],
    );
    if (!rows[0]?.isFree) return false;
    await work().finally(() => client.query("select pg_advisory_unlock_all()").catch(() => {}));
    return true;
  } finally {
    client.release(true);
  }
}
