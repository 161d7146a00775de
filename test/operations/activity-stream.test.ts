import { expect, test } from "vitest";
import { writeMarcXml } from "../../src/marc/marcxml/write.js";
import { importRecords, openTestPool } from "../support/database.js";
import { checkpointOf, liveNumbers, standIn, sync } from "../support/feeds.js";
import { record } from "../support/records.js";

const lccn = (number) => `n2026${String(number).padStart(6, "0")}`;
const name = (number, heading = `111 2#$aMeeting ${number}`, spaced = "") =>
  record(
    `001 ${lccn(number).replace("n", `n${spaced}`)}`,
    "003 DLC",
    `010 ##$a${lccn(number)}`,
    heading,
  );
const FROM = { from: new Date("2026-02-01") };

/** Two items to a page. An item is a number, its type, its day, and its activity. */
async function stream(items, answerFor) {
  const server = await standIn(({ pathname, origin }) => {
    const [, page] = /feed\/(\d+)\.json$/.exec(pathname) ?? [];
    if (!page) return answerFor(Number(/(\d{6})\.marcxml\.xml$/.exec(pathname)[1]));
    const orderedItems = items
      .slice(2 * page - 2, 2 * page)
      .map(([number, type, published, activity = "Update"]) => ({
        type: activity,
        published,
        object: {
          id: `${origin}/names/${lccn(number)}`,
          type: [`madsrdf:${type}`, "madsrdf:Authority"],
        },
      }));
    const next =
      2 * page < items.length ? `${origin}/activitystreams/feed/${Number(page) + 1}` : undefined;
    // The pages shift while they are read.
    if (page === "1") items.unshift([99, "PersonalName", "2026-03-01"]);
    return JSON.stringify({ orderedItems, next });
  });
  const fetched = () =>
    server.requests
      .flatMap(({ url }) => url.pathname.match(/\d+(?=\.marcxml)/) ?? [])
      .map((digits) => Number(digits) % 1000);
  return { url: `${server.origin}/activitystreams/feed/1.json`, fetched };
}

test("only meetings and held records are fetched, as far back as the checkpoint", async () => {
  const pool = await openTestPool();
  await importRecords(pool, name(3, undefined, " "), name(6, undefined, " "), name(7));
  const { url, fetched } = await stream(
    [
      [1, "ConferenceName", "2030-01-01", "Add"],
      [2, "PersonalName", "2026-02-20"],
      [3, "CorporateName", "2026-02-02"],
      [4, "ConferenceName", "2026-01-30"],
      [5, "NameTitle", "2026-02-01"],
      [6, "ConferenceName", "2026-02-01", "Remove"],
      [7, "ConferenceName", "2026-02-01"],
      ...[10, 11, 12, 13].map((number) => [number, "ConferenceName", "2026-01-01"]),
    ],
    (number) =>
      number >= 6
        ? [404, "Not found"]
        : writeMarcXml(name(number, number === 3 ? "110 2#$aBoard" : undefined)),
  );
  expect((await sync(pool, url)).failure).toContain("--from");
  expect(await sync(pool, url, FROM)).toMatchObject({
    created: 2,
    updated: 1,
    deleted: 2,
    failure: undefined,
  });
  expect([...new Set(fetched())]).toEqual([1, 3, 5, 6, 7]);
  expect((await liveNumbers(pool)).length).toBe(3);
  expect(Math.round((Date.now() - Date.parse(await checkpointOf(pool))) / 86_400_000)).toBe(3);
});

test("of new bodies, the conferences are kept", async () => {
  const pool = await openTestPool();
  const { url } = await stream(
    [1, 2].map((number) => [number, "CorporateName", "2026-02-02", "Add"]),
    (number) =>
      writeMarcXml(name(number, `110 2#$aGuild.$b${number === 1 ? "Board" : "Congress"}`)),
  );
  await sync(pool, url, FROM);
  expect(await liveNumbers(pool)).toEqual([lccn(2)]);
});

test.each([
  ["every record is not found", () => [404, "Moved"], []],
  [
    "a page of HTML",
    (number) => (number === 1 ? "<html>Sorry</html>" : writeMarcXml(name(2))),
    [2],
  ],
  ["403", (number) => (number === 1 ? [403, ""] : writeMarcXml(name(2))), [2]],
  ["500", (number) => (number === 1 ? [500, ""] : writeMarcXml(name(2))), [2]],
])("%s: nothing is deleted, and the checkpoint stays", async (_, answerFor, created) => {
  const pool = await openTestPool();
  await importRecords(pool, name(1));
  const { url } = await stream(
    [1, 2].map((number) => [number, "ConferenceName", "2026-02-02"]),
    answerFor,
  );
  expect((await sync(pool, url, FROM)).failure).toBe("not every record could be fetched");
  expect(await liveNumbers(pool)).toEqual([1, ...created].map(lccn));
  expect(await checkpointOf(pool)).toBe(FROM.from.toISOString());
});
