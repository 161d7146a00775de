import { expect, test } from "vitest";
import { run, start, startServer } from "../support/command.js";
import { createDatabase, importRecords, openTestPool } from "../support/database.js";
import { liveNumbers, oaiList, repository, standIn } from "../support/feeds.js";
import { authority, deleted } from "../support/records.js";

const meeting = (number, name = `Meeting ${number}`) => authority(`m${number}`, `111 2#$a${name}`);

async function database() {
  const { config, url } = await createDatabase();
  return { pool: await openTestPool(config), env: { DATABASE_URL: url } };
}

test("one Vedette follows another, keeps its own edits, and tells its metrics", async () => {
  const [theirs, ours] = [await database(), await database()];
  await importRecords(theirs.pool, ...[1, 2, 3].map((number) => meeting(number)));
  const source = await startServer([], { env: { ...theirs.env, VEDETTE_OAI_PAGE_SIZE: "2" } });
  expect(await run(["sync"], ours)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No source"),
  });
  expect(await run(["sync", `${source.url}/oai`], ours)).toEqual({
    status: 0,
    stdout: `${source.url}/oai: Read 3 records: 3 created.\n`,
    stderr: "",
  });
  await ours.pool.query("update records set origin = 'EDIT' where control_number = 'm3'");
  await importRecords(
    theirs.pool,
    deleted(meeting(1)),
    meeting(2, "Renamed"),
    meeting(3, "Theirs"),
  );
  const { stdout, stderr } = await run(["sync", "--json"], ours);
  expect(JSON.parse(stdout).sources).toMatchObject([
    { updated: 1, deleted: 1, skippedAs: { editedHere: 1 }, failure: null },
  ]);
  expect(stderr).toContain("m3 was edited here");

  const server = await startServer([], ours);
  expect(await server.names()).toEqual(["Meeting 3", "Renamed"]);
  const metrics = await (await fetch(`${server.url}/metrics`)).text();
  expect(metrics).toMatch(
    /^vedette_sync_last_success_timestamp_seconds\{source="http.*\/oai"\} \d{10}$/m,
  );
  expect((await run(["sync", `${source.url}/oai`, "--forget"], ours)).status).toBe(0);
  expect(await (await fetch(`${server.url}/metrics`)).text()).not.toContain("{source=");
});

test.each(["SIGKILL", "SIGINT"])(
  "after %s in mid-harvest, a bare sync misses nothing",
  async (signal) => {
    const ours = await database();
    const item = (number) => ({ id: `oai:test:m${number}`, record: meeting(number) });
    const { url, requests } = await repository(({ resumptionToken }) => {
      if (!resumptionToken) return oaiList([item(1)], "next");
      return first.child.killed ? oaiList([item(2)]) : void first.stop(signal);
    });
    const first = start(["sync", url, "--from", "2026-01-01"], ours);
    expect((await first.ended).status).toBe(signal === "SIGINT" ? 130 : null);
    expect((await run(["sync"], ours)).status).toBe(0);
    expect(await liveNumbers(ours.pool)).toEqual(["m1", "m2"]);
    expect(requests.at(-2).url.searchParams.get("from")).toBe("2026-01-01T00:00:00Z");
    expect(requests[0].headers["user-agent"]).toMatch(/^Vedette\/\d/);
  },
);

test("requests go through the proxy that the environment names", async () => {
  const { env } = await database();
  const { url } = await repository(() => oaiList([{ id: "oai:test:m1", record: meeting(1) }]));
  const proxy = await standIn(async (target) =>
    target.href.startsWith(url) ? (await fetch(target)).text() : [400, ""],
  );
  const { stdout } = await run(["sync", url], { env: { ...env, http_proxy: proxy.origin } });
  expect(stdout).toContain("1 created");
  expect(proxy.requests.length).toBe(3);
});
