import type { Pool } from "pg";
import { DERIVED_TABLES } from "./derived-rows.js";

/**
 * Renews the planner's statistics after a load that changed a tenth of the records or more.
 * Autovacuum would do so too, but the first readers would get plans made for empty tables.
 */
export async function analyzeAfterLoad(pool: Pool, changedRecords: number): Promise<void> {
  const { rows } = await pool.query<{ known: number }>(
    "select reltuples as known from pg_class where oid = 'records'::regclass",
  );
  if (changedRecords > 0 && changedRecords * 10 >= (rows[0]?.known ?? 0)) {
    const others = DERIVED_TABLES.filter((name) => name !== "headings");
    await Promise.all([
      // The vacuum lets a browse read its index alone.
      pool.query("vacuum (analyze, skip_locked) headings"),
      pool.query(`analyze records, vocabulary, ${others.join(", ")}`),
    ]);
  }
}
