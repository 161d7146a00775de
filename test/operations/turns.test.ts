import { setImmediate as nextRound } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { DatabaseShare } from "../../src/operations/session/database-share.js";
import { Turns } from "../../src/operations/session/turns.js";
import { meetings, serve } from "../support/api.js";
import { openTestPool } from "../support/database.js";
import { holdUpReads, PATIENTLY } from "../support/service.js";

function useUpTurn() {
  for (const end = performance.now() + 3; performance.now() < end; );
}

test("work that outlasts its turn lets the event loop in, and keeps its order", async () => {
  const events = [];
  const other = nextRound().then(() => events.push("other"));
  await Promise.all([
    other,
    new Turns().map([1, 2, 3], (item) => {
      useUpTurn();
      events.push(item);
    }),
  ]);
  expect(events).toEqual([1, "other", 2, 3]);
});

test("a batch is sent only when the work that waits has added its keys", async () => {
  const [turns, keys] = [new Turns(), []];
  for (const key of [1, 2, 3])
    turns.take(() => {
      useUpTurn();
      keys.push(key);
    });
  expect(await new Promise((sent) => turns.afterReadyWork(() => sent([...keys])))).toEqual([
    1, 2, 3,
  ]);
});

test("a request runs two statements at a time, also after some have failed", async () => {
  const pool = await openTestPool();
  const share = new DatabaseShare(pool, new Turns());
  const results = await Promise.allSettled(
    [0, 0, 0, 1, 2, 3, 6].map((by) => share.query(`select 6 / ${by} as share, pg_backend_pid()`)),
  );
  expect(results.map(({ value }) => value?.rows[0].share).slice(2)).toEqual([
    undefined,
    6,
    3,
    2,
    1,
  ]);
  expect(pool.totalCount).toBe(2);
});

test("a long request stops when its caller hangs up", async () => {
  const { url, headers, pool, reader, ask } = await serve(...meetings("Harbour Fair"));
  const release = await holdUpReads(pool);
  const statements = vi.spyOn(reader, "query");
  const caller = new AbortController();
  const query = `{ identify(texts: ${JSON.stringify(Array(100).fill("Harbour Fair"))}) { status } }`;
  const body = JSON.stringify({ query });
  const asking = fetch(`${url}/graphql`, { method: "POST", headers, body, signal: caller.signal });
  await expect.poll(() => statements.mock.calls.length, PATIENTLY).toBe(2);
  caller.abort();
  await asking.catch(() => {});
  await ask("{ __typename }");
  release();
  await ask(query);
  expect(statements.mock.calls.length).toBeLessThan(105);
});
