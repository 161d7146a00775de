import { expect, test, vi } from "vitest";
import { asEditor, serve } from "../support/api.js";
import { importBytes } from "../support/database.js";
import { nameIn, readAll } from "../support/reading.js";
import {
  authority,
  book,
  deleted,
  record,
  toFile,
  toIso2709,
  withLeader,
} from "../support/records.js";

const holdings = (number, parent, ...fields) =>
  withLeader(authority(number, `004 ${parent}`, ...fields), 6, "x");
const unimarc = (...fields) => ({
  ...record(...fields),
  leader: "00000nam0 2200000   450 ",
  isUnimarc: true,
});

async function titles(api, number) {
  const { works } = await api.find(number, "works { totalCount nodes { title role } }");
  expect(works.totalCount).toBe(works.nodes.length);
  return works.nodes.map(({ title, role }) => `${title} ${role}`);
}

test("a work is tied by its authorized or variant heading, even against its $0, whatever is loaded first", async () => {
  const api = await serve(
    book(1, "111 2#$aExpo$d(1990),$jauthor.", "611 20$aExpo$d(1990)"),
    book(2, "611 20$aExpo$d1990$vPosters."),
    book(3, "711 22$aWorld Fair.$tActs.$x1234-5678"),
    book(4, "811 2#$aExpo$d(1990).$tSeries ;$v3.$0(Test)other"),
    book(5, "111 2#$aShared."),
    book(6, "611 20$aExpo$d(1990)$xHistory."),
    book(7, "111 2#$aExpo$d(1990).$eJury."),
    book(8, "110 2#$aExpo$d(1990)"),
  );
  await api.load(
    authority(1, "111 2#$aExpo$d(1990)", "411 2#$aWorld Fair", "411 2#$aShared"),
    authority("other", "111 2#$aOther", "411 2#$aShared"),
    authority("history", "111 2#$aExpo$d(1990)$xHistory"),
  );
  expect(await titles(api, "1")).toEqual(["Book 1 BY", "Book 2 ABOUT", "Book 3 BY", "Book 4 BY"]);
  expect(await titles(api, "other")).toEqual([]);
  expect(await titles(api, "history")).toEqual(["Book 6 ABOUT"]);

  expect(await api.load(deleted(book(1)), book(2))).toEqual({ read: 2, deleted: 1, updated: 1 });
  expect(await titles(api, "1")).toEqual(["Book 3 BY", "Book 4 BY"]);
  expect(await api.ask('{ authority(id: "au1") { id } changes { nodes { kind } } }')).toMatchObject(
    { authority: null, changes: { nodes: { length: 3 } } },
  );
});

test("works follow a renaming and a merge", async () => {
  const api = asEditor(
    await serve(
      authority(1, "111 2#$aExpo"),
      authority(2, "111 2#$aFair"),
      book(1, "111 2#$aExpo."),
      book(2, "111 2#$aX.$0(Test)1"),
    ),
  );
  const [id, intoId] = [await api.idOf("1"), await api.idOf("2")];
  await api.change("Update", { id, expectedVersion: 1, heading: { name: "Show" } });
  await api.change("Merge", { id, intoId });
  expect([await titles(api, "1"), await titles(api, "2")]).toEqual([
    [],
    ["Book 1 BY", "Book 2 BY"],
  ]);
});

test("locations come from the work and from its holdings, and staff notes from neither", async () => {
  const api = await serve(
    holdings(
      1,
      1,
      "852 #1$c4 Per. 49$=l$900",
      "852 ##$aDE-1",
      "852 ##$81",
      "562 ##$aSigned$e2 copies.",
    ),
    holdings(2, 1, "852 0#$a$bAnnex$hA1$xSecret"),
    holdings(3, 1, "852 ##$aWithdrawn"),
    withLeader(
      record("001 4", "003 Elsewhere", "004 1", "852 ##$aAnother library's first book"),
      6,
      "x",
    ),
    withLeader(record("001 5", "003 Partner", "004 77", "852 ##$aPartner"), 6, "x"),
    book(1, "035 ##$a(Partner)77", "111 2#$aExpo.", "852 ##$aOwn"),
    authority(1, "111 2#$aExpo"),
  );
  await api.load(deleted(withLeader(authority(3), 6, "x")));
  expect(
    (await api.find("1", "works { nodes { locations { display } copyNotes { display } } }")).works
      .nodes,
  ).toEqual([
    {
      locations: ["Own", "DE-1, 4 Per. 49", "Annex, A1", "Partner"].map((display) => ({ display })),
      copyNotes: [{ display: "Signed; 2 copies." }],
    },
  ]);
});

test("works are paged oldest first, at a cost that does not grow with the page", async () => {
  const years = Array.from({ length: 30 }, (_, at) => 2020 - at);
  const api = await serve(
    ...years.map((year) => authority(year, `111 2#$aExpo ${year}`)),
    ...years.flatMap((year) => [
      book(year, `111 2#$aExpo ${year}.`, `260 ##$c${year}.`, "711 2#$aExpo 2020."),
      holdings(year, year, "852 ##$aX"),
    ]),
  );
  const page = async (args) =>
    (await api.find("2020", `works(${args}) { nodes { date } pageInfo { endCursor } }`)).works;
  const first = await page("first: 20");
  const second = await page(`after: "${first.pageInfo.endCursor}"`);
  expect([...first.nodes, ...second.nodes].map(({ date }) => Number(date))).toEqual(
    years.toReversed(),
  );

  const statements = vi.spyOn(api.reader, "query");
  for (const [selection, expected] of [
    ["totalCount", 1],
    ["nodes { locations { display } }", 3],
  ]) {
    statements.mockClear();
    await api.ask(`{ browse(first: 30) { nodes { authority { works { ${selection} } } } } }`);
    expect(statements).toHaveBeenCalledTimes(expected);
  }
});

test("a count is whole when the works came in several batches", async () => {
  const books = (count, name) =>
    Array.from({ length: count }, (_, at) => book(`${name}${at}`, `111 2#$a${name}.`));
  const api = await serve(
    ...["Expo", "Fair", "Gala"].map((name) => authority(name, `111 2#$a${name}`)),
    ...books(2100, "Expo"),
    ...books(3, "Gala"),
  );
  const { browse } = await api.ask("{ browse { nodes { authority { works { totalCount } } } } }");
  expect(browse.nodes.map(({ authority }) => authority.works.totalCount)).toEqual([2100, 0, 3]);
});

const ACTES = unimarc(
  "001 u1",
  "200 1#$a\x98Les \x9cActes$ecomplets",
  "210 ##$d1991",
  "710 12$aCongrès$d09$eLyon$f1990",
  "852 11$aBN$bSalle A$db3b$jA 1$yNote",
);

test("UNIMARC is read with its flag, and comes back byte for byte", async () => {
  const api = await serve(
    authority(1, "111 2#$aCongrès$n(9e :$d1990 :$cLyon)"),
    authority("027", "111 2#$aAutre"),
  );
  const file = toFile("ISO2709", [
    ACTES,
    unimarc("001 u1", "004 u1", "252 51$aNLR$j2003-8"),
    unimarc("001 u2", "200 1#$aÉtude", "601 12$aInconnu$3027"),
    unimarc("001 u3", "200 1#$aRapport", "710 02$aSociété"),
  ]);
  expect(await importBytes(api.pool, file, { unimarc: true, source: "Test" })).toMatchObject({
    counts: { created: 3, skipped: 1 },
    reports: [],
  });
  expect(
    (
      await api.find(
        "1",
        "works { nodes { title date heading { display } locations { display(language: FR) } } }",
      )
    ).works.nodes,
  ).toEqual([
    {
      title: "Les Actes : complets",
      date: "1991",
      heading: { display: "Congrès (9 : 1990 : Lyon)" },
      locations: [
        { display: "BN, Salle A (3 derniers mois), A 1. Note" },
        { display: "NLR, 2003-8" },
      ],
    },
  ]);
  expect(await titles(api, "027")).toEqual(["Étude ABOUT"]);
  expect(toFile("ISO2709", (await readAll(file, { unimarc: true })).records)).toBe(file);
});

test("UNIMARC is never read as MARC 21, nor as MARC-8", async () => {
  for (const format of ["ISO2709", "MARCXML"]) {
    await expect(readAll(toFile(format, [ACTES]))).rejects.toThrow(
      "this is UNIMARC, not MARC 21; give --unimarc",
    );
    expect((await readAll(toFile(format, [book(1), ACTES]))).faults).toEqual([
      expect.stringContaining("this is UNIMARC"),
    ]);
  }
  const iso5426 = Buffer.from(
    toIso2709(ACTES).toString("latin1").replace("\xc3\xa8", "\xe8s"),
    "latin1",
  );
  expect(await nameIn(iso5426, { unimarc: true })).toContain("--encoding");
});

test("the audit lists works with a variant, replaced, unknown or contradicted heading, and the right form", async () => {
  const api = asEditor(
    await serve(
      authority(1, "111 2#$aExpo", "411 2#$aFair"),
      withLeader(authority(2, "111 2#$aGone", "682 ##$0(Test)1"), 5, "x"),
      book(
        1,
        "111 2#$aExpo.$tActs.",
        "611 20$aFair$vPosters.",
        "711 2#$aGone.",
        "711 2#$aNobody.",
        "711 2#$aMisspelt.$0(Test)1",
      ),
    ),
  );
  const { audit } = await api.ask("{ audit { nodes { kind message work { heading { name } } } } }");
  expect(
    audit.nodes.map(({ kind, message, work }) => [
      work.heading.name,
      kind,
      message.includes("“Expo”"),
    ]),
  ).toEqual([
    ["Fair", "WORK_HEADING_VARIANT", true],
    ["Gone", "WORK_HEADING_REPLACED", true],
    ["Nobody", "WORK_HEADING_UNKNOWN", false],
    ["Misspelt", "WORK_HEADING_CONTRADICTED", false],
  ]);
});
