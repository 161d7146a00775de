import { expect, test } from "vitest";
import { asEditor, serve } from "../support/api.js";
import { authority, record, withLeader } from "../support/records.js";

const work = (number, ...fields) => withLeader(authority(number, ...fields), 6, "a");

const LC = record(
  "001 n  99000001 ",
  "003 DLC",
  "005 20180823073317.0",
  "008 801212n| azannaabn          |a ana      ",
  "010 ##$an  99000001 $zn 99-2",
  "024 7#$aQ42$2wikidata",
  "024 8#$1http://viaf.org/viaf/77",
  "035 ##$a(OCoLC)oca001",
  "046 ##$s20150629$t2015-07$xSECRET",
  "111 2#$aFog Days$d(2015 :$cParis, France)",
  "368 ##$aFestivals$0http://example.org/festivals$aFairs$2lcsh",
  "370 ##$cFrance$eParis (France)$2naf",
  "372 ##$aFog",
  "373 ##$aFog Society",
  "377 ##$afre$ager",
  "788 #0$iSee also the subject$aFog",
  "856 4#$uhttps://fog.example/$yProgramme$xSECRET",
  "856 4#$xSECRET",
  "880 4#$6856-00$uhttps://fog.example/el$xSECRET",
);

const GND = record(
  "001 990000019",
  "003 DE-101",
  "035 ##$a(DE-588)99-2",
  "111 2#$aNebeltage$d2015$cKöln",
  "510 2#$aNebelverein$4vera",
  "511 2#$aDunsttage$4vorg",
  "548 ##$a13.-15.05.2015$94:datv",
  "550 ##$aFestival$4obin",
  "550 ##$aNebel$4them",
  "551 ##$0(DE-101)04$0(DE-588)4031483-2$aKöln$4ortv",
);

const DETAILS =
  "details { startDate endDate types { text uri } places { text uri } fields { text } bodies { text } languages { text(language: FR) code } links { uri label } }";

test("a record gives its identifiers, agency, thesaurus and last change", async () => {
  const api = await serve(LC, GND);
  const selection =
    "identifiers { value source uri isCancelled } agency thesaurus { code } savedAt revisedAt";
  const lc = await api.find("n99000001", selection);
  expect(lc.identifiers.map(Object.values)).toEqual([
    ["n  99000001", "DLC", "http://id.loc.gov/authorities/names/n99000001", false],
    ["n99000001", "lccn", "http://id.loc.gov/authorities/names/n99000001", false],
    ["n99000002", "lccn", "http://id.loc.gov/authorities/names/n99000002", true],
    ["Q42", "wikidata", "http://www.wikidata.org/entity/Q42", false],
    ["http://viaf.org/viaf/77", null, "http://viaf.org/viaf/77", false],
    ["oca001", "OCoLC", null, false],
  ]);
  expect(lc).toMatchObject({
    agency: "DLC",
    thesaurus: { code: "lcsh" },
    revisedAt: "2018-08-23T07:33:17",
  });
  expect(lc.savedAt).toBe(
    (await api.ask("{ changes { nodes { savedAt } } }")).changes.nodes[0].savedAt,
  );
  expect(await api.find("(DE-588)99-2", selection)).toMatchObject({
    identifiers: [{ uri: "https://d-nb.info/990000019" }, { uri: "https://d-nb.info/gnd/99-2" }],
    thesaurus: { code: "gnd" },
    revisedAt: null,
  });
  expect((await api.ask("{ thesauri { code } }")).thesauri.at(-1).code).toBe("gnd");
});

test("every URI of a record finds it, many at once", async () => {
  const api = await serve(LC, GND);
  const identifiers = [
    "http://id.loc.gov/rwo/agents/n99000001",
    "https://www.wikidata.org/wiki/Q42",
    "http://www.wikidata.org/entity/Q42",
    "(viaf)77",
    "https://d-nb.info/990000019",
    "Q43",
  ];
  const { found } = await api.ask(
    "query ($identifiers: [String!]!) { found: authoritiesByIdentifiers(identifiers: $identifiers) { id } }",
    { identifiers },
  );
  expect(found.map((one) => one?.id)).toEqual(["au1", "au1", "au1", "au1", "au2", undefined]);
});

test("details read the same from LC's fields and from the GND's", async () => {
  const api = await serve(LC, GND);
  expect((await api.find("Q42", DETAILS)).details).toEqual({
    startDate: "2015-06-29",
    endDate: "2015-07",
    types: [
      { text: "Festivals", uri: "http://example.org/festivals" },
      { text: "Fairs", uri: null },
    ],
    places: [
      { text: "France", uri: null },
      { text: "Paris (France)", uri: null },
    ],
    fields: [{ text: "Fog" }],
    bodies: [{ text: "Fog Society" }],
    languages: [
      { text: "français", code: "fre" },
      { text: "allemand", code: "ger" },
    ],
    links: [{ uri: "https://fog.example/", label: "Programme" }],
  });
  expect((await api.find("990000019", DETAILS)).details).toMatchObject({
    startDate: "2015-05-13",
    endDate: "2015-05-15",
    types: [{ text: "Festival" }],
    places: [{ text: "Köln", uri: "https://d-nb.info/gnd/4031483-2" }],
    fields: [{ text: "Nebel" }],
    bodies: [{ text: "Nebelverein" }],
  });
});

test("see-alsos can be narrowed by type, and a 788 is a note", async () => {
  const api = await serve(LC, GND);
  const { all, meetings } = await api.find(
    "990000019",
    "all: seeAlso { heading { type } } meetings: seeAlso(types: [MEETING]) { heading { display } }",
  );
  expect(all.map(({ heading }) => heading.type)).toEqual([
    "CORPORATE_BODY",
    "MEETING",
    "PERIOD",
    "TOPIC",
    "TOPIC",
    "PLACE",
  ]);
  expect(meetings).toEqual([{ heading: { display: "Dunsttage" } }]);
  expect((await api.find("Q42", "notes { kind text }")).notes).toEqual([
    { kind: "EQUIVALENCE", text: "See also the subject Fog" },
  ]);
});

test("nonpublic subfields are for staff in every format", async () => {
  const api = await serve(LC);
  const selection = ["MARCXML", "ISO2709", "JSON", "MRK"]
    .map((format) => `${format}: marc(format: ${format})`)
    .join(" ");
  for (const text of Object.values(await api.find("Q42", selection))) {
    expect(text).not.toContain("SECRET");
    expect(text).toContain("fog.example/el");
  }
  const asStaff = await asEditor(api).find("Q42", `${selection} staffNotes`);
  expect(asStaff.MRK.match(/SECRET/g)).toHaveLength(4);
  expect(asStaff.staffNotes).toHaveLength(4);
});

test("node finds an authority or a work, and a series lists its meetings' works", async () => {
  const api = await serve(
    authority(1, "111 2#$aExpo"),
    authority(2, "111 2#$aExpo$d(1990)"),
    work(
      "a",
      "541 0#$aSECRET",
      "111 2#$aExpo$d(1990).$eissuing body.",
      "245 10$aActs",
      "611 20$aExpo.",
    ),
    work("b", "111 2#$aExpo$d(1990)", "245 10$aPapers"),
  );
  const { own, all } = await api.find(
    "1",
    "own: works { edges { role node { id } } } all: works(includeOccurrences: true) { totalCount nodes { title role } }",
  );
  expect(own.edges).toEqual([{ role: "ABOUT", node: { id: "wk3" } }]);
  expect(all).toEqual({
    totalCount: 2,
    nodes: [
      { title: "Acts", role: "BY" },
      { title: "Papers", role: "BY" },
    ],
  });
  expect(
    await api.ask(`{
      node(id: "wk3") { id ...Title ... on Authority { version } }
      nodes(ids: ["au2", "wk1", "au3"]) { __typename ... on Authority { heading { display } } }
    } fragment Title on Work { title }`),
  ).toEqual({
    node: { id: "wk3", title: "Acts" },
    nodes: [{ __typename: "Authority", heading: { display: "Expo (1990)" } }, null, null],
  });
  expect(await api.refusal('{ node(id: "12") { id } }')).toMatch(/^BAD_ID/);
});

test("a name and title, or a field without its tag, resolves as a work's heading is linked", async () => {
  const api = await serve(authority(1, "111 2#$aExpo$n(32nd :$d1990)"));
  const headings = [
    "111 2#$aExpo$n(32nd :$d1990).$tSongs of the fair",
    "Expo (32nd : 1990). Proceedings. French",
    "Expo ǂn (32nd : ǂd 1990), ǂj author.",
    "Expo $n (32nd : $d 1990). $t Songs",
    "Expo (32nd : 1990). Jury",
  ];
  const { resolve } = await api.ask(
    "query ($headings: [String!]!) { resolve(headings: $headings) { status } }",
    { headings },
  );
  expect(resolve.map(({ status }) => status)).toEqual([
    ...Array(4).fill("AUTHORIZED"),
    "NOT_FOUND",
  ]);
});
