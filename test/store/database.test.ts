import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { openDatabase } from "../../src/store/database.js";
import { reindex } from "../../src/store/reindex.js";
import { createDatabase, importRecords, openTestPool } from "../support/database.js";
import { authority } from "../support/records.js";

const expo = authority(1, "111 2#$aExpo", "411 2#$aFair", "511 2#$aShow$0(Test)2");
const headings = async (pool) => (await pool.query("table headings order by position")).rows;

test("processes that start together on an empty database apply each migration once", async () => {
  const { config } = await createDatabase("");
  const [pool] = await Promise.all([1, 2, 3, 4].map(() => openTestPool(config)));
  const { rows } = await pool.query("select name from vedette_migrations order by name");
  expect(rows.map(({ name }) => name)).toEqual(readdirSync("sql"));
});

test.each([
  [
    "insert into vedette_migrations values ('999-future.sql')",
    "it has the migration 999-future.sql",
  ],
  ["update derivation set rules_version = 999", "its rules are version 999"],
])("refuses a database after: %s", async (statement, cause) => {
  const { config } = await createDatabase();
  await (await openTestPool(config)).query(statement);
  await expect(openDatabase(config)).rejects.toThrow(
    `written by a newer release of Vedette (${cause}`,
  );
});

test("a running process stops writing once a newer release has rebuilt the rows", async () => {
  const pool = await openTestPool();
  await pool.query("update derivation set rules_version = 999");
  await expect(importRecords(pool, expo)).rejects.toThrow("newer release");
});

test("refuses a database that cannot hold every script", async () => {
  const { config } = await createDatabase("template template0 encoding 'LATIN1'");
  await expect(openDatabase(config)).rejects.toThrow("The database's encoding is LATIN1");
});

test("rows derived by older rules are rebuilt at start, and any rows on demand", async () => {
  const { config } = await createDatabase();
  const pool = await openTestPool(config);
  await importRecords(pool, expo);
  const original = await headings(pool);
  expect(original).toHaveLength(3);

  await pool.query(
    "update headings set filing_key = 'old'; update derivation set rules_version = 0",
  );
  expect(await headings(await openTestPool(config))).toEqual(original);

  await pool.query("delete from headings where position = 2");
  expect(await reindex(pool)).toBe(1);
  expect(await headings(pool)).toEqual(original);
});
