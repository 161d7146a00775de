// Records what a release promises, from a built checkout of it, for `test/released.test.ts`.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import pg from "pg";
import { startService } from "../../bench/processes.js";
import {
  digestMigrations,
  listCommands,
  listExports,
  listMetrics,
  listSettings,
  probeRoutes,
} from "./interface.js";
import { EDITS, LISTS, ROUTES } from "./requests.js";

const [given] = process.argv.slice(2);
if (!given) throw new Error("Name a built checkout of the release: npm run pin-release -- FOLDER");
const checkout = resolve(given);
const commit = execFileSync("git", ["-C", checkout, "rev-parse", "--short=7", "HEAD"]).toString();
const output = join("test/released", commit.trim());
const data = mkdtempSync(join(tmpdir(), "vedette-pin-"));
const main = join(checkout, "dist/cli/main.js");
const env = { PATH: process.env.PATH };
const samples = ["meetings", "proceedings"].map((name) => join(checkout, `samples/${name}.mrk`));

const { url, stop } = await startService(
  process.execPath,
  (port) => [main, "serve", "--data", data, "--port", String(port), ...samples],
  { env },
);
const vedette = (...words: string[]): string =>
  execFileSync(process.execPath, [main, ...words, "--data", data], { env, encoding: "utf8" });
let token = "";
try {
  token = vedette("editor", "add", "Sample cataloguer").trim();
  for (const edit of EDITS) {
    const { result } = await ask(`mutation { result: ${edit} { userErrors { message } } }`);
    if (result.userErrors.length > 0) throw new Error(JSON.stringify(result));
  }
  mkdirSync(output, { recursive: true });
  copyFileSync(join(checkout, "schema.graphql"), join(output, "schema.graphql"));
  writeLines("answers.jsonl", await readLists());
  writeLines("database.jsonl", await dumpDatabase());
  writeFileSync(join(output, "export.mrk"), vedette("export", "--format", "mrk"));
  const promised = {
    commands: listCommands(checkout),
    settings: listSettings(checkout),
    routes: await probeRoutes(url, ROUTES),
    metrics: await listMetrics(url),
    exports: await listExports(checkout),
    migrations: digestMigrations(checkout),
  };
  writeFileSync(join(output, "interface.json"), `${JSON.stringify(promised, null, 2)}\n`);
} finally {
  await stop();
  rmSync(data, { recursive: true, force: true });
}

async function ask(query: string, variables?: object) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", authorization: `Bearer ${token}` },
    body: JSON.stringify({ query, variables }),
  });
  const { data: answer, errors } = await response.json();
  if (errors) throw new Error(`${query}: ${JSON.stringify(errors)}`);
  return answer;
}

async function readLists(): Promise<object[]> {
  const pages: object[] = [];
  for (const query of LISTS) {
    for (let after = null, hasNextPage = true; hasNextPage; ) {
      const answer = await ask(query, { after });
      pages.push({ query, after, answer });
      ({ endCursor: after, hasNextPage } = (answer.authority ?? answer).list.pageInfo);
    }
  }
  return pages;
}

/** Every row of every table in PostgreSQL's own notation, and the value of every sequence. */
async function dumpDatabase(): Promise<object[]> {
  const client = new pg.Client({
    host: join(data, "postgres"),
    user: "vedette",
    database: "postgres",
  });
  await client.connect();
  const { rows: tables } = await client.query(
    "select tablename from pg_tables where schemaname = 'public' order by tablename <> 'records', 1",
  );
  const lines: object[] = [];
  for (const { tablename: table } of tables) {
    const { rows } = await client.query(`select array_agg(t::text) as rows from ${table} t`);
    lines.push({ table, rows: rows[0].rows ?? [] });
  }
  const sequences = await client.query(
    "select sequencename as sequence, last_value as value from pg_sequences",
  );
  await client.end();
  return [...lines, ...sequences.rows];
}

function writeLines(name: string, lines: readonly object[]): void {
  writeFileSync(join(output, name), lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
}
