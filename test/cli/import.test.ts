import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, scratchFolder, start } from "../support/command.js";
import { createDatabase, importBytes, openTestPool } from "../support/database.js";
import { authority, rawIso2709, toIso2709, toMarcXml } from "../support/records.js";

const expo = authority(1, "111 2#$aExpo");

async function importing(files) {
  const options = {
    cwd: scratchFolder(files),
    env: { DATABASE_URL: (await createDatabase()).url },
  };
  const vedette = (args, input) => run(["import", ...args], { ...options, input });
  return Object.assign(vedette, { options });
}

test("prints a summary, for people or as JSON", async () => {
  const vedette = await importing({ "a.xml": toMarcXml([expo]) });
  expect(await vedette(["a.xml"])).toEqual({
    status: 0,
    stdout: "Read 1 record: 1 created.\n",
    stderr: "",
  });
  const { stdout } = await vedette(["--json", "-"], toIso2709(expo));
  expect(JSON.parse(stdout)).toEqual({
    skippedAs: { notAboutMeetings: 0, older: 0, repeated: 0, editedHere: 0, notHeld: 0 },
    read: 1,
    created: 0,
    updated: 0,
    unchanged: 1,
    deleted: 0,
    skipped: 0,
    rejected: 0,
  });
});

test("exits with 1 if something was left out, and with 2 if nothing could be done", async () => {
  const vedette = await importing({
    "a.xml": toMarcXml([expo]),
    "cut.xml": toMarcXml([expo, expo]).slice(0, -40),
  });
  expect(await vedette(["cut.xml"])).toMatchObject({
    status: 1,
    stderr: "cut.xml: record 2 (line 10): the file ends in the middle of this record\n",
  });
  expect(await vedette(["gone.mrc", "a.xml"])).toMatchObject({
    status: 1,
    stderr: "gone.mrc: there is no such file\n",
  });
  expect(await vedette(["."])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: ".: this is a folder; name the files in it\n",
  });
  expect(await vedette(["--nonsense"])).toMatchObject({ status: 2 });
});

test("sends no escape sequence to the terminal", async () => {
  const { stderr } = await (await importing())(["\x1b[2J"]);
  expect(stderr).toBe("\\u001b[2J: there is no such file\n");
});

test("stops on Ctrl-C while its input is silent", async () => {
  const { child, output, stop } = start(["import", "gone.mrc", "-"], (await importing()).options);
  child.stdin.write(toIso2709(expo));
  await expect.poll(() => output.stderr, { timeout: 60_000 }).toContain("gone.mrc");
  expect(await stop()).toMatchObject({
    status: 130,
    stderr: expect.stringContaining("Interrupted."),
  });
});

test("says what is wrong with DATABASE_URL, without its password", async () => {
  const cwd = scratchFolder();
  for (const [url, message] of [
    ["mysql://me:secret@db", "DATABASE_URL must look like"],
    [`postgres://me:secret@/db?host=${cwd}`, "Cannot connect to PostgreSQL"],
  ]) {
    const { status, stderr } = await run(["reindex"], { cwd, env: { DATABASE_URL: url } });
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain("secret");
  }
});

test("--rejects gets the rejected records unchanged, and --encoding then loads them", async () => {
  const latin1 = rawIso2709(" ", "Z\xfcrich", 2);
  const vedette = await importing({ "a.mrc": Buffer.concat([toIso2709(expo), latin1]) });
  expect(await vedette(["a.mrc", "--rejects", "bad.mrc"])).toMatchObject({ status: 1 });
  expect(readFileSync(join(vedette.options.cwd, "bad.mrc"))).toEqual(latin1);
  expect(await vedette(["bad.mrc", "--rejects", "./bad.mrc"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would be overwritten"),
  });
  expect(await vedette(["bad.mrc", "--encoding", "cp1252"])).toMatchObject({
    status: 0,
    stdout: "Read 1 record: 1 created.\n",
  });
});

test.each([
  ["is killed", ({ stop }) => stop("SIGKILL")],
  [
    "loses its database",
    async ({ ended }, client) => {
      await client.query(
        "select pg_terminate_backend(pid) from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()",
      );
      expect(await ended).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("Lost the database"),
      });
    },
  ],
])("an import that %s leaves whole records only, and completes when run again", async (_, fail) => {
  const { config, url } = await createDatabase();
  const pool = await openTestPool(config);
  const file = (count) =>
    toMarcXml(Array.from({ length: count }, (_, at) => authority(at, `111 2#$aExpo ${at}`)));
  const options = { cwd: scratchFolder({ "all.xml": file(5000) }), env: { DATABASE_URL: url } };
  const count = async (table) => (await pool.query(`select from ${table}`)).rowCount;
  await importBytes(pool, file(2000));

  // The lock holds the import up in the middle of a portion, after its records and before their numbers.
  const blocker = await pool.connect();
  await blocker.query("begin; lock identifiers in share mode");
  const running = start(["import", "all.xml"], options);
  await expect
    .poll(
      () =>
        count("pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()"),
      { timeout: 60_000 },
    )
    .toBeGreaterThan(0);
  expect(await count("headings")).toBe(2000);
  await fail(running, pool);
  blocker.release(true);

  expect([await count("records"), await count("headings")]).toEqual([2000, 2000]);
  expect(await run(["import", "all.xml"], options)).toMatchObject({
    stdout: "Read 5,000 records: 3,000 created, 2,000 unchanged.\n",
  });
});
