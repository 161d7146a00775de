import fc from "fast-check";
import { expect, test } from "vitest";
import { copyInto } from "../../src/store/db/copy.js";
import { hashedKey } from "../../src/store/rows/indexable.js";
import { openTestPool } from "../support/database.js";

const text = fc
  .oneof(fc.string(), fc.string({ unit: "binary", size: "medium" }))
  .filter((one) => !one.includes("\0"));
const words = fc.uniqueArray(fc.string({ unit: "grapheme", minLength: 1 }), { maxLength: 200 });
const orNull = (value) => fc.option(value, { nil: undefined });

test("PostgreSQL reads back every cell as it was given", async () => {
  const client = await (await openTestPool()).connect();
  const row = fc.tuple(
    orNull(text),
    orNull(fc.integer()),
    orNull(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
    orNull(fc.boolean()),
    words,
  );
  await client.query(
    "create table cells (at integer, t text, i integer, b bigint, f boolean, v tsvector)",
  );
  const given = fc.sample(row, 300);
  await copyInto(client, "cells", (rows) => {
    for (const [at, [t, i, b, f, all]] of given.entries()) {
      rows.add([at, t, i, b, f, { weighted: all.slice(0, 2), plain: all.slice(2) }]);
    }
  });
  const { rows: read } = await client
    .query(
      "select t, i, b, f, tsvector_to_array(v) as all, tsvector_to_array(ts_filter(v, '{a}')) as a from cells order by at",
    )
    .finally(() => client.release());
  expect(read.map(({ t, i, b, f, all, a }) => [t, i, b, f, new Set(all), new Set(a)])).toEqual(
    given.map(([t = null, i = null, b, f = null, all]) => [
      t,
      i,
      b?.toString() ?? null,
      f,
      new Set(all),
      new Set(all.slice(0, 2)),
    ]),
  );
});

test("keys that are nearly alike get hashes that are as unlike as chance would make them", () => {
  const count = 300_000;
  const hashes = Array.from({ length: count }, (_, at) =>
    hashedKey(`(dlc)n${at % 1000}conférence${Math.floor(at / 1000)}`),
  );
  expect(new Set(hashes).size).toBe(count);
  // By chance, about 10 pairs would share either half.
  for (const half of [(hash) => hash >> 32n, (hash) => hash & 0xffffffffn]) {
    expect(count - new Set(hashes.map((hash) => Number(half(hash)))).size).toBeLessThan(25);
  }
});
