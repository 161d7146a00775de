import { expect, test } from "vitest";
import { asEditor, serve } from "../support/api.js";
import { importBytes, openTestPool } from "../support/database.js";
import { deleted, record, toMarcXml, withLeader } from "../support/records.js";

const work = (...fields) => withLeader(record("001 7", ...fields), 6, "a");
const meeting = (...fields) => record("001 7", ...fields);
const load = (pool, records, options) => importBytes(pool, toMarcXml(records), options);
const count = async (pool) =>
  Number((await pool.query("select count(*) from records")).rows[0].count);

const PAIRS = [
  ["loses its 003", 1, meeting("003 A", "111 2#$aExpo"), meeting("111 2#$aFair")],
  [
    "gains an 003",
    1,
    meeting("040 ##$aB", "111 2#$aExpo"),
    meeting("003 A", "040 ##$aB", "111 2#$aFair"),
  ],
  ["gains an LCCN", 1, meeting("111 2#$aExpo"), meeting("010 ##$an 79000001", "111 2#$aFair")],
  [
    "keeps only its heading",
    1,
    meeting("040 ##$aA", "111 2#$aExpo"),
    meeting("040 ##$aB", "111 2#$aExpo."),
  ],
  [
    "keeps only its date entered",
    1,
    meeting("008 990101", "040 ##$aA", "111 2#$aExpo"),
    meeting("008 990101", "111 2#$aFair"),
  ],
  [
    "keeps only its ISBN",
    1,
    work("020 ##$a0-19-852663-6", "040 ##$aA", "711 2#$aExpo"),
    work("020 ##$a0198526636 (pbk.)", "711 2#$aFair"),
  ],
  [
    "keeps only its title",
    1,
    work("040 ##$aA", "245 00$aPapers /", "711 2#$aExpo"),
    work("245 00$aPapers.", "711 2#$aFair"),
  ],
  [
    "keeps only its LCCN",
    1,
    meeting("003 A", "010 ##$an 79000001", "111 2#$aExpo"),
    record("001 8", "010 ##$an79-1", "040 ##$aB", "111 2#$aFair"),
  ],
  [
    "cancels its LCCN",
    1,
    meeting("010 ##$an 79000001", "111 2#$aExpo"),
    meeting("010 ##$an 79000002$zn 79000001", "111 2#$aFair"),
  ],
  ["is of another source", 2, meeting("003 A", "111 2#$aExpo"), meeting("003 B", "111 2#$aExpo")],
  [
    "has another LCCN",
    2,
    meeting("010 ##$an 79000001", "111 2#$aExpo"),
    meeting("010 ##$an 79000002", "111 2#$aFair"),
  ],
  ["is of another kind", 2, meeting("111 2#$aExpo"), work("111 2#$aExpo")],
  [
    "has nothing else in common",
    2,
    meeting("040 ##$aA", "111 2#$aExpo"),
    meeting("040 ##$aB", "111 2#$aFair"),
  ],
];

test.each(PAIRS)(
  "a record that %s makes %i, however the two arrive",
  async (_, expected, one, other) => {
    const [apart, together] = [await openTestPool(), await openTestPool()];
    await load(apart, [one]);
    const dry = await load(apart, [other], { dryRun: true });
    expect((await load(apart, [other])).counts).toEqual(dry.counts);
    await load(together, [other, one]);
    await load(together, [one, other]);
    expect([await count(apart), await count(together)]).toEqual([expected, expected]);
  },
);

test("records with one number and nothing else in common are kept, with a warning that names --source", async () => {
  const [, , one, other] = PAIRS.at(-1);
  const pool = await openTestPool();
  expect((await load(pool, [one, other])).reports).toEqual([
    expect.stringMatching(/^test-file: 7: warning: .*--source/),
  ]);
  expect(await load(pool, [one, other])).toMatchObject({ counts: { unchanged: 2 }, reports: [] });
});

test("a record that replaces another with hardly anything in common is warned of", async () => {
  const pool = await openTestPool();
  await load(pool, [meeting("111 2#$aExpo")]);
  expect(await load(pool, [meeting("111 2#$aFair")])).toMatchObject({
    counts: { updated: 1 },
    reports: [expect.stringMatching(/headings differ.*--source/)],
  });
});

test("--source keeps catalogues apart, and lasts through updates and edits", async () => {
  const api = asEditor(await serve());
  await load(api.pool, [meeting("111 2#$aExpo")], { source: "XX-A" });
  await api.change("Update", {
    id: await api.idOf("(XX-A)7"),
    expectedVersion: 1,
    addVariants: [{ name: "Show" }],
  });
  expect((await load(api.pool, [meeting("111 2#$aFair")], { source: "XX-B" })).counts).toEqual({
    read: 1,
    created: 1,
  });
  expect((await load(api.pool, [meeting("111 2#$aFair", "411 2#$aMart")])).counts).toEqual({
    read: 1,
    updated: 1,
  });
  expect((await load(api.pool, [deleted(meeting())], { source: "xx-b" })).counts).toEqual({
    read: 1,
    deleted: 1,
  });
  expect([
    await api.find("(XX-A)7", "status version"),
    await api.find("(XX-B)7", "status version"),
  ]).toEqual([
    { status: "ACTIVE", version: 2 },
    { status: "DELETED", version: 3 },
  ]);
});

test("a record that was loaded without a source takes the first that it is given", async () => {
  const pool = await openTestPool();
  await load(pool, [meeting("111 2#$aExpo")]);
  const outcomes = [];
  for (const source of ["XX-A", "XX-A", "XX-B"])
    outcomes.push(Object.keys((await load(pool, [meeting("111 2#$aExpo")], { source })).counts)[1]);
  expect(outcomes).toEqual(["updated", "unchanged", "created"]);
});

test("the audit lists a work that is stored twice, and a deletion mends it", async () => {
  const first = work("040 ##$aA", "245 00$aPapers", "711 2#$aExpo");
  const api = asEditor(await serve(record("001 1", "111 2#$aExpo"), first));
  // As a release that knew a work by its LCCN stored it.
  await api.pool.query(
    "update records set identity = 'BIBLIOGRAPHIC (dlc)85012345', control_number = 'apart' where id = 2",
  );
  await api.load(work("040 ##$aB", "245 00$aPapers", "711 2#$aExpo"));
  await api.pool.query("update records set control_number = '7' where id = 2");
  const findings = async () =>
    (await api.ask("{ audit { nodes { kind field work { title role } } } }")).audit.nodes;
  expect(await findings()).toEqual([
    { kind: "DUPLICATE_RECORD", field: "001 7", work: { title: "Papers", role: "BY" } },
  ]);
  await api.load(deleted(first));
  expect(await findings()).toEqual([]);
});

test("says why each record was skipped", async () => {
  const dated = (year) => meeting(`005 ${year}0101120000.0`, "111 2#$aExpo");
  const { skips, reports } = await load(await openTestPool(), [
    dated(2020),
    dated(2019),
    record("001 8", "111 2#$aFair"),
    record("001 8", "111 2#$aShow"),
    record("001 9", "100 1#$aSomeone"),
    deleted(record("001 10")),
  ]);
  expect(skips).toEqual({ notAboutMeetings: 1, older: 1, repeated: 1, editedHere: 0, notHeld: 1 });
  expect(reports.at(-1)).toMatch(/^test-file: 8: warning: the same record comes twice/);
});
