import { readdir, readFile } from "node:fs/promises";
import type { Pool } from "pg";
import { newerReleaseError } from "./store-error.js";
import { asOnlyWriter } from "./transaction.js";

const MIGRATIONS = new URL("../../../sql/", import.meta.url);

/** Applies the files in `sql/` that the database has not seen, all of them or none. */
export async function migrate(pool: Pool): Promise<void> {
  const names = (await readdir(MIGRATIONS)).filter((name) => name.endsWith(".sql")).sort();
  await asOnlyWriter(pool, async (client) => {
    await client.query(`
      create table if not exists vedette_migrations (
        name text primary key,
        applied_at timestamptz not null default now()
      )`);
    const { rows } = await client.query<{ name: string }>("select name from vedette_migrations");
    const applied = rows.map(({ name }) => name);
    const unknown = applied.find((name) => !names.includes(name));
    if (unknown !== undefined) throw newerReleaseError(`it has the migration ${unknown}`);

    for (const name of names.filter((candidate) => !applied.includes(candidate))) {
      await client.query(await readFile(new URL(name, MIGRATIONS), "utf8"));
      await client.query("insert into vedette_migrations (name) values ($1)", [name]);
    }
  });
}
