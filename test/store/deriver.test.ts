import { expect, test } from "vitest";
import { DERIVED_TABLES } from "../../src/store/rows/derived-rows.js";
import { WORTH_A_THREAD } from "../../src/store/rows/deriver.js";
import { reindex } from "../../src/store/write/reindex.js";
import { importRecords, openTestPool } from "../support/database.js";
import { authority, withLeader } from "../support/records.js";

const meeting = (number, name) =>
  authority(
    number,
    `087 0#$aY 4.N ${number}`,
    `111 2#$a${name}$n(2e :$d1990 :$cŁódź)`,
    `411 2#$aШкола 國際 word${number}`,
    `511 2#$wa$aEarlier$0(Test)${number + 1}`,
  );
const work = (number) =>
  withLeader(authority(`w${number}`, `111 2#$aÉcole$0(Test)${number}`, "245 10$aActs."), 6, "a");

async function derivedRowsOf(pool) {
  const tables = {};
  for (const table of [...DERIVED_TABLES, "vocabulary"]) {
    const { rows } = await pool.query(`select t::text as row from ${table} t order by 1`);
    expect(rows, table).not.toEqual([]);
    tables[table] = rows.map(({ row }) => row).join("\n");
  }
  return tables;
}

test("a long import derives the same rows and words in its thread as a reindex does without one", async () => {
  const numbers = Array.from({ length: WORTH_A_THREAD + 100 }, (_, at) => at);
  const pool = await openTestPool();
  // The last is the first again, renamed, so it must be written after a portion that came before it.
  const counts = await importRecords(
    pool,
    ...numbers.flatMap((number) => [meeting(number, "École d’été"), work(number)]),
    meeting(0, "Renamed"),
  );
  expect(counts).toMatchObject({ created: 2 * numbers.length, updated: 1 });
  const imported = await derivedRowsOf(pool);
  expect(imported.headings).toContain("Renamed");

  await pool.query("delete from vocabulary");
  await reindex(pool);
  expect(await derivedRowsOf(pool)).toEqual(imported);
});
