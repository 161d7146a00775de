import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseCql } from "../../src/protocols/sru/cql.js";
import { Diagnostic } from "../../src/protocols/sru/diagnostic.js";
import { conditionOf } from "../../src/protocols/sru/indexes.js";
import { serve, serveSamples } from "../support/api.js";
import { AWKWARD_NAME, elementsIn, runClient } from "../support/clients.js";
import { importBytes } from "../support/database.js";
import { installed } from "../support/installed.js";
import { authority, deleted, record, toFile } from "../support/records.js";
import { AS_EDITOR } from "../support/service.js";

const RECORDS = [
  authority("a", "010 ##$an 99000001", "111 2#$aFog Days", "411 2#$aJournées du brouillard"),
  authority("b", "111 2#$aFog Days$d(1990 :$cParis, France)"),
  authority("c", '111 2#$aDays of "Fog" and Rain?$d(2005 :$cOslo)'),
  authority("d", "111 2#$aRain Fair$d(1985)"),
  deleted(authority("e", "111 2#$aFog Fair")),
];

const ask = async ({ url }, parameters) =>
  elementsIn(
    await (
      await fetch(`${url}/sru?${new URLSearchParams(parameters)}`, { headers: AS_EDITOR })
    ).text(),
  );
const searching = (query, more) => ({
  version: "1.2",
  operation: "searchRetrieve",
  query,
  ...more,
});
const numbersIn = (answer) =>
  answer
    .filter(({ attributes }) => attributes.tag === "001")
    .map(({ text }) => text)
    .join("");

test("every index, relation and operator finds its records, in a stable order", async () => {
  const api = await serve(...RECORDS);
  const cases = {
    fog: "abc",
    'bath.conferenceName="days fog"': "abc",
    'BATH.NAME all "journees"': "a",
    'conferenceName any "rain brouillard"': "adc",
    'dc.title adj "fog days"': "ab",
    'bath.name == "fog days"': "a",
    'bath.name exact "fog d*"': "ab",
    'bath.name = "^days"': "c",
    "brouil*": "a",
    'bath.conferenceName="Days of "Fog" and Rain?"': "c",
    "fog not rain or fair": "adb",
    "fog not (rain or paris)": "a",
    "fog and dc.date > 1990": "c",
    'dc.date within "1980 1990" not bath.geographicName = paris': "d",
    'rec.id = "(Test)b" or rec.id = au4 or rec.id = e': "db",
    '"n 99000001"': "a",
    "bath.personalName = fog": "",
    '> dc = "info:srw/cql-context-set/1/dc-v1.1" cql.allRecords =/ignoreCase 1': "adbc",
    '"\'); drop table records; --"': "",
  };
  for (const [query, numbers] of Object.entries(cases)) {
    const answer = await ask(api, searching(query));
    expect(
      [numbersIn(answer), answer.texts("numberOfRecords"), answer.texts("uri")],
      query,
    ).toEqual([numbers, [String(numbers.length)], []]);
  }
});

test("pages go by position, and a count needs no record", async () => {
  const api = await serve(...RECORDS);
  const page = await ask(api, searching("fog", { startRecord: 2, maximumRecords: 1 }));
  expect([numbersIn(page), page.texts("recordPosition"), page.texts("nextRecordPosition")]).toEqual(
    ["b", ["2"], ["3"]],
  );
  expect((await ask(api, searching("fog", { maximumRecords: 0 }))).map(({ name }) => name)).toEqual(
    ["searchRetrieveResponse", "version", "numberOfRecords"],
  );
  const [root, ...rest] = await ask(api, {
    query: "fog",
    maximumRecords: 1000,
    recordXMLEscaping: "string",
  });
  expect(root.uri).toBe("http://docs.oasis-open.org/ns/search-ws/sruResponse");
  expect(numbersIn(elementsIn(rest.find(({ name }) => name === "recordData").text))).toBe("a");
});

test("what cannot be done gets its standard diagnostic", async () => {
  const api = await serve(...RECORDS);
  for (const [parameters, number] of [
    [{ version: "1.2", operation: "update" }, 4],
    [searching("fog", { version: "3.0" }), 5],
    [searching("fog", { startRecord: 0 }), 6],
    [{ version: "1.1", operation: "searchRetrieve" }, 7],
    [searching("(fog"), 10],
    [searching('"fog'), 10],
    [searching("a".repeat(5000)), 12],
    [searching(`${"(".repeat(50)}fog${")".repeat(50)}`), 13],
    [searching("bath.isbn = 1"), 16],
    [searching("bath.name > fog"), 19],
    [searching("bath.name =/fuzzy fog"), 20],
    [searching(`dc.title any "${Array.from({ length: 40 }, (_, at) => at).join(" ")} fog"`), 23],
    [searching(`dc.title all "${"f* ".repeat(41)}"`), 23],
    [
      searching(`dc.title any "${Array.from({ length: 39 }, (_, at) => at).join(" ")} '12 fog"`),
      23,
    ],
    [searching('bath.name = ""'), 27],
    [searching("f?g"), 28],
    [searching("dc.date = soon"), 36],
    [searching(Array(40).fill("fog").join(" or ")), 38],
    [searching("fog prox rain"), 39],
    [searching("fog", { startRecord: 4 }), 61],
    [searching("fog", { recordSchema: "mods" }), 66],
    [searching("fog", { recordPacking: "zip" }), 71],
    [searching("fog sortby dc.date"), 80],
    [{ scanClause: "fog", responsePosition: 30 }, 120],
  ])
    expect((await ask(api, parameters)).texts("uri"), JSON.stringify(parameters)).toEqual([
      `info:srw/diagnostic/1/${number}`,
    ]);
});

test("a scan lists the names around a term", async () => {
  const api = await serve(...RECORDS);
  const scan = async (responsePosition) =>
    (
      await ask(api, { scanClause: 'bath.name="fog days"', maximumTerms: 2, responsePosition })
    ).texts("value");
  expect(await scan(1)).toEqual(["Fog Days", "Fog Days (1990 : Paris, France)"]);
  expect(await scan(2)).toEqual(['Days of "Fog" and Rain? (2005 : Oslo)', "Fog Days"]);
  expect(await scan(0)).toEqual(["Fog Days (1990 : Paris, France)", "Journées du brouillard"]);
});

test("a record comes with a 001, its text as text, and no staff note even for an editor", async () => {
  const api = await serve();
  await importBytes(
    api.pool,
    toFile("JSON", [
      record(
        "010 ##$an 99000001",
        `111 2#$a${AWKWARD_NAME}\x0b!`,
        "667 ##$aSECRET",
        "856 4#$uhttp://a.example/$xSECRET",
      ),
    ]),
  );
  const answer = await ask(api, searching("days"));
  expect(numbersIn(answer)).toBe("n99000001");
  expect(answer.texts("subfield")).toEqual([
    "n 99000001",
    `${AWKWARD_NAME}\ufffd!`,
    "http://a.example/",
  ]);
  expect((await ask(api, searching("days", { recordSchema: "dc" }))).texts("title")).toEqual([
    `${AWKWARD_NAME} !`,
  ]);
});

test("a body that is no SOAP request gets a fault", async () => {
  const response = await fetch(`${(await serve()).url}/sru`, {
    method: "POST",
    body: "<Envelope><Body>",
  });
  expect([response.status, elementsIn(await response.text()).texts("faultcode")]).toEqual([
    400,
    ["SOAP-ENV:Client"],
  ]);
});

test("any text is read as CQL or refused with a diagnostic", () => {
  const piece = fc.constantFrom(
    "(",
    ")",
    '"',
    "\\",
    "/",
    "=",
    "==",
    "<",
    ">",
    " ",
    " ",
    " and ",
    " not ",
    " prox ",
    " any ",
    " sortby ",
    "dc.date",
    "bath.name",
    "fog",
    "1990",
    "*",
    "?",
    "^",
    "\0",
    "灯",
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12, size: "max" }), (pieces) => {
      try {
        outcomes.add(conditionOf(parseCql(pieces.join("")), "http://a.example").kind);
      } catch (error) {
        expect(error).toBeInstanceOf(Diagnostic);
        outcomes.add(error.number);
      }
    }),
    { numRuns: 10_000 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(["WORDS", "AND", 10, 16, 28]));
});

describe.runIf(installed("zoomsh"))("YAZ, called as Koha calls it", () => {
  test.each([
    [[]],
    [["set sru get"]],
    [["set sru post", "set sru_version 1.1"]],
    [["set sru get", "set sru_version 2.0"]],
  ])("searches, shows and scans with %j", async (options) => {
    const { url } = await serveSamples();
    const printed = await runClient("zoomsh", [
      "-e",
      ...options,
      `connect ${url}/sru`,
      'search cql:bath.conferenceName="congrès" and cql.serverChoice="1996"',
      "show 0 2",
      "scan cql:bath.conferenceName=glacier",
      "quit",
    ]);
    expect(printed).toContain(": 2 hits");
    expect(printed.match(/(?<=tag="001">)[^<]+/g)).toEqual(["sample-026", "sample-027"]);
    expect(printed).toContain("Glacier Games 1");
  });

  test("is told the indexes", async () => {
    const { url } = await serve();
    const printed = await runClient(
      "yaz-client",
      [],
      `sru get 1.2\nopen ${url}/sru\nexplain\nquit\n`,
    );
    expect(printed).toContain('<name set="bath">conferenceName</name>');
  });
});

test.runIf(installed("catmandu"))("Catmandu pages through all the records", async () => {
  const api = await serve(
    ...Array.from({ length: 25 }, (_, at) => authority(at, `111 2#$aCongrès ${at}`)),
  );
  const printed = await runClient("catmandu", [
    "convert",
    "SRU",
    "--base",
    `${api.url}/sru`,
    "--query",
    "bath.conferenceName=congres",
    "--recordSchema",
    "marcxml",
    "--parser",
    "marcxml",
    "to",
    "MARC",
    "--type",
    "MARCMaker",
  ]);
  expect(new Set(printed.match(/^=001.*/gm)).size).toBe(25);
});
