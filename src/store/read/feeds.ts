import type { Queryable } from "../db/queryable.js";

export interface FeedAddress {
  readonly url: string;
  /** Empty for a whole repository. */
  readonly set: string;
}

export interface Feed extends FeedAddress {
  readonly id: string;
  readonly checkpoint: Date | null;
  readonly agency: string | null;
  readonly succeededAt: Date | null;
}

export interface FeedIdentifier {
  readonly identifier: string;
  readonly agency: string;
  readonly controlNumber: string;
}

export const FEED_COLUMNS = `id, url, set_name as set, checkpoint, agency, succeeded_at as "succeededAt"`;

export async function findFeeds(database: Queryable): Promise<Feed[]> {
  return (await database.query<Feed>(`select ${FEED_COLUMNS} from feeds order by url, set_name`))
    .rows;
}

export async function findFeedIdentifiers(
  database: Queryable,
  { id }: Feed,
  identifiers: readonly string[],
): Promise<FeedIdentifier[]> {
  const { rows } = await database.query<FeedIdentifier>(
    `select identifier, agency, control_number as "controlNumber"
       from feed_identifiers where feed_id = $1 and identifier = any($2)`,
    [id, identifiers],
  );
  return rows;
}
