import type { Pool, PoolClient } from "pg";
import { announceWait } from "./pool.js";

/** "vedette" in ASCII, as the key of an advisory lock. */
export const WRITERS_LOCK = "x'76656465747465'::bigint";

const QUIET_WAIT_MILLISECONDS = 1500;

/**
 * Runs `work` in a transaction, as the only writer. Readers are never held up.
 *
 * One lock for all writers, rather than one for each record, is what rules out deadlocks between
 * imports and two records for one identity. An import holds it for one batch at a time.
 */
export async function asOnlyWriter<T>(
  pool: Pool,
  work: (client: PoolClient) => Promise<T>,
): Promise<T> {
  const client = await pool.connect();
  try {
    const announcement = setTimeout(() => announceWait(pool), QUIET_WAIT_MILLISECONDS);
    await client
      .query(`begin; select pg_advisory_xact_lock(${WRITERS_LOCK})`)
      .finally(() => clearTimeout(announcement));
    const result = await work(client);
    await client.query("commit");
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, even in the middle of a COPY.
    client.release(error as Error);
    throw error;
  }
}
