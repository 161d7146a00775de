import { readdirSync, readFileSync } from "node:fs";
import pg from "pg";
import { expect, test } from "vitest";
import { findByIdentifiers } from "../../src/store/read/authorities.js";
import { packRecord } from "../../src/store/rows/stored-record.js";
import { openDatabase } from "../../src/store/write/open-database.js";
import { reindex } from "../../src/store/write/reindex.js";
import { createDatabase, importRecords, openTestPool } from "../support/database.js";
import { authority } from "../support/records.js";

const expo = authority(1, "111 2#$aExpo", "411 2#$aFair", "511 2#$aShow$0(Test)2");
const headings = async (pool) => (await pool.query("table headings order by position")).rows;

test("processes that start together on an empty database apply each migration once", async () => {
  const { config } = await createDatabase("");
  const [pool] = await Promise.all([1, 2, 3, 4].map(() => openTestPool(config)));
  const { rows } = await pool.query("select name from vedette_migrations order by name");
  expect(rows.map(({ name }) => name)).toEqual(
    readdirSync("sql").filter((name) => name !== "schema.sql"),
  );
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

test("a database that has JSON columns and keys as text opens whole", async () => {
  const { config } = await createDatabase("");
  const client = new pg.Client(config);
  await client.connect();
  await client.query("create table vedette_migrations (name text primary key)");
  for (const name of readdirSync("sql").filter((one) => one < "006")) {
    await client.query(readFileSync(`sql/${name}`, "utf8"));
    await client.query("insert into vedette_migrations values ($1)", [name]);
  }
  await client.query(
    `with found as (insert into identifiers values (1, 0, '(test)1')),
          derived as (update derivation set rules_version = 1)
     insert into records (id, identity, agency, control_number, version, is_deleted, digest, marc)
     values (1, '(test)1', 'test', '1', 1, false, 'digest', $1)`,
    [packRecord(expo)],
  );
  await client.end();
  const pool = await openTestPool(config);
  expect(await findByIdentifiers(pool, ["(Test)1"])).toEqual([
    { id: 1, controlNumber: "1", version: 1, record: expo },
  ]);
  expect(await importRecords(pool, expo)).toEqual({ read: 1, unchanged: 1 });
});
