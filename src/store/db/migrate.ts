import { readdir, readFile } from "node:fs/promises";
import type { Pool } from "pg";
import { packageFile } from "../../package-files.js";
import type { Queryable } from "./queryable.js";
import { newerReleaseError } from "./store-error.js";
import { asOnlyWriter } from "./transaction.js";

/** Applies the files in `sql/` that the database has not seen, all of them or none. If there is none, it only reads. */
export async function migrate(pool: Pool): Promise<void> {
  if ((await findDueMigrations(pool)).length === 0) return;
  await asOnlyWriter(pool, async (client) => {
    await client.query(`
      create table if not exists vedette_migrations (
        name text primary key,
        applied_at timestamptz not null default now()
      )`);
    for (const name of await findDueMigrations(client)) {
      await client.query(await readFile(packageFile("sql", name), "utf8"));
      await client.query("insert into vedette_migrations (name) values ($1)", [name]);
    }
  });
}

export async function hasTables(database: Queryable): Promise<boolean> {
  const { rowCount } = await database.query(
    "select where to_regclass('vedette_migrations') is not null",
  );
  return rowCount === 1;
}

async function findDueMigrations(database: Queryable): Promise<string[]> {
  const names = (await readdir(packageFile("sql")))
    .filter((name) => /^\d.*\.sql$/.test(name))

    .sort();
  if (!(await hasTables(database))) return names;
  const { rows } = await database.query<{ name: string }>("select name from vedette_migrations");
  const applied = rows.map(({ name }) => name);
  const unknown = applied.find((name) => !names.includes(name));
  if (unknown !== undefined) throw newerReleaseError(`it has the migration ${unknown}`);
  return names.filter((name) => !applied.includes(name));
}
