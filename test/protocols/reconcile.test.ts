import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { Reader } from "../../src/store/db/reader.js";
import { serve, serveApp, serveSamples } from "../support/api.js";
import { AWKWARD_NAME, elementsIn } from "../support/clients.js";
import { scratchFolder } from "../support/command.js";
import { installed } from "../support/installed.js";
import { authority } from "../support/records.js";
import { holdUpReads, PATIENTLY } from "../support/service.js";

const ICLK = "International Conference on Lighthouse Keeping";

const send = ({ url }, field, value) =>
  fetch(`${url}/reconcile`, {
    method: "POST",
    body: new URLSearchParams({ [field]: JSON.stringify(value) }),
  });
const read = async (url) => (await fetch(url)).json();
const columns = (values) => Object.entries(values).map(([pid, v]) => ({ pid, v }));

test("a match is made only when it is sure, and columns count for and against", async () => {
  const api = await serveSamples();
  const cases = {
    citation: [{ query: " Proc. Tenth Int. Conf. on Lighthouse Keeping, Gdańsk " }, "au6"],
    heading: [
      { query: `${ICLK} (2nd : 2001 : Brest, France).`, type: "meeting", type_strict: "should" },
      "au3",
    ],
    series: [{ query: ICLK }, "au1"],
    year: [{ query: ICLK, properties: columns({ year: 2015 }) }, "au5"],
    number: [{ query: ICLK, properties: columns({ number: ["third"] }) }, "au4"],
    place: [{ query: ICLK, properties: columns({ place: { id: "Q1", name: "Halifax" } }) }, "au2"],
    identifier: [{ query: "sample-005" }, "au5"],
    ownId: [{ query: "au5" }, "au5"],
    identifierColumn: [{ properties: columns({ identifier: `${api.url}/id/au5` }) }, "au5"],
    otherYear: [{ query: ICLK, properties: columns({ year: "2021-06-07" }) }, undefined],
    contradictedYear: [{ query: "ICLK 2015", properties: columns({ year: 2021 }) }, undefined],
    contradictedPlace: [
      { query: "ICLK 2015", properties: columns({ place: "Oslo, Norway" }) },
      undefined,
    ],
    ambiguous: [{ query: "ICC" }, undefined],
    otherType: [{ query: "sample-005", type: ["person"] }, undefined],
  };
  const queries = Object.fromEntries(Object.entries(cases).map(([key, [query]]) => [key, query]));
  const answers = await (await send(api, "queries", queries)).json();
  for (const [key, [, id]] of Object.entries(cases)) {
    const { result } = answers[key];
    expect(
      result.filter(({ match }) => match).map((one) => one.id),
      key,
    ).toEqual(id ? [id] : []);
    if (id) expect(result[0].id, key).toBe(id);
  }
});

test("a subject or a work is not taken for its meeting, and a founding year is no end", async () => {
  const api = await serve(
    authority(1, "111 2#$aCongress of Tidewater$d(1818)$vPoetry"),
    authority(2, "111 2#$aBeacon Symposium$n(21st :$d1976 :$cLeipzig).$tProceedings.$kSelections"),
    authority(3, "035 ##$a(DE-588)4023349-2", "046 ##$s1990", "111 2#$aSkerry Film Festival"),
  );
  const queries = [
    "Congress of Tidewater, 1818",
    "Proceedings of the 21st Beacon Symposium, Leipzig 1976",
    "Congress of Tidewater (1818)--Poetry",
    "4023349-2",
  ].map((query) => ({ query }));
  const answers = Object.values(await (await send(api, "queries", { ...queries })).json());
  expect(answers.map(({ result: [{ id, match }] }) => `${id} ${match}`)).toEqual([
    "au1 false",
    "au2 false",
    "au1 true",
    "au3 true",
  ]);
  const turtle = await (await fetch(`${api.url}/id/au3.ttl`)).text();
  expect(turtle).toContain("schema:EventSeries");
  expect(turtle).not.toContain("schema:endDate");
});

test("one bad query does not fail its batch, and a bad batch is refused", async () => {
  const api = await serve(authority(1, "111 2#$aExpo"));
  const answers = await (
    await send(api, "queries", {
      a: null,
      b: { query: "x".repeat(20_000) },
      c: {},
      d: { query: "Expo\0", limit: "many", properties: [1] },
    })
  ).json();
  expect(Object.values(answers).map(({ result, error }) => [result.length, typeof error])).toEqual([
    ...Array(3).fill([0, "string"]),
    [1, "undefined"],
  ]);
  expect((await send(api, "queries", [])).status).toBe(400);
  expect((await send(api, "queries", { ...Array(101).fill({ query: "Expo" }) })).status).toBe(413);
  expect((await send(api, "extend", { ids: "au1" })).status).toBe(400);
});

test("every service of the manifest answers, with a record's text as text", async () => {
  const api = await serve(authority("n1", `111 2#$a${AWKWARD_NAME}`, "667 ##$aSECRET"));
  const { suggest, preview, view, extend } = await read(`${api.url}/reconcile`);
  const at = ({ service_url, service_path }, query) =>
    read(`${service_url}${service_path}?${query}`);
  for (const prefix of ["days", "n1"])
    expect((await at(suggest.entity, `prefix=${prefix}`)).result).toMatchObject([
      { id: "au1", name: AWKWARD_NAME },
    ]);
  expect((await at(suggest.entity, "prefix=days&cursor=1")).result).toEqual([]);
  expect((await at(suggest.type, "prefix=mee")).result).toEqual([
    { id: "meeting", name: "Meeting" },
  ]);
  expect((await at(suggest.property, "prefix=anne&lang=fr")).result).toEqual([
    { id: "year", name: "Année" },
  ]);
  expect((await at(extend.propose_properties, "type=meeting&limit=2")).properties).toHaveLength(2);
  const { html } = await read(
    suggest.entity.flyout_service_url +
      suggest.entity.flyout_service_path.replace(/\$\{id\}/, "au1"),
  );
  expect(elementsIn(html).texts("b")).toEqual([AWKWARD_NAME]);
  const page = await (await fetch(preview.url.replace("{{id}}", "au1"))).text();
  expect(elementsIn(page.replace("<!doctype html>", "")).texts("a")).toEqual([AWKWARD_NAME]);
  expect(page + html).not.toContain("SECRET");
  expect((await fetch(view.url.replace("{{id}}", "au1"))).url).toBe(
    `${api.url}/browse?meeting=au1`,
  );
});

test("data extension gives texts, numbers and other meetings", async () => {
  const properties = ["year", "place", "series", "nonsense"].map((id) => ({ id }));
  const { rows } = await (
    await send(await serveSamples(), "extend", { ids: ["au7", "x"], properties })
  ).json();
  expect(rows).toEqual({
    au7: {
      year: [{ int: 2019 }],
      place: [{ str: "Helsinki, Finland" }, { str: "Tallinn, Estonia" }],
      series: [{ id: "au1", name: ICLK }],
      nonsense: [],
    },
    x: { year: [], place: [], series: [], nonsense: [] },
  });
});

async function startOpenRefine() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const folder = scratchFolder();
  const env = { PATH: process.env.PATH, HOME: folder, JAVA_OPTIONS: "-Drefine.headless=true" };
  const child = spawn(
    "openrefine",
    ["-i", "127.0.0.1", "-p", String(port), "-m", "512M", "-d", folder],
    { env, detached: true, stdio: "ignore" },
  );
  // The launcher leaves a Java process in its group.
  onTestFinished(() => process.kill(-child.pid, "SIGKILL"));
  const commands = `http://127.0.0.1:${port}/command/core`;
  await expect.poll(async () => (await fetch(`${commands}/get-version`)).ok, PATIENTLY).toBe(true);
  return async (command, body) => {
    const { token } = await read(`${commands}/get-csrf-token`);
    return fetch(`${commands}/${command}&csrf_token=${token}`, {
      method: body ? "POST" : "GET",
      body,
      redirect: "manual",
    });
  };
}

test.runIf(installed("openrefine"))(
  "OpenRefine matches a column by its years, and adds another",
  async () => {
    const [{ url }, openRefine] = await Promise.all([serveSamples(), startOpenRefine()]);
    const upload = new FormData();
    upload.set(
      "project-file",
      new Blob([`name,year\n${ICLK},2015\nCongrès des vergers nordiques,1980\n${ICLK},2021\n`]),
      "meetings.csv",
    );
    upload.set("format", "text/line-based/*sv");
    upload.set(
      "options",
      JSON.stringify({ encoding: "UTF-8", separator: ",", guessCellValueTypes: true }),
    );
    const project = (await openRefine("create-project-from-upload?", upload)).headers
      .get("location")
      .split("=")
      .at(-1);
    const common = {
      engineConfig: { facets: [], mode: "row-based" },
      identifierSpace: `${url}/id/`,
      schemaSpace: url,
    };
    const config = {
      ...common,
      mode: "standard-service",
      service: `${url}/reconcile`,
      type: { id: "meeting", name: "Meeting" },
      autoMatch: true,
      limit: 0,
      columnDetails: [{ column: "year", propertyName: "Year", propertyID: "year" }],
    };
    const operations = [
      { ...common, op: "core/recon", columnName: "name", config },
      {
        ...common,
        op: "core/extend-reconciled-data",
        baseColumnName: "name",
        endpoint: config.service,
        columnInsertIndex: 1,
        extension: { properties: [{ id: "place", name: "Place" }] },
      },
    ];
    await openRefine(
      `apply-operations?project=${project}`,
      new URLSearchParams({ operations: JSON.stringify(operations) }),
    );
    const json = async (command) => (await openRefine(`${command}?project=${project}`)).json();
    await expect.poll(async () => (await json("get-processes")).processes, PATIENTLY).toEqual([]);
    const { rows, pool } = await json("get-rows");
    expect(rows.map(({ cells }) => [pool.recons[cells[0].r].m?.id, cells[2]?.v])).toEqual([
      ["au5", "Valparaíso, Chile"],
      ["au25", "Moncton, N.-B."],
      [undefined, undefined],
    ]);
  },
  120_000,
);

test("an object in place of an id is the fault of its query or request alone", async () => {
  const api = await serveSamples();
  const odd = { toString: 1 };
  const queries = { bad: { query: ICLK, properties: [{ pid: odd, v: 1 }] }, good: { query: ICLK } };
  const { bad, good } = await (await send(api, "queries", queries)).json();
  expect([bad.error, good.result[0].id]).toEqual([expect.stringContaining('"pid"'), "au1"]);
  for (const extension of [
    { ids: [odd], properties: [] },
    { ids: ["au1"], properties: [{ id: [odd] }] },
  ])
    expect((await send(api, "extend", extension)).status).toBe(400);
});

test("a query that timed out says so, and has no result that could pass for no match", async () => {
  const { config, pool } = await serveSamples();
  const reader = new Reader({ primary: config, statementMilliseconds: 100 });
  onTestFinished(() => reader.end());
  const url = await serveApp({ primary: pool, reader });
  onTestFinished(await holdUpReads(pool));
  expect(await (await send({ url }, "queries", { q: { query: ICLK } })).json()).toEqual({
    q: { error: expect.stringContaining("took longer") },
  });
});
