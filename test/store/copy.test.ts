import fc from "fast-check";
import { expect, test } from "vitest";
import { copyInto } from "../../src/store/db/copy.js";
import { openTestPool } from "../support/database.js";

const text = fc
  .oneof(fc.string(), fc.string({ unit: "binary", size: "medium" }))
  .filter((one) => !one.includes("\0"));
const words = fc.uniqueArray(fc.string({ unit: "grapheme", minLength: 1 }), { maxLength: 200 });
const orNull = (value) => fc.option(value, { nil: undefined });

test("PostgreSQL reads back every cell as it was given", async () => {
  const client = await (await openTestPool()).connect();
  const row = fc.tuple(orNull(text), orNull(fc.integer()), orNull(fc.boolean()), words);
  await client.query("create table cells (at integer, t text, i integer, f boolean, v tsvector)");
  const given = fc.sample(row, 300);
  await copyInto(client, "cells", (rows) => {
    for (const [at, [t, i, f, all]] of given.entries()) {
      rows.add([at, t, i, f, { weighted: all.slice(0, 2), plain: all.slice(2) }]);
    }
  });
  const { rows: read } = await client
    .query(
      "select t, i, f, tsvector_to_array(v) as all, tsvector_to_array(ts_filter(v, '{a}')) as a from cells order by at",
    )
    .finally(() => client.release());
  expect(read.map(({ t, i, f, all, a }) => [t, i, f, new Set(all), new Set(a)])).toEqual(
    given.map(([t = null, i = null, f = null, all]) => [
      t,
      i,
      f,
      new Set(all),
      new Set(all.slice(0, 2)),
    ]),
  );
});
