import fc from "fast-check";
import { expect, test } from "vitest";
import { unpackRecord } from "../../src/store/rows/stored-record.js";
import { serve } from "../support/api.js";
import { anyRecord } from "../support/arbitraries.js";
import { importBytes, importRecords, openTestPool } from "../support/database.js";
import { authority, deleted, record, toIso2709, withLeader } from "../support/records.js";

const expo = authority(1, "111 2#$aExpo");
const fair = authority(2, "111 2#$aFair");
const listed = async ({ ask }) =>
  (await ask("{ browse { nodes { heading { display } } } }")).browse.nodes.map(
    ({ heading }) => heading.display,
  );

test("loading again changes nothing, even from another format", async () => {
  const api = await serve(expo, fair);
  expect(await api.load(expo, fair)).toEqual({ read: 2, unchanged: 2 });
  expect((await importBytes(api.pool, toIso2709(expo))).counts).toEqual({ read: 1, unchanged: 1 });
  expect(await api.find("1", "version")).toEqual({ version: 1 });
});

test("a changed record replaces the old one, under the same id", async () => {
  const api = await serve(authority(1, "111 2#$aExpo", "411 2#$aOld"));
  const { id } = await api.find("1", "id");
  expect(await api.load(authority(1, "111 2#$aWorld Expo"))).toEqual({ read: 1, updated: 1 });
  expect(await api.find("1", "id version")).toEqual({ id, version: 2 });
  expect(await listed(api)).toEqual(["World Expo"]);
  const { rows } = await api.pool.query("select marc from former_versions");
  expect(rows.map(({ marc }) => unpackRecord(marc))).toEqual([
    authority(1, "111 2#$aExpo", "411 2#$aOld"),
  ]);
});

test.each([
  ["with its heading", deleted(expo), { display: "Expo" }],
  ["with its number alone", deleted(authority(1)), null],
])("a deletion %s leaves the list, and its id still answers", async (_, deletion, heading) => {
  const api = await serve(expo, fair);
  const { id } = await api.find("1", "id");
  expect(await api.load(deletion)).toEqual({ read: 1, deleted: 1 });
  expect(await listed(api)).toEqual(["Fair"]);
  expect(await api.ask(`{ authority(id: "${id}") { status heading { display } } }`)).toEqual({
    authority: { status: "DELETED", heading },
  });
});

test("keeps authority records with an X11 or an 087, and skips the rest", async () => {
  const counts = await importRecords(
    await openTestPool(),
    authority(1, "110 2#$aBody", "411 2#$aMeeting"),
    authority(2, "087 0#$aA 1", "151 ##$aPlace"),
    authority(3, "110 2#$aBody"),
    deleted(authority(4)),
    withLeader(authority(5, "245 00$aBook"), 6, "a"),
  );
  expect(counts).toEqual({ read: 5, created: 2, skipped: 3 });
});

test("a record without a number gets one, and is not duplicated", async () => {
  const api = await serve(record("111 2#$aExpo"), record("111 2#$aFair"));
  expect(await api.load(record("111 2#$aExpo"))).toEqual({ read: 1, unchanged: 1 });
  const { browse } = await api.ask("{ browse { nodes { authority { controlNumber } } } }");
  expect(await api.find(browse.nodes[1].authority.controlNumber, "heading { name }")).toEqual({
    heading: { name: "Fair" },
  });
});

test("a bad record is reported by file, position and cause, and the others load", async () => {
  const [one, two] = [expo, fair].map(toIso2709);
  const { counts, reports } = await importBytes(
    await openTestPool(),
    Buffer.concat([one, two.subarray(4), two]),
  );
  expect(counts).toEqual({ read: 3, created: 2, rejected: 1 });
  expect(reports).toEqual([
    expect.stringMatching(/^test-file: record 2 \(byte 78\): the leader is not 24/),
  ]);
});

test("a file holding only 123 is not MARC", async () => {
  expect(await importBytes(await openTestPool(), "123")).toMatchObject({
    counts: {},
    unreadableFiles: 1,
    reports: [expect.stringMatching(/^test-file: this is not MARC/)],
  });
});

test("9,000 random characters fit in any key", async () => {
  const [noise] = fc.sample(
    fc.string({
      unit: fc.integer({ min: 0x4e00, max: 0x9fff }).map((code) => String.fromCharCode(code)),
      minLength: 9000,
      maxLength: 9000,
    }),
    1,
  );
  const api = await serve(
    authority(noise, `111 2#$a${noise}A`, `411 2#$a${noise}`, `711 27$aX$0${noise}$2${noise}`),
    authority(2, "111 2#$aFair", `511 2#$a${noise}A`, `511 2#$a${noise}B`),
  );
  expect((await api.find(noise, "seeFrom { heading { display } }")).seeFrom).toEqual([
    { heading: { display: noise } },
  ]);
  expect((await api.find("2", "seeAlso { target { version } }")).seeAlso).toEqual([
    { target: { version: 1 } },
    { target: null },
  ]);
});

test("any record is stored with the code points it came with", async () => {
  const pool = await openTestPool();
  const records = fc
    .sample(anyRecord(), 200)
    .map(({ fields }, number) => authority(number, "111 2#$aNul\0 and \\N").fields.concat(fields))
    .map((fields) => ({ ...expo, fields }));
  await importBytes(pool, Buffer.concat(records.map(toIso2709)));
  const { rows } = await pool.query("select marc from records order by id");
  expect(rows.map(({ marc }) => unpackRecord(marc).fields)).toEqual(
    records.map(({ fields }) => fields),
  );
});

test("two imports at once that share records both finish, with no duplicate", async () => {
  const pool = await openTestPool();
  const records = Array.from({ length: 4500 }, (_, number) =>
    authority(number, `111 2#$aExpo ${number}`, "411 2#$aShared"),
  );
  const results = await Promise.all(
    [records, records.toReversed()].map((all) => importRecords(pool, ...all)),
  );
  const total = (outcome) => results.reduce((sum, counts) => sum + (counts[outcome] ?? 0), 0);
  expect([total("created"), total("unchanged")]).toEqual([4500, 4500]);
  expect((await pool.query("select count(*)::int from headings")).rows).toEqual([{ count: 9000 }]);
});
