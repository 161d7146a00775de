import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { readAll } from "../support/reading.js";
import { authority, record } from "../support/records.js";

test("gives a heading as text, as segments and as parts", async () => {
  const field = "111 2#$aGames$n(9th :$d1982 :$cDelhi).$eCommittee.$tReport$xHistory";
  const { find } = await serve(authority(1, field));
  const { heading } = await find(
    "1",
    `heading { display dashed: display(dash: "--") field segments { kind code text }
               name number dates places subordinateUnits title subdivisions { kind text } }`,
  );
  expect(heading).toEqual({
    display: "Games (9th : 1982 : Delhi). Committee. Report-History",
    dashed: "Games (9th : 1982 : Delhi). Committee. Report--History",
    field,
    segments: [
      { kind: "NAME", code: "a", text: "Games" },
      { kind: "NUMBER", code: "n", text: "(9th :" },
      { kind: "DATE", code: "d", text: "1982 :" },
      { kind: "PLACE", code: "c", text: "Delhi)." },
      { kind: "SUBORDINATE_UNIT", code: "e", text: "Committee." },
      { kind: "TITLE", code: "t", text: "Report" },
      { kind: "GENERAL_SUBDIVISION", code: "x", text: "History" },
    ],
    name: "Games",
    number: "9th",
    dates: ["1982"],
    places: ["Delhi"],
    subordinateUnits: ["Committee"],
    title: "Report",
    subdivisions: [{ kind: "GENERAL", text: "History" }],
  });
});

test("finds a record by any spelling of any of its identifiers", async () => {
  const { find } = await serve(
    record(
      "001 local-7",
      "010 ##$an  79000123 $zn  79000999",
      "024 7#$ahttp://example.org/m/7$2uri",
      "035 ##$a(DE-588)99-X",
      "035 ##$a(OCoLC)ocm00012345",
      "111 2#$aExpo",
    ),
  );
  for (const identifier of [
    "local-7",
    "n79000123",
    "N 79-123",
    "(DLC) n  79000123 ",
    "https://id.loc.gov/authorities/names/n79000123.html",
    "info:lccn/n79000123",
    "n79-999",
    "(uri)https://example.org/m/7/",
    "(de-588)99-x",
    "https://d-nb.info/gnd/99-X",
    "(OCoLC)12345",
  ]) {
    expect(await find(identifier, "controlNumber"), identifier).toEqual({
      controlNumber: "local-7",
    });
  }
  for (const identifier of [
    "",
    "79000123",
    "(DLC)local-7",
    "'; drop table headings --",
    "\0",
    "%",
  ]) {
    expect(await find(identifier, "controlNumber"), identifier).toBeNull();
  }
});

test("a number in use wins over the same number cancelled in another record", async () => {
  const { find } = await serve(
    authority(1, "010 ##$an 79000001$zn 79000002", "111 2#$aExpo"),
    authority(2, "010 ##$an 79000002", "111 2#$aFair"),
  );
  expect(await find("n79000002", "controlNumber")).toEqual({ controlNumber: "2" });
});

test("gives public notes and sources, and staff notes nowhere", async () => {
  const open = [
    "111 2#$aExpo <&>",
    "670 ##$aIts report, 1990:$bcover (Expo)$uhttps://example.org/",
    "678 1#$aBegan in 1990.$bEnded in 1995.",
    "680 ##$iFor fairs see$aFair",
  ];
  const { find } = await serve(
    authority(1, ...open, "667 ##$aSecret", "880 ##$6667-01/(N$aСекрет"),
  );
  const found = await find("1", "notes { kind text } sources { citation information uris } marc");
  expect(found).toMatchObject({
    notes: [
      { kind: "HISTORY", text: "Began in 1990. Ended in 1995." },
      { kind: "GENERAL", text: "For fairs see Fair" },
    ],
    sources: [
      {
        citation: "Its report, 1990:",
        information: "cover (Expo)",
        uris: ["https://example.org/"],
      },
    ],
  });
  expect((await readAll(found.marc)).records).toEqual([authority(1, ...open)]);
});

test("gives government numbers with scheme, range and display constants", async () => {
  const { find } = await serve(
    authority(
      1,
      "087 0#$aY 4.N 16",
      "087 1#$aFs-20$bFs-29",
      "087 ##$aC/G29/2$c1977-1987$2ordocs",
      "087 ##$aX$2zzdocs",
      "110 1#$aOregon.$bBoard",
    ),
  );
  const found = await find(
    "1",
    "governmentNumbers { display number lastNumber explanation scheme { code name(language: FR) } }",
  );
  expect(found.governmentNumbers).toMatchObject([
    { display: "Y 4.N 16", lastNumber: null, scheme: { code: "sudocs" } },
    { display: "Fs-20-Fs-29", number: "Fs-20", lastNumber: "Fs-29", scheme: { code: "gccn" } },
    {
      display: "C/G29/2 (1977-1987)",
      explanation: "1977-1987",
      scheme: { code: "ordocs", name: "Documents de l’État de l’Oregon" },
    },
    { display: "X", scheme: { code: "zzdocs", name: "zzdocs" } },
  ]);
});

test.each(["MARCXML", "ISO2709", "JSON", "MRK"])("writes marc as %s", async (format) => {
  const expo = authority(1, "111 2#$aFête {dollar}5");
  const { marc } = await (await serve(expo)).find("1", `marc(format: ${format})`);
  expect((await readAll(marc)).fields).toEqual([expo.fields]);
});
