import fc from "fast-check";
import { expect, test } from "vitest";
import { undoBatch } from "../../src/operations/history/undo.js";
import { addEditor } from "../../src/operations/session/editors.js";
import { findBatches } from "../../src/store/read/batches.js";
import { LINK_TABLES } from "../../src/store/relink/relink.js";
import { DERIVED_TABLES } from "../../src/store/rows/derived-rows.js";
import { reindex } from "../../src/store/write/reindex.js";
import { asEditor, serve } from "../support/api.js";
import { establishIn, importBytes } from "../support/database.js";
import { oaiList, repository, sync } from "../support/feeds.js";
import { emptyAllTables, step, stepsOn } from "../support/histories.js";
import { authority, book, deleted, record, toMarcXml } from "../support/records.js";

const dated = (number, year, name) =>
  authority(number, `005 ${year}0101000000.0`, `111 2#$a${name}`);
const FOG = authority(1, "111 2#$aFog Days", "411 2#$aMist Days");
const RAIN = authority(2, "111 2#$aRain Fair");

const names = async (api) =>
  (await api.ask("{ browse { nodes { heading { display } } } }")).browse.nodes.map(
    ({ heading }) => heading.display,
  );
const worksOf = async (api, id) =>
  (await api.ask(`{ authority(id: "${id}") { works { totalCount } } }`)).authority.works.totalCount;
const update = (api, id, expectedVersion, input) =>
  api.change("Update", { id, expectedVersion, ...input });

async function rowsOf(pool, tables) {
  const stored = {};
  for (const table of tables)
    stored[table] = (await pool.query(`select t::text from ${table} t order by 1`)).rows;
  return stored;
}

test("undoing any write gives back the records and all that is derived, and undoing that redoes it", async () => {
  const api = asEditor(await serve());
  const take = await stepsOn(api);
  const held =
    "(select id, marc, origin, stamp, lccn, agency, is_deleted from records where restores is distinct from 0)";
  const kinds = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 10 }), async (all) => {
      // A heading that a record once had still leads to it by its number, even if it was undone.
      const steps = JSON.parse(
        JSON.stringify(all, (_, value) =>
          value?.leader?.[6] === "a"
            ? { ...value, fields: value.fields.map(withoutNumbers) }
            : value,
        ),
      );
      await emptyAllTables(api.pool);
      const state = () => rowsOf(api.pool, [held, ...DERIVED_TABLES, ...LINK_TABLES]);
      const latest = async () => (await findBatches(api.pool, {}, 1))[0];
      for (const one of steps) {
        const [before, earlier] = [await state(), await latest()];
        await take(one);
        const [after, batch] = [await state(), await latest()];
        if (batch?.id === earlier?.id) {
          expect(after).toEqual(before);
          continue;
        }
        kinds.add(batch.kind);
        const undone = await api.undo(`ba${batch.id}`);
        expect(undone.left).toBe(0);
        expect(await state()).toEqual(before);
        await api.undo(undone.batch.id);
        expect(await state()).toEqual(after);
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 20), endOnFailure: process.env.RUNS === undefined },
  );
  expect(kinds.size).toBeGreaterThanOrEqual(8);
});

function withoutNumbers(field) {
  return field.subfields
    ? { ...field, subfields: field.subfields.filter(({ code }) => code !== "0") }
    : field;
}

test("a batch says who wrote what, when and from which file, and one that changes nothing is not kept", async () => {
  const api = asEditor(await serve(FOG, RAIN, book("w", "111 2#$aSnow Week.")));
  await api.load(FOG);
  await establishIn(api.pool);
  const pages = [[{ record: dated(7, 2020, "Hail Show") }], [{ record: deleted(RAIN) }]];
  const { url } = await repository(({ resumptionToken }) =>
    resumptionToken ? oaiList(pages[1]) : oaiList(pages[0], "more"),
  );
  await sync(api.pool, url);
  api.headers.authorization = `Bearer ${await addEditor(api.pool, "Day shift")}`;
  await update(api, "au1", 1, { addFields: ["670 ##$aProgramme"] });

  const { batches } = await api.ask(`{ batches { editors nodes {
    id kind editor fileName created updated deleted changes { nodes { kind caption authority { id } } }
  } } }`);
  expect(batches.editors).toEqual(["Day shift"]);
  expect(batches.nodes).toMatchObject([
    { id: "ba4", kind: "EDIT", editor: "Day shift", fileName: null, created: 0, updated: 1 },
    { kind: "SYNC", fileName: new URL(url).host, created: 1, deleted: 1 },
    { kind: "ESTABLISH", created: 1 },
    { id: "ba1", kind: "IMPORT", editor: null, fileName: "test-file", created: 3 },
  ]);
  expect(batches.nodes[3].changes.nodes).toEqual([
    { kind: "CREATED", caption: "Fog Days", authority: { id: "au1" } },
    { kind: "CREATED", caption: "Rain Fair", authority: { id: "au2" } },
    { kind: "CREATED", caption: "Book w", authority: null },
  ]);
  const ids = async (filter) =>
    (await api.ask(`{ batches(${filter}) { nodes { id } } }`)).batches.nodes.map(({ id }) => id);
  const { pageInfo } = (await api.ask("{ batches(first: 3) { pageInfo { endCursor } } }")).batches;
  expect(await ids(`after: "${pageInfo.endCursor}"`)).toEqual(["ba1"]);
  expect(await ids('editor: "Day shift"')).toEqual(["ba4"]);
  expect(await ids('savedBefore: "2020-01-01"')).toEqual([]);
  expect(await api.refusal('{ batches(savedBefore: "May") { editors } }')).toMatch(/^BAD_INPUT/);
});

test.each([
  "{ batches { editors } }",
  '{ batch(id: "ba1") { id } }',
  '{ deletedAuthorities(text: "fog") { id } }',
  'mutation { batchUndo(input: { id: "ba1" }) { left } }',
])("%s is for editors", async (query) => {
  const api = await serve(FOG);
  expect(await api.refusal(query)).toMatch(/^UNAUTHENTICATED/);
  expect(await names(api)).toHaveLength(2);
});

test("after a wrong import is undone, the right file loads although its 005s are older", async () => {
  const api = asEditor(await serve(dated(1, 2010, "Fog Days")));
  await api.load(dated(1, 2030, "Wrong Days"), dated(2, 2030, "Wrong Fair"));
  expect(await api.undo("ba2", true)).toMatchObject({ removed: 1, restored: 1, batch: null });
  expect(await names(api)).toEqual(["Wrong Days", "Wrong Fair"]);
  await api.undo("ba2");
  await reindex(api.pool);
  expect(await names(api)).toEqual(["Fog Days"]);
  expect(await api.find("2", "id")).toBeNull();
  expect((await api.undo("ba2")).userErrors).toEqual([{ code: "ALREADY_UNDONE" }]);
  expect((await api.undo("ba9")).userErrors).toEqual([{ code: "NOT_FOUND" }]);

  expect(await api.load(dated(1, 2000, "Too Old"))).toMatchObject({ skipped: 1 });
  const right = toMarcXml([dated(1, 2020, "Fog Week"), dated(2, 2020, "Rain Fair")]);
  for (const dryRun of [true, false])
    expect(await importBytes(api.pool, right, { dryRun })).toMatchObject({
      counts: { read: 2, created: 1, updated: 1 },
      reports: [],
    });
  const { changes } = await api.ask("{ changes { nodes { kind authority { id } } } }");
  expect(
    changes.nodes.filter(({ authority }) => authority.id === "au2").map(({ kind }) => kind),
  ).toEqual(["CREATED", "DELETED", "CREATED"]);
});

test.each([
  ["a wrong --source", { source: "Wrong" }, ["001 7", "111 2#$aFog Days"]],
  ["no 001", {}, ["111 2#$aFog Days"]],
])(
  "an undone import with %s leaves nothing that a later one could take up",
  async (_, options, fields) => {
    const api = asEditor(await serve());
    const file = toMarcXml([record(...fields)]);
    await importBytes(api.pool, file, options);
    await api.undo("ba1");
    expect(await importBytes(api.pool, file)).toMatchObject({
      counts: { created: 1 },
      reports: [],
    });
    const { search } = await api.ask('{ search(text: "fog") { nodes { authority { agency } } } }');
    expect(search.nodes).toEqual([{ authority: { agency: null } }]);
  },
);

test("a record that has changed since is left and listed, until that change is undone", async () => {
  const api = asEditor(await serve(FOG, RAIN));
  const edit = await update(api, "au2", 1, { addFields: ["670 ##$aPoster"] });
  expect(await api.undo("ba1")).toMatchObject({
    removed: 1,
    leftRecords: [{ controlNumber: "2", reason: "CHANGED" }],
  });
  expect(await names(api)).toEqual(["Rain Fair"]);
  await api.undo(edit.batch.id);
  expect(await api.undo("ba1")).toMatchObject({ removed: 1, left: 0 });
  expect(await names(api)).toEqual([]);
});

test("a batch is marked as undone only while its undo stands", async () => {
  const api = asEditor(await serve(FOG));
  const undoers = async () =>
    (await api.ask("{ batches { nodes { undoneBy { id } } } }")).batches.nodes
      .map(({ undoneBy }) => undoneBy?.id)
      .reverse();
  await api.undo("ba1");
  expect(await undoers()).toEqual(["ba2", undefined]);
  await api.undo("ba2");
  expect(await undoers()).toEqual([undefined, "ba3", undefined]);
  await api.undo("ba3");
  expect(await undoers()).toEqual(["ba2", undefined, "ba4", undefined]);
});

test.each([
  ["Merge", { intoId: "au2" }, "au2"],
  ["ChangeName", { newHeadings: [{ name: "Mist Days" }] }, "au1"],
])("a %s is undone whole or not at all", async (action, input, edited) => {
  const api = asEditor(await serve(FOG, RAIN, book("w", "111 2#$aMist Days.")));
  const done = await api.change(action, { id: "au1", expectedVersion: 1, ...input });
  const half = await api.change("Restore", {
    id: "au1",
    expectedVersion: 2,
    version: 1,
    dryRun: true,
  });
  expect(half.warnings).toContainEqual({ code: "PART_OF_BATCH", place: "" });
  const edit = await update(api, edited, 2, { addFields: ["670 ##$aPoster"] });
  const refused = await api.undo(done.batch.id);
  expect(refused.batch).toBeNull();
  expect(refused.leftRecords.map(({ reason }) => reason).sort()).toEqual(["CHANGED", "TIED"]);
  expect(await worksOf(api, "au1")).toBe(0);
  await api.undo(edit.batch.id);
  await api.undo(done.batch.id);
  expect(await worksOf(api, "au1")).toBe(1);
});

test("the feed tells of a merge that is undone and done again", async () => {
  const api = asEditor(await serve(RAIN, FOG));
  await api.change("Merge", { id: "au2", intoId: "au1" });
  await api.undo((await api.undo("ba2")).batch.id);
  const { changes } = await api.ask("{ changes { nodes { kind newHeading { display } } } }");
  expect(
    changes.nodes.slice(4).map(({ kind, newHeading }) => `${kind} ${newHeading.display}`),
  ).toEqual(["UPDATED Rain Fair", "CREATED Fog Days", "UPDATED Rain Fair", "MERGED Rain Fair"]);
});

test.each([
  ["Merge", { intoId: "au2" }],
  ["Delete", {}],
])(
  "after a %s, one of two records with the same heading can be restored",
  async (action, input) => {
    const api = asEditor(await serve(FOG, authority(2, "111 2#$aFog Days")));
    await api.change(action, { id: "au1", expectedVersion: 1, ...input });
    const restored = await api.change("Restore", { id: "au1", expectedVersion: 2, version: 1 });
    expect(restored).toMatchObject({
      refusals: [],
      fields: ["111 2#$aFog Days", "411 2#$aMist Days"],
    });
  },
);

test("a heading that another record has taken since refuses a restoration, and is a warning to an undo", async () => {
  const api = asEditor(await serve(FOG));
  const gone = await api.change("Delete", { id: "au1", expectedVersion: 1 });
  await api.change("Create", { heading: { name: "Fog Days" } });
  const restored = await api.change("Restore", { id: "au1", expectedVersion: 2, version: 1 });
  expect(restored.refusals).toEqual(["HEADING_CONFLICT 111"]);
  expect(await api.undo(gone.batch.id)).toMatchObject({
    restored: 1,
    warnings: [{ code: "NAME_CLASH", other: { id: "au2" } }],
  });
});

test("an undone creation frees its number, and an undone establish can be run again", async () => {
  const api = asEditor(await serve(book("w", "111 2#$aSnow Week.")));
  const marc = "001 own7\n111 2#$aFog Days";
  const made = await api.change("Create", { marc });
  await api.undo(made.batch.id);
  expect(await api.change("Create", { marc })).toMatchObject({ refusals: [], id: made.id });
  await establishIn(api.pool);
  await api.undo("ba5");
  expect(await establishIn(api.pool)).toMatchObject([{ outcome: "CREATED" }]);
});

test("undoing the national file brings provisional records back, for the next file to replace", async () => {
  const api = asEditor(await serve(book("w", "111 2#$aFog Days.")));
  await establishIn(api.pool);
  await api.load(FOG);
  await api.undo("ba3");
  expect(await worksOf(api, "au2")).toBe(1);
  await api.load(FOG);
  expect([await worksOf(api, "au2"), await worksOf(api, "au3")]).toEqual([0, 1]);
});

test("an undo that was stopped is completed by the next, as one batch", async () => {
  const fairs = Array.from({ length: 2001 }, (_, at) => authority(at, `111 2#$aFair ${at}`));
  const api = asEditor(await serve(...fairs));
  const [batch] = await findBatches(api.pool, {}, 1);
  const stop = new AbortController();
  await expect(
    undoBatch(api.pool, batch, { signal: stop.signal, onProgress: () => stop.abort() }),
  ).rejects.toThrow();
  expect(await findBatches(api.pool, {}, 5)).toMatchObject([
    { deleted: 2000, isUnfinished: true },
    { undoneBy: null },
  ]);
  expect(await api.undo("ba1")).toMatchObject({ removed: 1, batch: { id: "ba2" } });
  expect(await api.undo("ba2")).toMatchObject({ restored: 2001 });
});

test("deleted and merged records are found by words of their name, by number and by id", async () => {
  const api = asEditor(await serve(FOG, RAIN, authority("n3", "111 2#$aFête du fog$d(1990)")));
  await api.change("Merge", { id: "au1", intoId: "au2" });
  await api.change("Delete", { id: "au3", expectedVersion: 1 });
  const found = async (text) =>
    (await api.ask(`{ deletedAuthorities(text: "${text}") { id } }`)).deletedAuthorities.map(
      ({ id }) => id,
    );
  expect(await found("fog")).toEqual(["au3", "au1"]);
  for (const text of ["1990 fete", "Fêt", "n3", "(Test)n3", "au3"])
    expect(await found(text), text).toEqual(["au3"]);
  for (const text of ["rain", "2", "%", ""]) expect(await found(text), text).toEqual([]);
});
