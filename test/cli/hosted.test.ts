import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { WRITERS_LOCK } from "../../src/store/db/transaction.js";
import { TOKEN } from "../support/api.js";
import { run, scratchFolder, start, startServer } from "../support/command.js";
import { createDatabase, importRecords, openTestPool } from "../support/database.js";
import { installed } from "../support/installed.js";
import { freePort, relayTo } from "../support/network.js";
import { startPrimary, startReplica } from "../support/postgres.js";
import { authority, toMarcXml } from "../support/records.js";
import { AS_EDITOR, create, headingOf, PATIENTLY, post } from "../support/service.js";

const EXPO = authority(1, "111 2#$aExpo");
const at = (url, more) => ({ env: { DATABASE_URL: url, VEDETTE_EDIT_TOKEN: TOKEN, ...more } });

async function withExpo() {
  const { config, url } = await createDatabase();
  const pool = await openTestPool(config);
  await importRecords(pool, EXPO);
  return { config, url, pool };
}

async function addRole(pool, url, options = "") {
  const role = `role_${randomUUID().slice(0, 8)}`;
  await pool.query(`create role ${role} login ${options}`);
  return { role, url: url.replace("vedette@", `${role}@`) };
}

async function tryToEdit({ url }) {
  const query =
    'mutation { authorityCreate(input: { marc: "111 2#$aFair" }) { authority { id } } }';
  const response = await post(url, query, {}, AS_EDITOR);
  return [response.status, await response.text()];
}

async function holdWritersLock(pool) {
  const holder = await pool.connect();
  await holder.query(
    `begin; select pg_advisory_xact_lock(${WRITERS_LOCK}); update records set version = version`,
  );
  return () => holder.release(true);
}

test("after a failover that leaves connections silent, readers and editors get 503 and then answers", async () => {
  const relay = await relayTo((await withExpo()).config);
  const server = await startServer([], at(relay.url));
  const search = (headers) =>
    post(server.url, '{ search(text: "expo") { nodes { authority { status } } } }', {}, headers);
  const round = () =>
    Promise.all([search(), search(AS_EDITOR), post(server.url, '{ authority(id: "au1") { id } }')]);
  await Promise.all([round(), round(), round()]);
  relay.failOver();
  expect((await round()).map(({ status }) => status)).toEqual([503, 503, 503]);
  for (let count = 0; count < 4; count++)
    expect((await round()).map(({ status }) => status)).toEqual([200, 200, 200]);
  expect(await create(server.url, "Fair")).toBe("au2");
  relay.failOver();
  expect((await server.stop()).status).toBe(0);
});

test("a database's own time limits and date style do not reach Vedette's connections", async () => {
  const { config, url, pool } = await withExpo();
  await pool.query(`
    insert into indexes_set_aside values ('browse_list', 'select pg_sleep(0.3)');
    alter database ${config.database} set statement_timeout = 100;
    alter database ${config.database} set idle_in_transaction_session_timeout = 1;
    alter database ${config.database} set datestyle = 'German, DMY'`);
  const server = await startServer([], at(url));
  expect(await create(server.url, "Fair")).toBe("au2");
  const answer = await (
    await fetch(`${server.url}/oai?verb=ListIdentifiers&metadataPrefix=marc21`)
  ).text();
  expect(answer).toMatch(/<datestamp>20\d\d-\d\d-\d\dT/);
  expect(await run(["export"], at(url))).toMatchObject({ status: 0, stderr: "" });
});

test("beside a stuck writer, readers work, an edit gives up, and an import says that it waits", async () => {
  const { url, pool } = await withExpo();
  const release = await holdWritersLock(pool);
  const [exported, audited, server] = await Promise.all([
    run(["export"], at(url)),
    run(["audit"], at(url)),
    startServer([], at(url)),
  ]);
  expect([exported.stdout, audited.stdout]).toEqual([
    expect.stringContaining("Expo"),
    "0 findings.\n",
  ]);
  const waiting = [
    start(["import", "-"], { ...at(url), input: toMarcXml([EXPO]) }),
    start(["reindex"], at(url)),
  ];
  expect(await tryToEdit(server)).toEqual([503, expect.stringContaining("Nothing was saved")]);
  for (const { output } of waiting)
    await expect.poll(() => output.stderr, PATIENTLY).toContain("Waiting for another");
  expect(
    (await Promise.all(waiting.map(({ stop }) => stop()))).map(({ status }) => status),
  ).toEqual([130, 130]);
  release();
});

test("a server starts beside a first import that is stuck with its indexes set aside", async () => {
  const { url, pool } = await withExpo();
  await pool.query(`
    insert into indexes_set_aside values ('browse_list', pg_get_indexdef('browse_list'::regclass));
    drop index browse_list`);
  const holder = await pool.connect();
  await holder.query("begin; lock headings in row exclusive mode");
  const server = await startServer([], at(url)).finally(() => holder.release(true));
  expect(await server.names()).toEqual(["Expo"]);
  expect(server.output.stderr).toContain("searches will be slow");
});

test("a role that only reads can export and audit, and missing rights come with their remedy", async () => {
  const { url, pool } = await withExpo();
  const reader = await addRole(pool, url);
  expect((await run(["export"], at(reader.url))).stderr).toContain(
    `GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${reader.role};`,
  );
  await pool.query(`grant select on all tables in schema public to ${reader.role}`);
  for (const command of ["export", "audit"])
    expect(await run([command], at(reader.url))).toMatchObject({ status: 0, stderr: "" });
  const server = await startServer([], at(reader.url));
  expect(await tryToEdit(server)).toEqual([503, expect.stringContaining("lacks the right")]);

  const empty = await createDatabase("template template0");
  const newcomer = empty.url.replace("vedette@", `${reader.role}@`);
  expect((await run(["reindex"], at(newcomer))).stderr).toContain(
    `GRANT USAGE, CREATE ON SCHEMA public TO ${reader.role};`,
  );
  await pool.query(`alter role ${reader.role} set search_path = library`);
  expect((await run(["reindex"], at(newcomer))).stderr).toContain("search_path, which is library.");
  expect(await run(["export"], at(empty.url))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no tables"),
  });
});

test("a standby can be exported, audited and served", async () => {
  const primary = await startPrimary();
  await run(["import", "-"], { ...at(primary.url), input: toMarcXml([EXPO]) });
  const { url } = await startReplica(primary);
  for (const command of ["export", "audit"])
    expect(await run([command], at(url))).toMatchObject({ status: 0, stderr: "" });
  expect(await headingOf((await startServer([], at(url))).url, "au1")).toBe("Expo");
  expect((await run(["reindex"], at(url))).stderr).toContain("read-only");
});

test("too many connections is a 503", async () => {
  const { url, pool } = await withExpo();
  const limited = await addRole(pool, url);
  await pool.query(`grant select on all tables in schema public to ${limited.role}`);
  const server = await startServer([], at(limited.url));
  await pool.query(`alter role ${limited.role} connection limit 0`);
  expect(await headingOf(server.url, "au1", AS_EDITOR)).toBe("UNAVAILABLE");
  expect((await run(["export"], at(limited.url))).stderr).toMatch(
    /too many connections.*raise its limit/,
  );
});

const PGBOUNCER = installed("pgbouncer", "../sbin/pgbouncer");

test.skipIf(!PGBOUNCER)(
  "a pooler works in session mode, and is refused in transaction mode",
  async () => {
    const { config } = await withExpo();
    const { port: relayPort } = new URL((await relayTo(config)).url);
    const [folder, port] = [scratchFolder({ users: '"vedette" ""\n' }), await freePort()];
    chmodSync(folder, 0o755);
    const databases = ["session", "transaction"].map(
      (mode) =>
        `${mode} = host=127.0.0.1 port=${relayPort} dbname=${config.database} pool_mode=${mode}`,
    );
    writeFileSync(
      join(folder, "pooler.ini"),
      `[databases]\n${databases.join("\n")}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = trust\nauth_file = users\n`,
    );
    const pooler = spawn(
      PGBOUNCER,
      [...(process.getuid() === 0 ? ["-u", "nobody"] : []), "pooler.ini"],
      { cwd: folder },
    );
    onTestFinished(() => void pooler.kill("SIGKILL"));
    for (let log = ""; !log.includes("process up"); ) log += await once(pooler.stderr, "data");
    const url = (mode) => `postgres://vedette@127.0.0.1:${port}/${mode}`;
    expect(await run(["serve", "--port", "0"], at(url("transaction")))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/DATABASE_URL.*session mode/),
    });
    expect(await (await startServer([], at(url("session")))).names()).toEqual(["Expo"]);
  },
);
