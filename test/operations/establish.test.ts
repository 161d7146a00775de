import fc from "fast-check";
import { expect, test } from "vitest";
import { formatField } from "../../src/marc/field-text.js";
import { Linker } from "../../src/operations/link/link-records.js";
import { openSession } from "../../src/operations/session/session.js";
import { asEditor, serve } from "../support/api.js";
import { establishIn, importBytes } from "../support/database.js";
import { oaiList, repository, sync } from "../support/feeds.js";
import {
  authority,
  book,
  deleted,
  fixedField,
  record,
  toMarcXml,
  withLeader,
} from "../support/records.js";

const books = (...headings) => headings.map((heading, at) => book(at + 1, ...[heading].flat()));
const lc = (number, ...fields) =>
  record(`001 ${number}`, "003 DLC", `010 ##$a${number}`, ...fields);

async function established(...records) {
  const api = asEditor(await serve(...records));
  return { ...api, entries: await establishIn(api.pool) };
}

const headingsMade = ({ entries }) =>
  entries
    .flatMap(({ outcome, heading }) => (outcome === "CREATED" ? formatField(heading) : []))
    .sort();

const meetingOf = async (api, number, selection = "controlNumber") =>
  (await api.ask(`{ workByIdentifier(identifier: "${number}") { meeting { ${selection} } } }`))
    .workByIdentifier.meeting;

test("forms that differ only in case, accents, marks or coding make one record, under the commonest sound one", async () => {
  const made = await established(
    ...books(
      ...Array(3).fill("711 2#$aFête du sel$n(3rd$d1990 :$cGuérande"),
      "111 2#$aFete du sel$n(3rd :$d1990 :$cGuerande)",
      ...Array(2).fill("711 2#$aFête du Sel$n(3rd :$d1990 :$cGuérande),$jauthor."),
      "611 20$aFÊTE DU SEL (3rd : 1990 : Guérande)$vPosters.",
      "711 2#$aFête du sel$n(4th :$d1990 :$cGuérande)",
      "711 2#$aFête du sel$n(3rd :$d1991 :$cGuérande)",
      "711 2#$aFête du sel$n(3rd :$d1990 :$cBatz)",
    ),
  );
  expect(headingsMade(made)).toEqual([
    "111 2#$aFête du Sel$n(3rd :$d1990 :$cGuérande)",
    "111 2#$aFête du sel$n(3rd :$d1990 :$cBatz)",
    "111 2#$aFête du sel$n(3rd :$d1991 :$cGuérande)",
    "111 2#$aFête du sel$n(4th :$d1990 :$cGuérande)",
  ]);
  expect(await meetingOf(made, 1, "works { totalCount } sources { citation }")).toMatchObject({
    works: { totalCount: 7 },
    sources: { length: 3 },
  });
  expect((await made.ask("{ audit { nodes { kind } } }")).audit.nodes).toContainEqual({
    kind: "LIKELY_DUPLICATE",
  });
  expect(await establishIn(made.pool)).toEqual([]);
});

test.each([
  ["111 2#$aEel Forum.", "111 2#$aEel Forum"],
  ["811 2#$aEel Forum.$tPapers ;$vv. 2.", "111 2#$aEel Forum"],
  [
    "611 20$aEel Forum$d(1990 :$cWashington, D.C.)$xHistory.",
    "111 2#$aEel Forum$d(1990 :$cWashington, D.C.)",
  ],
  ["711 ##$aEel Forum (3rd : 1990 : Hull).", "111 2#$aEel Forum$n(3rd :$d1990 :$cHull)"],
  ["111 2#$aEel Forum,$b3d,$cHull,$d1990.", "111 2#$aEel Forum,$n3d,$cHull,$d1990"],
  [
    "111 2#$aZjazd Latarników$n(3 ;$d2004 ;$cUstka).",
    "111 2#$aZjazd Latarników$n(3 ;$d2004 ;$cUstka)",
  ],
  [
    "111 2#$aAaltag$gVeranstaltung$n3.$d1990$cKiel$jVerfasser$4aut$2gnd",
    "111 2#$aAaltag$gVeranstaltung$n3.$d1990$cKiel",
  ],
  [
    "710 2#$aGuild of Rope Makers.$bAnnual Conference$n(12th :$d2004 :$cChatham),$eauthor.",
    "110 2#$aGuild of Rope Makers.$bAnnual Conference$n(12th :$d2004 :$cChatham)",
  ],
])("%s gives a valid, preliminary record in the same style", async (field, heading) => {
  const made = await established(book(1, field));
  expect(headingsMade(made)).toEqual([heading]);
  const { isProvisional, marc, problems } = await meetingOf(
    made,
    1,
    "isProvisional marc(format: MRK) problems { severity }",
  );
  expect([isProvisional, /=008 {2}(.*)/.exec(marc)[1][33]]).toEqual([true, "d"]);
  expect(problems).not.toContainEqual({ severity: "ERROR" });
});

test("an 880 becomes a variant, and a $0 an identifier unless it may be that of a title", async () => {
  const made = await established(
    book(
      1,
      "111 2#$6880-01$aMuʼtamar al-Baḥr$d(1969)$0(DLC)n00000001",
      "880 2#$6111-01/r$aمؤتمر البحر$d(1969).",
    ),
    book(2, "811 2#$aMuʼtamar al-Baḥr$d(1969).$tAʻmāl$0(DLC)n00000002"),
  );
  expect(
    await made.find("n 00000001", "seeFrom { heading { display } } works { totalCount }"),
  ).toEqual({
    seeFrom: [{ heading: { display: "مؤتمر البحر (1969)" } }],
    works: { totalCount: 2 },
  });
  expect(await made.find("n 00000002", "id")).toBeNull();
});

test("the report says why a heading gets no record", async () => {
  const { entries } = await established(
    authority("a", "111 2#$aKelp Fair", "411 2#$aShared"),
    authority("b", "111 2#$aReed Days", "411 2#$aShared"),
    withLeader(authority("c", "111 2#$aSea Days", "682 ##$0(Test)a$0(Test)b"), 5, "s"),
    ...books(
      "611 27$aWrack War (1914-1918)$2fast",
      "711 2#$aZither Days.$0(Test)a",
      "711 2#$aShared.",
      "711 2#$aSea Days.",
      "711 2#$d(1990)",
      "711 2#$aKelp Fair.",
    ),
  );
  expect(entries.map(({ outcome }) => outcome)).toEqual([
    "OTHER_THESAURUS",
    "CONTRADICTED",
    "AMBIGUOUS",
    "SPLIT",
    "MALFORMED",
  ]);
});

test("a provisional record that a cataloguer deleted is not made again", async () => {
  const api = await established(book(1, "111 2#$aEel Forum."));
  await api.change("Delete", { id: "au2", expectedVersion: 1 });
  expect(await establishIn(api.pool)).toMatchObject([{ outcome: "DELETED" }]);
});

test("a number that a record from another Vedette has is not given out", async () => {
  const taken = record("001 vd00000003", "003 Vedette", "111 2#$aKelp Fair");
  const { entries } = await established(taken, book(1, "111 2#$aEel Forum.", "711 2#$aReed Days."));
  expect(entries.map(({ controlNumber }) => controlNumber)).toEqual(["vd00000004", "vd00000005"]);
});

const EEL = "$aEel Forum$n(3rd :$d1990 :$cHull)";

test.each([
  ["its name", `111 2#${EEL}`, lc("n00000001", `111 2#${EEL}`)],
  [
    "its name as a variant",
    `111 2#${EEL}`,
    lc("n00000001", "111 2#$aAal-Tag$d(1990)", `411 2#${EEL}`),
  ],
  [
    "its number and quite another name",
    `111 2#${EEL}$0(DLC)n00000001`,
    lc("n00000001", "111 2#$aAal-Tag$d(1990)"),
  ],
  [
    "its number among others",
    "111 2#$aAaltag$d1990$0https://d-nb.info/gnd/9-7$2gnd",
    record(
      "001 n00000001",
      "003 DE-101",
      "035 ##$a(DE-588)9-7",
      "111 2#$aAaltag$gVeranstaltung$d1990",
    ),
  ],
])("a real record with %s takes the provisional one's place and works", async (_, field, real) => {
  const api = await established(book(1, field));
  const { reports } = await importBytes(api.pool, toMarcXml([real]));
  expect(reports).toEqual([expect.stringContaining("took the place of 1 provisional record.")]);
  expect(await meetingOf(api, 1, "id isProvisional")).toEqual({ id: "au3", isProvisional: false });
  const {
    authority: old,
    browse,
    changes,
  } = await api.ask(`{
    authority(id: "au2") { status replacedBy { id heading { display } } }
    browse(kinds: AUTHORIZED) { nodes { authority { id } } }
    changes { nodes { kind newHeading { display } } }
  }`);
  expect(old).toMatchObject({ status: "DELETED", replacedBy: [{ id: "au3" }] });
  expect(browse.nodes).toEqual([{ authority: { id: "au3" } }]);
  expect(changes.nodes.at(-1)).toEqual({ kind: "MERGED", newHeading: old.replacedBy[0].heading });
  expect(headingsMade({ entries: await establishIn(api.pool) })).toEqual([]);
});

test("so does one that comes by sync, and if that is withdrawn the meeting can be established again", async () => {
  const api = await established(book(1, `111 2#${EEL}`));
  const real = authority("real", `111 2#${EEL}`);
  await sync(
    api.pool,
    (await repository(() => oaiList([{ id: "oai:test:real", record: real }]))).url,
  );
  expect(await meetingOf(api, 1)).toEqual({ controlNumber: "real" });
  await api.load(deleted(real));
  await establishIn(api.pool);
  expect(await meetingOf(api, 1, "id isProvisional")).toEqual({ id: "au4", isProvisional: true });
});

test.each([
  [
    "another meeting's number",
    `111 2#${EEL}$0(DLC)n00000001`,
    lc("n00000001", "111 2#$aEel Forum$n(4th :$d1991)"),
  ],
  ["its series' number", `111 2#${EEL}$0(DLC)n00000001`, lc("n00000001", "111 2#$aEel Forum")],
  ["an acronym of one meeting", "111 2#$aEF.", lc("n00000001", `111 2#${EEL}`, "411 2#$aEF")],
  [
    "a name that is for subjects alone",
    `111 2#${EEL}`,
    authority("fast", fixedField({}).replace("aab", "bab"), `111 2#${EEL}`),
  ],
])("a provisional record stays when it has only %s", async (_, field, other) => {
  const api = await established(book(1, field));
  await api.load(other);
  expect(await meetingOf(api, 1, "id status")).toEqual({ id: "au2", status: "ACTIVE" });
});

test.each([
  [
    "edited",
    { addNotes: [{ kind: "GENERAL", text: "Ours." }] },
    `111 2#${EEL}`,
    "HEADING_CONFLICT",
  ],
  [
    "edited",
    { addNotes: [{ kind: "GENERAL", text: "Ours." }] },
    "111 2#$aAal-Tag$d(1990)",
    "LIKELY_DUPLICATE",
  ],
  ["confirmed", { confirm: true }, "111 2#$aAal-Tag$d(1990)", "LIKELY_DUPLICATE"],
])("one that was %s stays whole, and goes to the audit", async (_, change, heading, kind) => {
  const api = await established(book(1, `111 2#${EEL}$0(DLC)n00000001`));
  const { marc } = await api.change("Update", { id: "au2", expectedVersion: 1, ...change });
  await api.load(lc("n00000001", heading));
  const { authority: ours, audit } = await api.ask(
    '{ authority(id: "au2") { isProvisional marc(format: MRK) } audit { nodes { kind authority { id } other { id } } } }',
  );
  expect(ours).toEqual({ marc, isProvisional: !change.confirm });
  expect(
    audit.nodes.map((one) => [one.kind, [one.authority?.id, one.other?.id].sort()]),
  ).toContainEqual([kind, ["au2", "au3"]]);
});

test("however a heading is written, its work then leads to one record, and a second run makes nothing", async () => {
  const field = fc
    .tuple(
      fc.constantFrom("111 2#", "711 0#", "711 ##", "611 20", "811 2#"),
      fc.constantFrom(
        "$aEel Forum",
        "$aEEL FORUM.",
        "$a\x98The \x9cEel Days",
        '$a"Kelp" & Co.',
        "$aHull.$qFair",
        "$a國際灯塔",
      ),
      fc.constantFrom(
        "",
        "$n(3rd :$d1990)",
        "$n3.$d1990",
        " (3rd : 1990)",
        ",$d1990-",
        "$d(1990 :$cSt. Ives, Eng.",
        "$c(Hull)$eJury",
      ),
      fc.constantFrom("", ".", ",$jauthor.", ".$tActs.", "$kSelections"),
    )
    .map((parts) => parts.join(""));
  const fields = fc.sample(field, { numRuns: 300 });
  const api = await established(...books(...fields));
  const { rows } = await api.pool.query(
    "select record_id as id from work_links group by record_id having count(authority_id) <> 1",
  );
  expect(rows.map(({ id }) => fields[id - 1])).toEqual([]);
  expect(await establishIn(api.pool)).toEqual([]);
});

const NUMBER = "$0(DLC)n00000001";

test.each([
  [
    "other words",
    `111 2#$aEel Days$d(1990)${NUMBER}`,
    lc("n00000001", `111 2#${EEL}`),
    `111 2#${EEL}${NUMBER}`,
  ],
  [
    "nothing in common",
    `111 2#$aHeron Days$d(1990)${NUMBER}`,
    lc("n00000001", `111 2#${EEL}`),
    "CONTRADICTED",
  ],
  [
    "another year",
    `111 2#$aEel Forum$d(1997)${NUMBER}`,
    lc("n00000001", `111 2#${EEL}`),
    "CONTRADICTED",
  ],
  [
    "the series' number",
    `111 2#${EEL}${NUMBER}`,
    lc("n00000001", "111 2#$aEel Forum"),
    "CONTRADICTED",
  ],
  [
    "a cancelled number",
    `111 2#$aEel Days$d(1990)${NUMBER}`,
    record("001 n00000002", "003 DLC", "010 ##$an00000002$zn00000001", `111 2#${EEL}`),
    `111 2#${EEL}$0(DLC)n00000002`,
  ],
  [
    "another thesaurus",
    "111 2#$aAaltag$d1990$0(DE-588)9-7$2gnd",
    lc("n00000001", fixedField({}), "111 2#$aAaltag$d(1990)"),
    "OTHER_THESAURUS",
  ],
])(
  "with %s, link does the same whether or not a provisional record came first",
  async (_, field, real, expected) => {
    const work = book(1, field);
    for (const api of [await established(work), await serve(work)]) {
      await api.load(real);
      const session = openSession({ primary: api.pool, reader: api.pool }, "READER");
      const [{ entries }] = await new Linker(session, { idStyle: "number" }).link([work]);
      expect(entries[0].after ? formatField(entries[0].after) : entries[0].outcome).toBe(expected);
    }
  },
);

test("where only a number ties two records, the audit says so", async () => {
  const api = await established(
    ...books(`111 2#$aHeron Days$d(1990)${NUMBER}`, `111 2#$aKelp Fair$d(1992)${NUMBER}`),
  );
  expect((await api.ask("{ audit { nodes { message } } }")).audit.nodes).toEqual([
    { message: expect.stringContaining("has one of this record’s numbers") },
  ]);
});
