import fc from "fast-check";
import { expect, test } from "vitest";
import { LINK_TABLES } from "../../src/store/relink/relink.js";
import { BULK_RECORDS } from "../../src/store/write/bulk-load.js";
import { reindex } from "../../src/store/write/reindex.js";
import { asEditor, serve } from "../support/api.js";
import { importRecords, openTestPool } from "../support/database.js";
import { emptyAllTables, opening, step, stepsOn } from "../support/histories.js";
import { authority, book } from "../support/records.js";

async function storedLinks(pool) {
  const tables = [
    ...LINK_TABLES,
    "(select authority_id, position, by_equivalent from headings where has_works)",
    "(select * from headings where role = 'SEE_ALSO')",
    "(select authority_id, words from searchable)",
  ];
  const stored = {};
  for (const table of tables) {
    const { rows } = await pool.query(`select t::text as row from ${table} t order by 1`);
    stored[table] = rows.map(({ row }) => row);
  }
  return stored;
}

test("after any writes in any order, the stored links are those that are made from nothing", async () => {
  const api = asEditor(await serve());
  const take = await stepsOn(api);
  const done = new Set();
  const seen = new Set();

  await fc.assert(
    fc.asyncProperty(
      opening,
      fc.array(step, { minLength: 6, maxLength: 14 }),
      async (first, steps) => {
        await emptyAllTables(api.pool);
        for (const one of [first, ...steps]) if (await take(one)) done.add(one.kind);
        const kept = await storedLinks(api.pool);
        await reindex(api.pool);
        expect(kept).toEqual(await storedLinks(api.pool));
        for (const row of kept.work_links) seen.add(row.split(",")[2]);
        for (const table of LINK_TABLES) if (kept[table].length > 0) seen.add(table);

        const { rows: series } = await api.pool.query(
          `select 'au' || authority_id as id,
                (select 'au' || companion_id from companions where meeting_id = authority_id and is_series) as series
           from work_counts`,
        );
        for (const { id, series: stored } of series) {
          const found = await api.ask(`{ authority(id: "${id}") { series { id } } }`);
          expect(stored, `the series of ${id}`).toBe(found.authority.series?.id ?? null);
        }
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 30), endOnFailure: process.env.RUNS === undefined },
  );
  expect(done.size).toBe(10);
  expect([...seen]).toEqual(
    expect.arrayContaining([...LINK_TABLES, "AUTHORIZED", "VARIANT", "CONTRADICTED", "NOT_FOUND"]),
  );
});

test.each(["before", "after"])(
  "a large first import links the works that come %s their meetings",
  async (order) => {
    const numbers = Array.from({ length: BULK_RECORDS + 1 }, (_, at) => at);
    const fairs = numbers.map((at) => authority(at, `111 2#$aFair ${at}`));
    const books = numbers.slice(-300).map((at) => book(`w${at}`, `111 2#$aFair ${at}.`));
    const pool = await openTestPool();
    await importRecords(
      pool,
      ...(order === "before" ? [...books, ...fairs] : [...fairs, ...books]),
    );
    const kept = await storedLinks(pool);
    expect(kept.work_counts).toHaveLength(300);
    await reindex(pool);
    expect(await storedLinks(pool)).toEqual(kept);
  },
);
