import { randomUUID } from "node:crypto";
import pg from "pg";
import { inject, onTestFinished } from "vitest";
import { establish } from "../../src/operations/establish.js";
import { importSources } from "../../src/operations/transfer/import.js";
import { DEFAULT_CATALOGUER } from "../../src/rules/editing/housekeeping.js";
import { openDatabase } from "../../src/store/write/open-database.js";
import { toMarcXml } from "./records.js";

async function administer(statement) {
  const client = new pg.Client(inject("postgres"));
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** A database that is dropped when the test ends. */
export async function createDatabase(options = "template migrated") {
  const database = `test_${randomUUID().replaceAll("-", "")}`;
  await administer(`create database ${database} ${options}`);
  onTestFinished(() => administer(`drop database ${database} with (force)`));
  const config = { ...inject("postgres"), database };
  return { config, url: urlOf(config) };
}

export function urlOf({ user, database, host }) {
  return `postgres://${user}@/${database}?host=${encodeURIComponent(host)}`;
}

export async function openTestPool(config) {
  const pool = await openDatabase(config ?? (await createDatabase()).config);
  onTestFinished(() => pool.end());
  return pool;
}

export async function importBytes(pool, content, options = {}) {
  const reports = [];
  const source = {
    name: "test-file",
    async *open() {
      yield Buffer.from(content);
    },
  };
  const result = await importSources(pool, [source], {
    report: (line) => reports.push(line),
    ...options,
  });
  const counts = Object.fromEntries(Object.entries(result.counts).filter(([, count]) => count > 0));
  return { ...result, counts, reports };
}

export async function importRecords(pool, ...records) {
  return (await importBytes(pool, toMarcXml(records))).counts;
}

/** The lines of the report. */
export async function establishIn(pool, options = {}) {
  const entries = [];
  await establish(pool, {
    cataloguer: DEFAULT_CATALOGUER,
    onEntry: (entry) => entries.push(entry),
    ...options,
  });
  return entries;
}
