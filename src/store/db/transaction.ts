import type { Pool, PoolClient } from "pg";
import { announceWait } from "./pool.js";

/** "vedette" in ASCII, as the key of an advisory lock. */
export const WRITERS_LOCK = "x'76656465747465'::bigint";

/** How the connections that a server edits on show in `pg_stat_activity`. */
export const EDITOR_NAME = "vedette editor";

const QUIET_WAIT_MILLISECONDS = 1500;

/**
 * A server gives up on a statement long before this, so the edit's connection has been lost. No time limit of
 * PostgreSQL's ends a backend that is waiting for the rest of a statement, and it would keep the lock.
 */
const END_ABANDONED_EDITS = `
  select pg_terminate_backend(pid) from pg_stat_activity
   where datname = current_database() and application_name = '${EDITOR_NAME}' and xact_start is not null
     and wait_event_type = 'Client' and state_change < now() - interval '10 seconds'`;

/**
 * Runs `work` in a transaction, as the only writer. Readers are never held up.
 *
 * One lock for all writers, rather than one for each record, is what rules out deadlocks between
 * imports and two records for one identity. An import holds it for one portion at a time.
 */
export async function asOnlyWriter<T>(
  pool: Pool,
  work: (client: PoolClient) => Promise<T>,
): Promise<T> {
  const client = await pool.connect();
  try {
    await beginWithLock(pool, client);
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

async function beginWithLock(pool: Pool, client: PoolClient): Promise<void> {
  const announcement = setTimeout(() => announceWait(pool), QUIET_WAIT_MILLISECONDS);
  const clearing = setInterval(() => {
    // If this fails, the wait only goes on.
    pool.query(END_ABANDONED_EDITS).catch(() => {});
  }, QUIET_WAIT_MILLISECONDS);
  try {
    await client.query(`begin; select pg_advisory_xact_lock(${WRITERS_LOCK})`);
  } finally {
    clearTimeout(announcement);
    clearInterval(clearing);
  }
}
