import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatField } from "../../src/marc/field-text.js";
import { Linker } from "../../src/operations/link/link-records.js";
import { openSession } from "../../src/operations/session/session.js";
import { asEditor, serve } from "../support/api.js";
import { importBytes } from "../support/database.js";
import { readAll } from "../support/reading.js";
import { authority, book, fixedField, toMarcXml, withLeader } from "../support/records.js";

const link = (api, works) =>
  new Linker(openSession({ primary: api.pool, reader: api.pool }, "READER")).link(works);

/** For each work, which has one heading, what the four parts of Vedette say of it. */
async function verdictsOn(file) {
  const api = asEditor(await serve());
  await importBytes(api.pool, file);
  const works = (await readAll(file)).records.filter(({ leader }) => leader[6] === "a");
  const { browse, audit } = await api.ask(`{
    browse(first: 100, kinds: AUTHORIZED) { nodes { authority { controlNumber works { nodes { controlNumber } } } } }
    audit(first: 100) { nodes { kind work { controlNumber } } }
  }`);
  const verdicts = {};
  for (const { record, entries } of await link(api, works)) {
    const [{ before, after, outcome }] = entries;
    const id = record.fields[0].value;
    const { resolve, workByIdentifier } = await api.ask(
      `query ($headings: [String!]!, $id: String!) {
        resolve(headings: $headings) { ...verdict }
        workByIdentifier(identifier: $id) { meetings { ...verdict } }
      } fragment verdict on Resolution { status authority { controlNumber } }`,
      { headings: [formatField(before)], id },
    );
    expect(workByIdentifier.meetings, id).toEqual(resolve);
    verdicts[id] = {
      listedUnder: browse.nodes
        .map(({ authority: one }) => one)
        .filter((one) => one.works.nodes.some(({ controlNumber }) => controlNumber === id))
        .map(({ controlNumber }) => controlNumber)
        .join(),
      resolve: `${resolve[0].status} ${resolve[0].authority?.controlNumber ?? ""}`.trim(),
      audit: audit.nodes
        .find(({ work }) => work?.controlNumber === id)
        ?.kind.replace("WORK_HEADING_", ""),
      link: after ? formatField(after) : outcome,
    };
    if (after) expect((await link(api, [record]))[0].entries[0].outcome, id).toBe("IN_ORDER");
  }
  return Object.entries(verdicts).map(([id, verdict]) => [id, ...Object.values(verdict)]);
}

const caseFile = (name) => readFileSync(`test/cases/linking/${name}.mrk`);

test("works, resolve, the audit and link agree on a thesaurus, an old name, a body and a title", async () => {
  expect(await verdictsOn(caseFile("verdicts"))).toEqual([
    [
      "w1",
      "m4",
      "AUTHORIZED m4",
      undefined,
      "611 26$aOyster Forum$d(1999 :$cBrest, France)$0(XX)m4",
    ],
    [
      "w2",
      "m5",
      "VARIANT m5",
      "VARIANT",
      "711 2#$aBobbin Lace Days$d(2001 :$cBruges, Belgium)$0(XX)m5",
    ],
    [
      "w3",
      "m6",
      "AUTHORIZED m6",
      undefined,
      "110 2#$aGuild of Rope Makers.$bAnnual Conference$n(12th :$d2004 :$cChatham, England)$0(XX)m6",
    ],
    ["w4", "m5", "AUTHORIZED m5", undefined, "IN_ORDER"],
  ]);
});

test("a title is looked for again once its name is corrected", async () => {
  expect(await verdictsOn(caseFile("wrong-level"))).toEqual([
    [
      "b1",
      "k2",
      "VARIANT k2",
      "VARIANT",
      "811 2#$aLoom Makers Congress.$tBulletin ;$v4.$0(XX-T)k2",
    ],
  ]);
});

test("they agree on what is contradicted, replaced, of another thesaurus or unknown", async () => {
  const file = toMarcXml([
    authority("90", fixedField({}), "111 2#$aEel Forum$n(3rd :$d1990)", "411 2#$aShared Name"),
    authority("91", fixedField({}), "111 2#$aEel Forum$n(4th :$d1991)", "411 2#$aShared Name"),
    authority("kelp", fixedField({}), "111 2#$aKelp Fair"),
    withLeader(authority("old", "111 2#$aSeaweed Show", "682 ##$0(Test)kelp"), 5, "x"),
    book("name", "711 2#$aEel Forum$n(4th :$d1991)$0(Test)90"),
    book("year", "711 2#$aEel Forum$n(9th :$d1996)$0(Test)90"),
    book("alien", "711 2#$aZither Days$0(Test)kelp"),
    book("words", "711 2#$aForum on the Eel$n(3rd :$d1990)$0(Test)90"),
    book("replaced", "711 2#$aSeaweed Show."),
    book("french", "611 26$aKelp Fair."),
    book("shared", "711 2#$aShared Name."),
    book("picked", "711 2#$aShared Name.$0(Test)91"),
    book("unknown", "711 2#$aZither Days."),
  ]);
  expect(await verdictsOn(file)).toEqual([
    ["name", "91", "AMBIGUOUS", "CONTRADICTED", "CONTRADICTED"],
    ["year", "90", "AMBIGUOUS", "CONTRADICTED", "CONTRADICTED"],
    ["alien", "kelp", "AMBIGUOUS", "CONTRADICTED", "CONTRADICTED"],
    ["words", "90", "VARIANT 90", "VARIANT", "711 2#$aEel Forum$n(3rd :$d1990)$0(Test)90"],
    ["replaced", "kelp", "REPLACED kelp", "REPLACED", "711 2#$aKelp Fair.$0(Test)kelp"],
    ["french", "kelp", "AUTHORIZED kelp", undefined, "OTHER_THESAURUS"],
    ["shared", "", "AMBIGUOUS", "UNKNOWN", "AMBIGUOUS"],
    ["picked", "91", "VARIANT 91", "VARIANT", "711 2#$aEel Forum$n(4th :$d1991)$0(Test)91"],
    ["unknown", "", "NOT_FOUND", "UNKNOWN", "NOT_FOUND"],
  ]);
});

test("a contradicted heading has both records as candidates, that of its words first", async () => {
  const api = await serve(authority(1, "111 2#$aEel Forum"), authority(2, "111 2#$aKelp Fair"));
  const { resolve } = await api.ask(
    '{ resolve(headings: "$aKelp Fair$0(Test)1") { heading { display } candidates { authority { controlNumber } } } }',
  );
  expect(resolve).toEqual([
    {
      heading: null,
      candidates: ["2", "1"].map((controlNumber) => ({ authority: { controlNumber } })),
    },
  ]);
});

test("a resolution's heading is the present one, with the input's own title and subdivisions", async () => {
  const api = await serve(authority(1, "111 2#$aEel Forum$d(1990)", "411 2#$aEel Days$d(1990)"));
  const cases = [
    ["Eel Days (1990)", "Eel Forum (1990)"],
    ["Eel Days (1990)--History--Sources.", "Eel Forum (1990) -- History -- Sources"],
    ["611 20$aEel Days$d(1990)$vPosters.", "Eel Forum (1990) -- Posters"],
    ["811 2#$aEel Days$d(1990).$tPapers ;$vv. 2.", "Eel Forum (1990). Papers"],
    ["711 2#$aEel Days$d(1990),$jhost.", "Eel Forum (1990)"],
  ];
  const { resolve, field } = await api.ask(
    `query ($headings: [String!]!) {
      resolve(headings: $headings) { input heading { display(dash: " -- ") } }
      field(text: "111 2#$aEel Forum$xHistory") { plain: display spaced: display(dash: " -- ") }
    }`,
    { headings: cases.map(([input]) => input) },
  );
  expect(resolve.map(({ input, heading }) => [input, heading.display])).toEqual(cases);
  expect(field).toEqual({ plain: "Eel Forum-History", spaced: "Eel Forum -- History" });
});

test.each([
  [
    "stale-uri",
    "n  80000002",
    "REPLACED",
    "711 2#$aFerry Pilots Summit.$1http://id.loc.gov/rwo/agents/n80000002$0http://id.loc.gov/authorities/names/n80000002",
  ],
  ["heading-use", "u1", "VARIANT", "NOT_FOR_SUBJECTS"],
  ["agency-from-040", "4711", undefined, "711 2#$aGlass Blowers Retreat.$04711"],
])(
  "the case %s is listed under %s, and linked without harm",
  async (name, number, finding, linked) => {
    expect(await verdictsOn(caseFile(name))).toEqual([
      ["b1", number, `${finding ?? "AUTHORIZED"} ${number}`, finding, linked],
    ]);
  },
);
