import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { importBytes } from "../support/database.js";
import { authority, deleted, record, toMarcXml, withLeader } from "../support/records.js";

const dated = (year, name, number = 1) =>
  authority(number, `005 ${year}0101120000.0`, `111 2#$a${name}`);
const nameOf = async (api, number) => (await api.find(number, "heading { name }")).heading.name;
const successors = async (api, number) =>
  (await api.find(number, "replacedBy { controlNumber }")).replacedBy.map(
    ({ controlNumber }) => controlNumber,
  );
const withStatus = (status, ...fields) => withLeader(authority(...fields), 5, status);

test("an older 005 never overwrites a newer record, nor brings a deleted one back", async () => {
  const api = await serve(dated(2020, "New"));
  expect(await api.load(dated(2019, "Old"))).toEqual({ read: 1, skipped: 1 });
  expect(await nameOf(api, "1")).toBe("New");
  expect(await api.load(deleted(authority(1)))).toEqual({ read: 1, deleted: 1 });
  expect(await api.load(dated(2020, "New"))).toEqual({ read: 1, skipped: 1 });
  expect(await api.load(dated(2021, "Again"))).toEqual({ read: 1, updated: 1 });
});

test("the same number twice keeps the newer, in either order and at any distance", async () => {
  const filler = Array.from({ length: 2500 }, (_, at) => authority(`f${at}`, "100 1#$aNot ours"));
  const file = [
    dated(2020, "New"),
    dated(2019, "Old"),
    dated(2019, "Old", 2),
    dated(2020, "New", 3),
    ...filler,
    dated(2020, "New", 2),
    dated(2019, "Old", 3),
  ];
  const api = await serve(...file);
  expect(await Promise.all(["1", "2", "3"].map((number) => nameOf(api, number)))).toEqual([
    "New",
    "New",
    "New",
  ]);
  expect(await api.load(...file)).toEqual({ read: 2506, unchanged: 3, skipped: 2503 });
});

test("a record that stops being a meeting leaves the list", async () => {
  const api = await serve(authority(1, "111 2#$aExpo"));
  expect(await api.load(authority(1, "110 2#$aExpo Society"))).toEqual({ read: 1, updated: 1 });
  expect(await api.ask("{ browse { nodes { kind } } }")).toEqual({ browse: { nodes: [] } });
});

test("a deleted record leads to its successors", async () => {
  const api = await serve(
    authority("a", "010 ##$an 79000001$zn 79000009", "111 2#$aAlpha", "411 2#$aSplit"),
    authority("b", "035 ##$z(Test)by-035", "111 2#$aBeta", "411 2#$aSplit"),
    withStatus("d", "by-text", "111 2#$aX", "682 ##$iCovered by (DLC)n 79000001."),
    withStatus("s", "by-names", "111 2#$aY", "682 ##$iSplit into$aAlpha$iand$aBeta."),
    withStatus("d", "by-lccn", "010 ##$an 79000009", "111 2#$aZ"),
    withStatus("x", "by-035", "111 2#$aW"),
    withStatus("s", "by-variant", "111 2#$aSplit"),
    withStatus("x", "by-chain", "111 2#$aV", "682 ##$0(Test)by-035"),
    withStatus("x", "circle-1", "111 2#$aU", "682 ##$0(Test)circle-2"),
    withStatus("x", "circle-2", "111 2#$aT", "682 ##$0(Test)circle-1"),
    withStatus("d", "plain", "111 2#$aSplit"),
    authority("by-number", "111 2#$aSoon replaced"),
  );
  await api.load(withStatus("x", "by-number", "682 ##$iReplaced by$aAnything$0(Test)a"));
  for (const [number, expected] of Object.entries({
    "by-number": ["a"],
    "by-text": ["a"],
    "by-names": ["a", "b"],
    "by-lccn": ["a"],
    "by-035": ["b"],
    "by-variant": ["a", "b"],
    "by-chain": ["b"],
    "circle-1": [],
    plain: [],
    a: [],
  })) {
    expect(await successors(api, number), number).toEqual(expected);
  }
});

test("OAI-PMH's deleted headers delete the records that they name", async () => {
  const api = await serve(
    dated(2020, "A", 1),
    dated(2024, "Changed since", 2),
    record("001 1", "003 Other", "111 2#$aB"),
  );
  const header = (number) =>
    `<record><header status="deleted"><identifier>oai:example.org/authorities/${number}</identifier><datestamp>2022-01-01T00:00:00Z</datestamp></header></record>`;
  const response = (...more) =>
    `<OAI-PMH>${[1, 2, 3].map(header).join("")}${more.map((one) => toMarcXml([one]))}</OAI-PMH>`;
  expect((await importBytes(api.pool, response())).reports).toEqual([
    "test-file: record 1 (line 1): several records have the deleted number 1",
  ]);
  expect((await importBytes(api.pool, response(dated(2022, "C", 4)))).counts).toEqual({
    read: 4,
    created: 1,
    deleted: 1,
    skipped: 2,
  });
  const statuses = await Promise.all(
    ["(Test)1", "2", "(Other)1"].map((number) => api.find(number, "status")),
  );
  expect(statuses.map(({ status }) => status)).toEqual(["DELETED", "ACTIVE", "ACTIVE"]);
});

test("a dry run gives the counts of the real one, and writes nothing", async () => {
  const api = await serve(dated(2019, "Old"));
  const many = Array.from({ length: 2100 }, (_, at) => dated(2020, "Expo", at % 2050));
  const file = toMarcXml([...many, deleted(authority(7))]);
  const dry = await importBytes(api.pool, file, { dryRun: true });
  expect(await nameOf(api, "1")).toBe("Old");
  expect(dry.counts).toEqual((await importBytes(api.pool, file)).counts);
});

test("the same warning is shown a few times and then counted", async () => {
  const { reports } = await importBytes(
    (await serve()).pool,
    toMarcXml(Array(8).fill(dated(2020, "R & D"))).replaceAll("&amp;", "&"),
  );
  expect(reports).toHaveLength(6);
  expect(reports[5]).toBe(
    "test-file: warning: in 3 more of its records, the XML has an & that is not escaped; took it as text",
  );
});
