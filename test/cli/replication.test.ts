import { expect, test } from "vitest";
import { TOKEN } from "../support/api.js";
import { startServer } from "../support/command.js";
import { startPrimary, startReplica } from "../support/postgres.js";
import { AS_EDITOR, create, headingOf, metric, PATIENTLY, post } from "../support/service.js";

const readiness = async (url) => (await fetch(`${url}/ready`)).status;

test("it says so while PostgreSQL is down, and carries on when it is back", async () => {
  const primary = await startPrimary();
  const { url } = await startServer([], {
    env: { DATABASE_URL: primary.url, VEDETTE_EDIT_TOKEN: TOKEN },
  });
  const id = await create(url, "Expo");
  await primary.stop();
  const refused = await post(url, `{ authority(id: "${id}") { id } }`);
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "1"]);
  expect(await headingOf(url, id)).toBe("UNAVAILABLE");
  expect([await readiness(url), (await fetch(`${url}/health`)).status]).toEqual([503, 200]);
  await primary.start();
  expect([await readiness(url), await headingOf(url, id)]).toEqual([200, "Expo"]);
  expect(await create(url, "Fair")).toBe("au2");
});

test("the public reads the replica while it is up, and editors read their own writes", async () => {
  const primary = await startPrimary();
  const replica = await startReplica(primary);
  const { url } = await startServer([], {
    env: { DATABASE_URL: primary.url, DATABASE_READ_URL: replica.url, VEDETTE_EDIT_TOKEN: TOKEN },
  });
  const expo = await create(url, "Expo");
  await expect.poll(() => replica.ask("select from records"), PATIENTLY).toHaveLength(1);

  await replica.ask("select pg_wal_replay_pause()");
  await expect
    .poll(() => replica.ask("select pg_get_wal_replay_pause_state() as state"), PATIENTLY)
    .toEqual([{ state: "paused" }]);
  const fair = await create(url, "Fair");
  expect([await headingOf(url, fair), await headingOf(url, fair, AS_EDITOR)]).toEqual([
    undefined,
    "Fair",
  ]);

  await replica.stop();
  expect([await headingOf(url, fair), await readiness(url)]).toEqual(["Fair", 200]);
  expect(await metric(url, "vedette_replica_failures_total")).toBeGreaterThan(0);

  await replica.start();
  await primary.stop();
  await expect.poll(() => headingOf(url, expo), PATIENTLY).toBe("Expo");
  expect(await create(url, "Games")).toBeUndefined();
});
