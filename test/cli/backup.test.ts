import { execFile } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { accountFor } from "../../src/store/embedded/account.js";
import { TOKEN } from "../support/api.js";
import { MAIN, scratchFolder, startServer } from "../support/command.js";
import { createDatabase } from "../support/database.js";
import { installed } from "../support/installed.js";
import { AS_EDITOR, create, post } from "../support/service.js";

// Debian keeps the server's programs off the path.
const DEBIAN = "/usr/lib/postgresql";
for (const major of existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
  process.env.PATH += `:${DEBIAN}/${major}/bin`;

const EDITING = { VEDETTE_EDIT_TOKEN: TOKEN };
const exec = promisify(execFile);

/** Runs the commands that the manual prints under a heading. */
function followManual(heading, block, cwd, env = {}) {
  const section = readFileSync("docs/operating.md", "utf8").split(`# ${heading}\n`)[1];
  const commands = [...section.matchAll(/```sh\n(.*?)```/gs)][block][1];
  const script = `set -eo pipefail; vedette() { "${process.execPath}" "${MAIN}" "$@"; }\n${commands}`;
  return exec("bash", ["-c", script], { cwd, env: { PATH: process.env.PATH, ...env } });
}

async function serveEdited(cwd, env) {
  const server = await startServer(
    [resolve("samples/meetings.mrk"), resolve("samples/proceedings.mrk")],
    { cwd, env: { ...EDITING, ...env } },
  );
  const id = await create(server.url, "Expo");
  await post(
    server.url,
    `mutation { authorityDelete(input: { id: "${id}", expectedVersion: 1 }) { authority { id } } }`,
    {},
    AS_EDITOR,
  );
  return { ...server, id, before: await stateOf(server, id) };
}

async function stateOf({ url }, id) {
  const query = `{
    authority(id: "${id}") { history { nodes { marc } } }
    search(text: "conference") { nodes { authority { id marc works { totalCount } } } }
    latestChangeCursor }`;
  const { data, errors } = await (await post(url, query, {}, AS_EDITOR)).json();
  expect(errors).toBeUndefined();
  expect(data.authority.history.nodes).toHaveLength(2);
  return data;
}

async function expectWhole({ id, before }, cwd, env) {
  const server = await startServer([], { cwd, env: { ...EDITING, ...env } });
  expect(await stateOf(server, id)).toEqual(before);
  const added = await create(server.url, "Fair");
  const query = `{ changes(after: "${before.latestChangeCursor}") { nodes { authority { id } } } }`;
  expect((await (await post(server.url, query)).json()).data.changes.nodes).toEqual([
    { authority: { id: added } },
  ]);
}

test("the embedded database is restored from a copy of its folder", async () => {
  const cwd = scratchFolder();
  const original = await serveEdited(cwd);
  await original.stop();
  await followManual("Backup and restore", 2, cwd);
  rmSync(join(cwd, ".vedette"), { recursive: true });
  await followManual("Backup and restore", 3, cwd);
  await expectWhole(original, cwd);
});

test.runIf(installed("psql"))("the embedded database moves to a server", async () => {
  const cwd = scratchFolder();
  const original = await serveEdited(cwd);
  const env = { DATABASE_URL: (await createDatabase("")).url };
  await followManual("From the embedded database to a server", 0, cwd, env);
  await expectWhole(original, scratchFolder(), env);
});

// pg_dump reads no server newer than itself, so this runs on the system's PostgreSQL.
test.runIf(installed("pg_ctl"))("a server's database is restored from a dump", async () => {
  const cwd = scratchFolder();
  chmodSync(cwd, 0o777);
  const asOwner = { ...accountFor(join(cwd, "system")), cwd, env: { PATH: process.env.PATH } };
  await exec(
    "initdb",
    ["-D", "system", "-U", "vedette", "-E", "UTF8", "--locale=C", "--no-sync"],
    asOwner,
  );
  writeFileSync(
    join(cwd, "system/postgresql.auto.conf"),
    `listen_addresses = ''\nunix_socket_directories = '${cwd}'\n`,
  );
  await exec("pg_ctl", ["-D", "system", "-l", "system.log", "start"], asOwner);
  onTestFinished(() => exec("pg_ctl", ["-D", "system", "stop"], asOwner));
  const [old, fresh] = ["postgres", "fresh"].map((name) => ({
    DATABASE_URL: `postgres://vedette@/${name}?host=${cwd}`,
  }));
  await exec("psql", [old.DATABASE_URL, "-c", "create database fresh"]);

  const original = await serveEdited(cwd, old);
  await followManual("Backup and restore", 0, cwd, old);
  await followManual("Backup and restore", 1, cwd, fresh);
  await expectWhole(original, cwd, fresh);
});
