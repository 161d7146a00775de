import fc from "fast-check";
import { expect, test } from "vitest";
import { formatField } from "../../src/marc/field-text.js";
import { Linker } from "../../src/operations/link/link-records.js";
import { openSession } from "../../src/operations/session/session.js";
import { checkRecord } from "../../src/rules/checks/check-record.js";
import { establishIn, importRecords, openTestPool } from "../support/database.js";
import { authority, book, fixedField, record, withLeader } from "../support/records.js";

const lc = (number, ...fields) =>
  record(`001 ${number}`, "003 DLC", `010 ##$a${number}`, ...fields);
const uses = (codes) => fixedField({}).replace("aab", codes);
const [NAMES, RWO] = ["authorities/names", "rwo/agents"].map(
  (path) => `http://id.loc.gov/${path}/`,
);
const UUID = "0b1f2c3d-1111-4222-8333-444455556666";

const FILE = [
  lc("n00000001", uses("aab"), "111 2#$aEel Forum", "411 2#$aEel Days"),
  withLeader(
    lc("n00000002", "024 7#$aQ7$2wikidata", "111 2#$aElver Fair", "682 ##$0(DLC)n00000001"),
    5,
    "x",
  ),
  lc("n00000003", uses("aab"), "111 2#$aEel Forum.$tBulletin"),
  lc("n00000004", uses("aaa"), "111 2#$aEel Forum.$tPapers"),
  lc("n00000005", uses("abb"), "111 2#$aKelp Fair"),
  record(
    "001 fst01405600",
    "003 OCoLC",
    uses("bab").replace("aza", "azz"),
    "040 ##$ffast",
    "111 2#$aWrack War",
  ),
  withLeader(
    record(
      "001 9",
      "003 DE-101",
      "035 ##$a(DE-588)9-7",
      "111 2#$aDeichfest$gHusum",
      "411 2#$aFest am Deich$gHusum",
    ),
    18,
    "c",
  ),
  authority(31, "111 2#$aReed Days"),
  withLeader(authority(30, "111 2#$aRush Days", "682 ##$0(Test)31"), 5, "x"),
  book("stored", "111 2#$aZither Days$d(1990)$0(DLC)n00000099"),
];

async function openLinking() {
  const pool = await openTestPool();
  await importRecords(pool, ...FILE);
  await establishIn(pool);
  const session = openSession({ primary: pool, reader: pool }, "READER");
  return (books, options) => new Linker(session, options).link(books);
}

/** Each case is a field, and what it becomes or why it is left. */
async function expectCases(cases, options) {
  const linked = await (await openLinking())(
    cases.map(([field]) => book(1, field)),
    options,
  );
  expect(
    linked.map(({ entries: [{ before, after, outcome }] }) => [
      formatField(before),
      after ? formatField(after) : outcome,
    ]),
  ).toEqual(cases);
}

test("every usual spelling of a number is read, so that no second one is added", () =>
  expectCases(
    [
      ...[
        "(DLC)n 00000001",
        "(LoC)n00000001",
        "n00000001",
        "https://lccn.loc.gov/n00000001",
        `(uri) ${NAMES}n00000001.html`,
      ].map((number) => `711 2#$aEel Forum.$0${number}`),
      ...[
        "http://id.worldcat.org/fast/fst01405600",
        "https://id.worldcat.org/fast/1405600/",
        "(OCoLC)fst1405600",
        "(fast)1405600",
        "fst01405600",
      ].map((number) => `611 27$aWrack War$2fast$0${number}`),
      "711 2#$aDeichfest$gHusum$0(gnd)9-7",
      "711 2#$aReed Days.$031",
    ].map((field) => [field, "IN_ORDER"]),
  ));

test("--id-style number writes the code of the file, and none writes nothing", async () => {
  await expectCases(
    [
      ["711 2#$aEel Days.", "711 2#$aEel Forum.$0(DLC)n00000001"],
      ["611 27$aWrack War$2fast", "611 27$aWrack War$2fast$0(OCoLC)fst01405600"],
      ["711 2#$aDeichfest$gHusum", "711 2#$aDeichfest$gHusum$0(DE-588)9-7"],
    ],
    { idStyle: "number" },
  );
  await expectCases(
    [
      ["711 2#$aEel Forum.", "IN_ORDER"],
      [`711 2#$aElver Fair.$0${NAMES}n00000002`, "711 2#$aEel Forum."],
    ],
    { idStyle: "none" },
  );
});

test("a subdivided heading gets its meeting's number unless only whole ones may, and a title never does", async () => {
  const unchanged = [
    ["711 2#$aEel Forum.$tSongs.", "IN_ORDER"],
    [`711 2#$aEel Forum.$tSongs.$0${NAMES}n00000001`, "IN_ORDER"],
    [`711 2#$aEel Forum.$tSongs.$0${NAMES}n00000077`, "IN_ORDER"],
  ];
  await expectCases([
    ...unchanged,
    ["611 20$aEel Forum$xHistory.", `611 20$aEel Forum$xHistory.$0${NAMES}n00000001`],
  ]);
  await expectCases([...unchanged, ["611 20$aEel Days$xHistory.", "611 20$aEel Forum$xHistory."]], {
    wholeOnly: true,
  });
});

test("no $1 or $9 is left pointing at a replaced record, and no_linkage is obeyed", () =>
  expectCases([
    [
      `711 2#$aElver Fair.$1${RWO}n00000002`,
      `711 2#$aEel Forum.$1${RWO}n00000001$0${NAMES}n00000001`,
    ],
    [
      "711 2#$aElver Fair.$1http://www.wikidata.org/entity/Q7",
      `711 2#$aEel Forum.$1http://www.wikidata.org/entity/Q7$0${NAMES}n00000001`,
    ],
    ["711 2#$aElver Fair.$9123", `711 2#$aEel Forum.$0${NAMES}n00000001`],
    [`711 2#$aEel Forum.$0${NAMES}n00000002$9${UUID}`, `711 2#$aEel Forum.$0${NAMES}n00000001`],
    ["711 2#$aRush Days.$930", "711 2#$aReed Days.$931$0(Test)31"],
    ["711 2#$aEel Days.$9123", `711 2#$aEel Forum.$9123$0${NAMES}n00000001`],
    ["711 2#$aEel Days.$9no_linkage", "PROTECTED"],
  ]));

test("008/14-16 say where a heading may stand", () =>
  expectCases([
    ["611 20$aKelp Fair.", "NOT_FOR_SUBJECTS"],
    ["711 2#$aWrack War.", "NOT_FOR_NAME_ENTRIES"],
    ["811 2#$aEel Forum.$tBulletin ;$v2.", "NOT_FOR_SERIES"],
    ["811 2#$aEel Days.$tPapers ;$v2.", `811 2#$aEel Forum.$tPapers ;$v2.$0${NAMES}n00000004`],
    ["811 2#$aEel Days.$tSongs ;$v2.", "811 2#$aEel Forum.$tSongs ;$v2."],
  ]));

test("a field in the GND's style stays in it, and one with marks gets them throughout", () =>
  expectCases(
    [
      ["711 2#$aFest am Deich$gHusum$jVerfasser$4aut", "711 2#$aDeichfest$gHusum$jVerfasser$4aut"],
      [
        "611 27$aFest am Deich$gHusum$xGeschichte$2gnd",
        "611 27$aDeichfest$gHusum$xGeschichte$2gnd",
      ],
      ["711 2#$aFest am Deich$g(Husum),$jauthor.", "711 2#$aDeichfest$g(Husum),$jauthor."],
    ],
    { idStyle: "none" },
  ));

test("a provisional record corrects a heading, and gives it no number", () =>
  expectCases([
    ["711 2#$aZITHER DAYS$d(1990)", "711 2#$aZither Days$d(1990)"],
    ["711 2#$aZither Days$d(1990)", "IN_ORDER"],
  ]));

test("a near miss shares a distinctive word with the heading", async () => {
  const pool = await openTestPool();
  await importRecords(
    pool,
    authority(1, "111 2#$aConnector Conference"),
    authority(2, "111 2#$aSludge Forum$d(1983)"),
  );
  const linked = await new Linker(openSession({ primary: pool, reader: pool }, "READER")).link(
    ["$aConference on Silt$d(1983 :$cHartford, Conn.)", "$aSludge Forum$d(1984)"].map((text) =>
      book(1, `711 2#${text}`),
    ),
  );
  expect(linked.map(({ entries }) => entries[0].outcome)).toEqual(["NOT_FOUND", "NEAR_MISS"]);
});

test("linking the output again changes nothing, and reports no new problem", async () => {
  const field = fc
    .tuple(
      fc.constantFrom("711 2#", "711 2#", "611 20", "611 26", "811 2#"),
      fc.constantFrom(
        ...[
          "Eel Forum",
          "Eel Days",
          "EEL FORUM",
          "Elver Fair",
          "Kelp Fair",
          "Rush Days",
          "Reed Days",
        ].map((name) => `$a${name}.`),
        "$aFest am Deich$gHusum",
        "$aZITHER days$d(1990)",
      ),
      fc.constantFrom("", "", "$tPapers.", "$tSongs.", "$xHistory."),
      fc.subarray(
        [`$0${NAMES}n00000001`, "$0(DLC)n00000002", "$0(Test)30", `$1${RWO}n00000002`, "$930"],
        { maxLength: 2 },
      ),
    )
    .map((parts) => parts.flat().join(""));
  const link = await openLinking();
  const samples = fc.sample(fc.array(field, { minLength: 1, maxLength: 4 }), { numRuns: 600 });
  const books = samples.map((fields) => book(1, ...fields));
  const errorsIn = (one) => checkRecord(one).filter(({ severity }) => severity === "ERROR").length;
  const seen = new Set();
  for (const options of [{}, { idStyle: "number", wholeOnly: true }, { idStyle: "none" }]) {
    const first = await link(books, options);
    const second = await link(
      first.map((one) => one.record),
      options,
    );
    for (const [at, { record: linked, entries }] of first.entries()) {
      const expected = entries
        .filter(({ outcome }) => outcome !== "DUPLICATE")
        .map(({ outcome, after }) => (after ? "IN_ORDER" : outcome));
      expect(
        second[at].entries.map(({ outcome }) => outcome),
        samples[at].join(" | "),
      ).toEqual(expected);
      expect(second[at].record).toBe(linked);
      expect(errorsIn(linked)).toBeLessThanOrEqual(errorsIn(books[at]));
      for (const { outcome } of entries) seen.add(outcome);
    }
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(["LINKED", "CORRECTED", "REPLACED", "DUPLICATE", "CONTRADICTED"]),
  );
});
