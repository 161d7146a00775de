import { expect, test } from "vitest";
import { TOKEN } from "../support/api.js";
import { start, startServer } from "../support/command.js";
import { createDatabase, importRecords, openTestPool } from "../support/database.js";
import { relayTo } from "../support/network.js";
import { authority, toMarcXml } from "../support/records.js";
import { create, PATIENTLY } from "../support/service.js";

/** A database behind a relay, where a writer is held up just as it starts to copy a record in. */
async function heldUpInCopy(startWriter) {
  const { config } = await createDatabase();
  const [pool, relay] = [await openTestPool(config), await relayTo(config)];
  await importRecords(pool, authority(1, "111 2#$aExpo"));
  const holder = await pool.connect();
  await holder.query("begin; lock records in exclusive mode");
  const writer = await startWriter({ DATABASE_URL: relay.url, VEDETTE_EDIT_TOKEN: TOKEN });
  const copying =
    "select from pg_stat_activity where datname = current_database() and query like 'copy %'";
  await expect.poll(async () => (await pool.query(copying)).rowCount, PATIENTLY).toBe(1);
  return { pool, relay, writer, release: () => holder.release(true) };
}

const startImport = (env) =>
  start(["import", "-"], { env, input: toMarcXml([authority(2, "111 2#$aFair")]) });

/** Whether the backends survive depends on what failed over: the server, or a proxy before it. */
async function importIsToldOfTheLoss(backendsSurvive) {
  const { pool, relay, writer, release } = await heldUpInCopy(startImport);
  relay.failOver({ backendsSurvive });
  release();
  expect(await writer.ended).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^vedette: Lost the database .*gone silent/),
  });
  expect(await importRecords(pool, authority(2, "111 2#$aFair"))).toMatchObject({ created: 1 });
}

async function lostEditLetsGoOfTheLock() {
  const { relay, writer, release } = await heldUpInCopy(async (env) => {
    const { url } = await startServer([], { env });
    return { url, edit: create(url, "Fair") };
  });
  relay.failOver({ backendsSurvive: true });
  release();
  expect(await writer.edit).toBeUndefined();
  await expect.poll(() => create(writer.url, "Fair"), PATIENTLY).toMatch(/^au/);
}

// Each waits for many seconds, so they wait side by side.
test("a failover ends an import and frees the lock of a lost edit, while a slow import is left alone", async () => {
  const slow = await heldUpInCopy(startImport);
  await Promise.all([
    importIsToldOfTheLoss(false),
    importIsToldOfTheLoss(true),
    lostEditLetsGoOfTheLock(),
  ]).finally(slow.release);
  expect(await slow.writer.ended).toMatchObject({ status: 0, stderr: "" });
});
