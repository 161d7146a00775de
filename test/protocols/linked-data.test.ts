import jsonld from "jsonld";
import { Parser } from "n3";
import pg from "pg";
import { expect, inject, test } from "vitest";
import { asEditor, serve, serveSamples } from "../support/api.js";
import { AWKWARD_NAME, elementsIn, runClient } from "../support/clients.js";
import { run } from "../support/command.js";
import { installed } from "../support/installed.js";
import { authority, deleted } from "../support/records.js";
import { metric, serveOverHttp } from "../support/service.js";

const get = (url, accept) => fetch(url, { redirect: "manual", headers: accept ? { accept } : {} });
const short = ({ value }) => value.replace(/.*[/#]/, "");

/** What the document says of one subject, with a blank node given by its label. */
async function statementsOf(url, subject) {
  const quads = new Parser().parse(
    await (await fetch(url, { headers: { accept: "text/turtle" } })).text(),
  );
  const shown = (term) => {
    if (term.termType === "Literal") return term.value;
    const label = quads.find(
      (quad) => quad.subject.equals(term) && /[lL]abel$|name$/.test(quad.predicate.value),
    );
    return term.termType === "BlankNode" ? `[${label?.object.value ?? ""}]` : short(term);
  };
  return quads
    .filter((quad) => quad.subject.value === subject)
    .map(({ predicate, object }) => `${short(predicate)} ${shown(object)}`);
}

test("a record's address leads to the form that is asked for", async () => {
  const { url } = await serve(authority(1, `111 2#$a${AWKWARD_NAME}`, "667 ##$aSECRET"));
  for (const [accept, location] of [
    [undefined, "/browse?meeting=au1"],
    ["text/html,application/xml;q=0.9", "/browse?meeting=au1"],
    ["application/rdf+xml, text/turtle;q=0.8, */*;q=0.1", "/id/au1.ttl"],
    ['application/ld+json; profile="x"', "/id/au1.jsonld"],
    ["application/marcxml+xml", "/id/au1.marcxml.xml"],
    ["application/marc", "/id/au1.mrc"],
  ]) {
    const { status, headers } = await get(`${url}/id/au1`, accept);
    expect([status, headers.get("location"), headers.get("x-uri")]).toEqual([
      303,
      url + location,
      `${url}/id/au1`,
    ]);
    expect(decodeURIComponent(headers.get("x-preflabel-encoded"))).toBe(AWKWARD_NAME);
    expect([headers.get("vary"), headers.get("access-control-allow-origin")]).toEqual([
      expect.stringContaining("Accept"),
      "*",
    ]);
    expect(await (await fetch(url + location)).text()).not.toContain("SECRET");
  }
  for (const [path, accept, status] of [
    ["au1", "image/png", 406],
    ["au1.png", "", 404],
    ["au2", "", 404],
    ["%ff", "", 404],
  ])
    expect((await get(`${url}/id/${path}`, accept)).status).toBe(status);
});

test("a merged record redirects to its survivor, and a deleted one says so", async () => {
  const api = asEditor(
    await serve(
      authority(1, "111 2#$aExpo"),
      authority(2, "111 2#$aFair"),
      deleted(authority(3, `111 2#$a${AWKWARD_NAME}`, "682 ##$iNever held")),
    ),
  );
  await api.change("Merge", { id: "au2", intoId: "au1" });
  const { status, headers } = await get(`${api.url}/id/au2.ttl`);
  expect([status, headers.get("location")]).toEqual([301, `${api.url}/id/au1.ttl`]);
  const page = await get(`${api.url}/id/au3`);
  expect([
    page.status,
    elementsIn((await page.text()).replace("<!doctype html>", "")).texts("h1"),
  ]).toEqual([410, [AWKWARD_NAME]]);
  const said = await statementsOf(`${api.url}/id/au3`, `${api.url}/id/au3`);
  expect(said).toEqual(
    expect.arrayContaining([
      "type DeprecatedAuthority",
      "deletionNote Never held",
      `variantLabel ${AWKWARD_NAME}`,
    ]),
  );
  expect(said).not.toContain("type Concept");
});

test("any of a record's names leads to its address, which finds the record again", async () => {
  const api = await serveSamples();
  const label = (text) => get(`${api.url}/label/${encodeURIComponent(text)}`);
  const { uri } = await api.find("sample-005", "uri");
  const { status, headers } = await label("iclk 2015");
  expect([status, headers.get("location")]).toEqual([302, uri]);
  expect((await api.find(uri, "controlNumber")).controlNumber).toBe("sample-005");
  expect([(await label("ICC")).status, (await label("No/Such")).status]).toEqual([300, 404]);
});

test("a record's types, labels and relations are those of MADS/RDF, SKOS and schema.org", async () => {
  const { url } = await serve(
    authority(
      1,
      "010 ##$an 99000001",
      "024 7#$aQ42$2wikidata",
      "046 ##$s19820501",
      "111 2#$aGames$n(9th :$d1982 :$cDelhi)",
      "411 2#$wd$aG9",
      "411 2#$wnne$aFormer",
      "511 2#$wa$aEarlier",
      "511 2#$wb$aLater",
      "511 2#$wg$aGames",
      "511 2#$wr$iPredecessor:$aPre",
      "511 2#$aPlain",
      "711 27$aSpiele$0(DE-588)2-4$2gnd",
    ),
    authority(2, "111 2#$aGames"),
    authority(3, "111 2#$aGames.$tActs$xHistory"),
  );
  const of = (id, fragment = "") => statementsOf(`${url}/id/${id}`, `${url}/id/${id}${fragment}`);
  expect(await of("au1")).toEqual(
    expect.arrayContaining([
      ...["Authority", "ConferenceName", "Concept"].map((type) => `type ${type}`),
      ...["authoritativeLabel", "prefLabel"].map((label) => `${label} Games (9th : 1982 : Delhi)`),
      "altLabel G9",
      "hasAcronymVariant [G9]",
      "hasEarlierEstablishedForm [Former]",
      "hasEarlierEstablishedForm [Earlier]",
      "hasLaterEstablishedForm [Later]",
      "hasBroaderAuthority au2",
      "broader au2",
      "hasRelatedAuthority [Pre]",
      "related [Plain]",
      "closeMatch 2-4",
      "exactMatch n99000001",
    ]),
  );
  expect(await of("au1", "#meeting")).toEqual(
    expect.arrayContaining([
      "type Meeting",
      "type Event",
      "startDate 1982-05-01",
      "location [Delhi]",
      "sameAs Q42",
      "superEvent meeting",
    ]),
  );
  expect(await of("au2", "#meeting")).toContain("type EventSeries");
  expect((await of("au3")).filter((statement) => /^type|^prefLabel/.test(statement))).toEqual([
    "type Authority",
    "type ComplexSubject",
    "type Concept",
    "prefLabel Games. Acts--History",
  ]);
});

test.runIf(installed("rapper"))(
  "an export has the same graph in Turtle and in JSON-LD, whatever its records hold",
  async () => {
    const api = await serveSamples();
    await api.load(
      authority(
        "n 1",
        `111 2#$a${AWKWARD_NAME}`,
        "667 ##$aSECRET",
        '856 4#$uhttp://a.example/a b>"{c}',
        "856 4#$uskos:Concept",
      ),
    );
    const env = {
      DATABASE_URL: `postgres://${api.config.user}@/${api.config.database}?host=${api.config.host}`,
      VEDETTE_BASE_URL: "https://names.example.org/",
    };
    const [turtle, json] = await Promise.all(
      ["turtle", "jsonld"].map(
        async (format) => (await run(["export", "--format", format], { env })).stdout,
      ),
    );
    const triples = await runClient(
      "rapper",
      ["--quiet", "-i", "turtle", "-o", "ntriples", "-", "http://unused.example/"],
      turtle,
    );
    const withoutBlanks = (text) =>
      new Set(
        new Parser({ format: "N-Quads" })
          .parse(text)
          .map(({ subject, predicate, object }) =>
            [subject, predicate, object]
              .map((term) => (term.termType === "BlankNode" ? "_" : term.id))
              .join(" "),
          ),
      );
    const graph = withoutBlanks(triples);
    expect(graph).toEqual(
      withoutBlanks(
        await jsonld.toRDF(JSON.parse(json), { format: "application/n-quads", safe: true }),
      ),
    );
    expect(graph).toContain(
      `https://names.example.org/id/au71 http://www.w3.org/2004/02/skos/core#prefLabel "${AWKWARD_NAME}"`,
    );
    expect(turtle).not.toContain("SECRET");
  },
);

test("the protocols are counted by route, and answer 503 while the database is down", async () => {
  const api = await serveOverHttp([authority(1, "111 2#$aExpo")]);
  await get(`${api.url}/id/au1.ttl`);
  expect(
    await metric(api.url, 'vedette_request_duration_seconds_count{route="/id",status="200"}'),
  ).toBe(1);
  const admin = new pg.Client(inject("postgres"));
  await admin.connect();
  await admin.query(`alter database ${api.config.database} allow_connections false`);
  await admin.query(
    "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = $1",
    [api.config.database],
  );
  await admin.end();
  for (const path of [
    "id/au1",
    "label/Expo",
    "oai?verb=Identify",
    "sru?query=expo",
    'reconcile?queries={"a":{"query":"Expo"}}',
  ]) {
    const { status, headers } = await get(`${api.url}/${path}`);
    expect([status, headers.get("retry-after")], path).toEqual([503, "1"]);
  }
});
