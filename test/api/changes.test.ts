import { expect, test } from "vitest";
import { asEditor, serve } from "../support/api.js";
import { authority } from "../support/records.js";

function consumer({ ask }, start) {
  let after = start;
  return async () => {
    const seen = [];
    for (let isBehind = true; isBehind; ) {
      const { changes } = await ask(
        `query ($after: String) { changes(after: $after, first: 3) {
          nodes { kind oldHeading { display } newHeading { display } } resumeCursor pageInfo { hasNextPage } } }`,
        { after },
      );
      seen.push(
        ...changes.nodes.map(
          ({ kind, oldHeading, newHeading }) =>
            `${kind} ${oldHeading?.display ?? ""}>${newHeading?.display ?? ""}`,
        ),
      );
      [after, isBehind] = [changes.resumeCursor, changes.pageInfo.hasNextPage];
    }
    return seen;
  };
}

test("the feed has every creation, update, merge and deletion, with old and new heading", async () => {
  const api = asEditor(await serve(authority(1, "111 2#$aA"), authority(2, "111 2#$aB")));
  const [id, intoId] = [await api.idOf("1"), await api.idOf("2")];
  const fromNow = consumer(api, (await api.ask("{ latestChangeCursor }")).latestChangeCursor);
  await api.change("Update", { id, expectedVersion: 1, heading: { name: "C" } });
  await api.change("Merge", { id, intoId });
  await api.change("Delete", { id: intoId, expectedVersion: 2 });
  delete api.headers.authorization;
  const edits = ["UPDATED A>C", "MERGED C>B", "UPDATED B>B", "DELETED B>"];
  expect(await consumer(api)()).toEqual(["CREATED >A", "CREATED >B", ...edits]);
  expect([await fromNow(), await fromNow()]).toEqual([edits, []]);
});

test("a change that starts first and is slow to commit is not passed over", async () => {
  const api = asEditor(await serve());
  const catchUp = consumer(api);
  const waiting = async () =>
    (
      await api.pool.query(
        "select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()",
      )
    ).rowCount;

  // Only the first writer needs this table, so nothing but Vedette's own ordering holds up the second.
  const blocker = await api.pool.connect();
  await blocker.query("begin; lock government_numbers in share mode");
  const slow = api.load(authority(1, "087 0#$aA 1", "111 2#$aSlow"));
  await expect.poll(waiting, { timeout: 60_000 }).toBe(1);
  let isQuickDone = false;
  const quick = api.change("Create", { heading: { name: "Quick" } }).then(() => {
    isQuickDone = true;
  });
  await expect
    .poll(async () => isQuickDone || (await waiting()) === 2, { timeout: 60_000 })
    .toBe(true);
  const seenMeanwhile = await catchUp();
  blocker.release(true);
  await Promise.all([slow, quick]);
  expect([...seenMeanwhile, ...(await catchUp())].sort()).toEqual([
    "CREATED >Quick",
    "CREATED >Slow",
  ]);
});
