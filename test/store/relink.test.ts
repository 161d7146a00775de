import fc from "fast-check";
import { expect, test } from "vitest";
import { LINK_TABLES } from "../../src/store/relink/relink.js";
import { BULK_RECORDS } from "../../src/store/write/bulk-load.js";
import { reindex } from "../../src/store/write/reindex.js";
import { asEditor, serve } from "../support/api.js";
import { establishIn, importRecords, openTestPool } from "../support/database.js";
import { oaiList, repository, sync } from "../support/feeds.js";
import { authority, book, deleted, fixedField, withLeader } from "../support/records.js";

// So few names and numbers that most writes touch what another record depends on.
const number = fc.constantFrom("a", "b", "c", "d", "e", "f");
const name = fc
  .tuple(
    fc.constantFrom("Eel Forum", "Eel Forum", "Eel Days", "Kelp Fair"),
    fc.constantFrom("", "", "$d(1990)", "$d(1990)", "$d(1991 :$cHull)", "$c(Hull)"),
    fc.constantFrom("", "", "", "", ".$tPapers", "$xHistory"),
  )
  .map((parts) => `$a${parts.join("")}`);
const link = fc.oneof(
  fc.constant(""),
  number.map((one) => `$0(Test)${one}`),
);
const field = (...starts) =>
  fc.tuple(fc.constantFrom(...starts), name, link).map((parts) => parts.join(""));

const meeting = fc
  .record({
    id: number,
    thesaurus: fc.constantFrom("a", "a", "v", "n"),
    heading: name,
    tracings: fc.array(field("411 2#", "511 2#", "511 2#$wg", "511 2#$wh", "711 26", "711 20"), {
      maxLength: 3,
    }),
  })
  .map(({ id, thesaurus, heading, tracings }) =>
    authority(id, fixedField({ thesaurus }), `111 2#${heading}`, ...tracings),
  );
const reference = fc
  .tuple(number, name, fc.constantFrom("Eel Forum", "Eel Days (1990)", "Kelp Fair"))
  .map(([id, heading, target]) =>
    authority(id, fixedField({ kind: "b" }), `111 2#${heading}`, `664 ##$aSee$b${target}`),
  );
const replaced = fc
  .tuple(number, name, fc.array(fc.oneof(name, link.filter(Boolean)), { maxLength: 2 }))
  .map(([id, heading, successors]) =>
    withLeader(
      authority(id, `111 2#${heading}`, `682 ##$iReplaced by${successors.join("")}`),
      5,
      successors.length > 1 ? "s" : "x",
    ),
  );
const work = fc
  .tuple(number, fc.array(field("711 2#", "611 20", "611 26", "811 2#"), { maxLength: 3 }))
  .map(([id, fields]) => book(`w${id}`, ...fields));
const records = fc.array(
  fc.oneof(
    { arbitrary: meeting, weight: 6 },
    { arbitrary: work, weight: 5 },
    reference,
    replaced,
    fc.oneof(meeting, work).map(deleted),
  ),
  { minLength: 1, maxLength: 4 },
);
const step = fc.oneof(
  { arbitrary: fc.record({ kind: fc.constant("import"), records }), weight: 3 },
  fc.record({ kind: fc.constant("sync"), records }),
  fc.record({ kind: fc.constant("establish") }),
  {
    arbitrary: fc.record({
      kind: fc.constantFrom("rename", "addVariant", "merge", "delete", "restore"),
      one: fc.nat(),
      other: fc.nat(),
      name,
    }),
    weight: 3,
  },
);

async function storedLinks(pool) {
  const tables = [
    ...LINK_TABLES,
    "(select authority_id, position, by_equivalent from headings where has_works)",
    "(select authority_id, words from searchable)",
  ];
  const stored = {};
  for (const table of tables) {
    const { rows } = await pool.query(`select t::text as row from ${table} t order by 1`);
    stored[table] = rows.map(({ row }) => row);
  }
  return stored;
}

test("after any writes in any order, the stored links are those that are made from nothing", async () => {
  const api = asEditor(await serve());
  const feed = { items: [] };
  const { url } = await repository(() => oaiList(feed.items));
  const done = new Set();
  const seen = new Set();

  async function edit({ kind, one, other, name: heading }) {
    const { rows } = await api.pool.query(
      "select 'au' || id as id, version from records where format = 'AUTHORITY' order by records.id",
    );
    if (rows.length === 0) return false;
    const { id, version } = rows[one % rows.length];
    const [mutation, input] = {
      rename: ["Update", { heading: { name: heading.split("$")[1].slice(1) } }],
      addVariant: ["Update", { addFields: [`411 2#${heading}`] }],
      merge: ["Merge", { intoId: rows[other % rows.length].id }],
      delete: ["Delete", {}],
      restore: ["Restore", { version: 1 + (other % version) }],
    }[kind];
    const { userErrors } = await api.change(mutation, { id, expectedVersion: version, ...input });
    return userErrors.length === 0;
  }
  async function take(one) {
    if (one.kind === "import") return (await api.load(...one.records)).read > 0;
    if (one.kind === "establish") return (await establishIn(api.pool)).length > 0;
    if (one.kind !== "sync") return edit(one);
    feed.items = one.records.map((record, at) => ({ id: `oai:test:${at}`, record }));
    return (await sync(api.pool, url)).read > 0;
  }

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (steps) => {
      const { rows } = await api.pool.query(
        `select string_agg(tablename, ',') as names from pg_tables
          where schemaname = 'public' and tablename not in ('vedette_migrations', 'derivation')`,
      );
      await api.pool.query(`truncate ${rows[0].names} restart identity`);
      for (const one of steps) if (await take(one)) done.add(one.kind);
      const kept = await storedLinks(api.pool);
      await reindex(api.pool);
      expect(kept).toEqual(await storedLinks(api.pool));
      for (const row of kept.work_links) seen.add(row.split(",")[2]);
      for (const table of LINK_TABLES) if (kept[table].length > 0) seen.add(table);

      const { rows: series } = await api.pool.query(
        `select 'au' || authority_id as id,
                (select 'au' || companion_id from companions where meeting_id = authority_id and is_series) as series
           from work_counts`,
      );
      for (const { id, series: stored } of series) {
        const found = await api.ask(`{ authority(id: "${id}") { series { id } } }`);
        expect(stored, `the series of ${id}`).toBe(found.authority.series?.id ?? null);
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 30), endOnFailure: process.env.RUNS === undefined },
  );
  expect(done.size).toBe(8);
  expect([...seen]).toEqual(
    expect.arrayContaining([...LINK_TABLES, "AUTHORIZED", "VARIANT", "CONTRADICTED", "NOT_FOUND"]),
  );
});

test.each(["before", "after"])(
  "a large first import links the works that come %s their meetings",
  async (order) => {
    const numbers = Array.from({ length: BULK_RECORDS + 1 }, (_, at) => at);
    const fairs = numbers.map((at) => authority(at, `111 2#$aFair ${at}`));
    const books = numbers.slice(-300).map((at) => book(`w${at}`, `111 2#$aFair ${at}.`));
    const pool = await openTestPool();
    await importRecords(
      pool,
      ...(order === "before" ? [...books, ...fairs] : [...fairs, ...books]),
    );
    const kept = await storedLinks(pool);
    expect(kept.work_counts).toHaveLength(300);
    await reindex(pool);
    expect(await storedLinks(pool)).toEqual(kept);
  },
);
