import type { Pool } from "pg";
import { DERIVED_TABLES } from "../rows/derived-rows.js";

/**
 * Renews the planner's statistics after a load that changed a tenth of the records or more.
 * Autovacuum would do so too, but the first readers would get plans made for empty tables.
 */
export async function analyzeAfterLoad(pool: Pool, changedRecords: number): Promise<void> {
  const { rows } = await pool.query<{ known: number }>(
    "select reltuples as known from pg_class where oid = 'records'::regclass",
  );
  if (changedRecords > 0 && changedRecords * 10 >= (rows[0]?.known ?? 0)) {
    const others = DERIVED_TABLES.filter((name) => name !== "headings" && name !== "searchable");
    await Promise.all([
      // The vacuum lets a browse read its index alone.
      pool.query("vacuum (skip_locked) headings"),
      // Only the shares of words need a full sample. Every other plan follows an index.
      pool.query(`analyze searchable;
                  set local default_statistics_target = 10;
                  analyze records, headings, vocabulary, ${others.join(", ")}`),
    ]);
  }
}
