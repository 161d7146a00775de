import type { Pool, PoolConfig } from "pg";
import { migrate } from "../db/migrate.js";
import { createPool } from "../db/pool.js";
import { codeOf, StoreError } from "../db/store-error.js";
import { restoreIndexes } from "./bulk-load.js";
import { reindexIfOutdated } from "./reindex.js";

const OLDEST_SUPPORTED_SERVER = 15;

/** Connects, and brings the schema and the derived rows up to date. */
export async function openDatabase(config: PoolConfig): Promise<Pool> {
  const pool = createPool(config);
  try {
    await checkServer(pool);
    await migrate(pool);
    await restoreIndexes(pool);
    await reindexIfOutdated(pool);
    return pool;
  } catch (error) {
    await pool.end();
    throw error;
  }
}

async function checkServer(pool: Pool): Promise<void> {
  const { rows } = await pool
    .query<{ major: number; encoding: string }>(
      `select current_setting('server_version_num')::integer / 10000 as major,
              current_setting('server_encoding') as encoding`,
    )
    .catch((error: Error) => {
      throw new StoreError(
        `Cannot connect to PostgreSQL: ${error.message || codeOf(error)}. ` +
          "Check that the server is running and that DATABASE_URL is right.",
      );
    });
  const { major = 0, encoding } = rows[0] ?? {};
  if (major < OLDEST_SUPPORTED_SERVER) {
    throw new StoreError(
      `Vedette needs PostgreSQL ${OLDEST_SUPPORTED_SERVER} or later, but this server is ${major}.`,
    );
  }
  if (encoding !== "UTF8") {
    throw new StoreError(
      `The database's encoding is ${encoding}. Create one for Vedette with ENCODING 'UTF8'.`,
    );
  }
}
