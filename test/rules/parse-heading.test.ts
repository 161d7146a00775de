import fc from "fast-check";
import { expect, test } from "vitest";
import { buildHeading, inspectField, parseHeading, readHeading } from "../../src/headings.js";

test.each([
  "$aConference on Soil$n(3rd :$d1999 :$cParis, France).$eCommittee",
  "$aSoil Days",
  "$aSoil (Conference)$d(2001 :$cOnline)",
  "$aSymposium on Paper Boats (1984- )$n(3rd :$d1990 :$cŌsaka, Japan)",
  "$aFolk Festival (Winnipeg, Man.)",
  "$aSt. Brendan Days of the U.S. Navy$d(1962-1965)",
  "$aSynod of the Fens$d(664)",
  "$aJubilee (1938) Conference$d(1988 :$cLeeds)",
  "$aSoil -- Past and Future$n(2nd :$d2004 :$cFrankfurt (Oder))",
  "$aPeace Days$n(1st :$d1949 :$cParis, France;$cPrague, Czechoslovakia)",
  "$aBodentage$g(Veranstaltung)$n(7. :$d2015 :$cKöln; Online)",
  "$aTagung zum 100. Geburtstag des Spatens$d(2004 :$cLeipzig)",
  "$aSoil Society.$eAnnual Meeting$n(12th :$d1993 :$cCanberra, A.C.T.)",
  "$aSoil Games$d(1980).$eJury$n(2nd :$d1981)",
  "$aSoil Congress$d(1973 :$cRome).$tFinal act.$lFrench.$kSelections.$f1975",
  "$aSoil Games$d(1964)$xHistory$y20th century$vPeriodicals",
  "$aSoil Congress,$n2d,$cRome,$d1977",
  "$aCongress on Sand, Silt, and Clay,$cAmes, Iowa,$d1950",
  "$aZjazd Latarników$n(5 ;$d2002 ;$cPoznań)",
  "$aCongreso de Faros$n(3º.$d1990.$cMadrid)",
  "$a灯台会議$n（第3回：$d2001：$c東京）",
])("the display of %s is coded as it was", (subfields) => {
  const field = `111 2#${subfields}`;
  expect(parseHeading(readHeading(field, { dash: "--" }).display).field).toBe(field);
});

test.each([
  ["Expo (3rd:1999:Paris).", "$aExpo$n(3rd :$d1999 :$cParis)"],
  ["  Expo\n(10th 2015 : Lima)", "$aExpo$n(10th :$d2015 :$cLima)"],
  ["Expo (1973), author.", "$aExpo$d(1973),$jauthor"],
  ["Glacier Games-History", "$aGlacier Games$xHistory"],
  ["Forum-Asia (1990)", "$aForum-Asia$d(1990)"],
])("%j is coded and punctuated", (text, subfields) => {
  expect(parseHeading(text).field).toBe(`111 2#${subfields}`);
});

test.each(["", " ... ", "Expo (1990", "Expo$d(1990)", "111 2#$aExpo"])(
  "%j is no displayed heading",
  (text) => {
    expect(parseHeading(text)).toBeUndefined();
  },
);

test("a text without codes is offered as a field, with or without its tag", () => {
  expect(inspectField("1905 Reunion (1955 : Burgos)")).toMatchObject({
    suggestion: "111 2#$a1905 Reunion$d(1955 :$cBurgos)",
    problems: [{ code: "UNREADABLE" }],
  });
  expect(inspectField("411 2#$wd$aExpo (1999 : Paris). Jury").suggestion).toBe(
    "411 2#$wd$aExpo$d(1999 :$cParis).$eJury",
  );
  expect(inspectField("100 Years of Radio (1995)").suggestion).toBe(
    "111 2#$a100 Years of Radio$d(1995)",
  );
  expect(inspectField("111 2#$aExpo (Conference)").suggestion).toBeUndefined();
});

test("parsing loses no word and invents none", () => {
  const piece = fc.constantFrom(
    "Expo",
    "3rd",
    "1999",
    "Paris",
    "Acts",
    "Jury",
    "History",
    "1974-",
    "é",
    " ",
    " ",
    " (",
    ")",
    " : ",
    ". ",
    ", ",
    "--",
    "; ",
    '"',
    "（",
    "）",
  );
  const letters = (text) => text.replace(/[^\p{L}\d]/gu, "");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: "max" }), (pieces) => {
      const field = parseHeading(pieces.join(""))?.field;
      if (field) expect(letters(field.slice(6).replace(/\$./g, ""))).toBe(letters(pieces.join("")));
    }),
    { numRuns: 5000 },
  );
});

test.each([
  "411 1#$aVenice (Italy).$qBiennial of Kites",
  "411 1#$aParis.$qConférence de la paix,$d1919",
  "111 2#$aZjazd$n(5 ;$d2002 ;$cPoznań).$eKomitet",
  "111 2#$aCongreso$n(3º.$d1990.$cMadrid)",
  "111 2#$aCongrès$n(3e\u202f:$d1999)",
  "111 2#$a灯台会議$n（第3回：$d2001）",
  "111 2#$a灯台会議$d（2001）",
  "411 0#$aSmith (David Nichol) Memorial Seminar",
  "111 2#$aSymposium on Foam,$cSan Francisco,$d1978$g(Projeté, non tenu)",
  "511 2#$aForum on Talks$n(5th :$d1990 :$cBudapest),$jcommanditaire.$tRapport.$f1991",
  "111 2#$aGames$n(21es :$d1976).$eComité$n(2e :$d1975 :$cLaval).$eSecteur des arts",
  "411 2#$aCouncil$d(1973).$tAct$d(1973 March 2).$n46-52,$pDe dignitate.$lAnglais.$sDraft",
  "111 2#$aBodentage$gVeranstaltung$eAG Ton$n7.$d2015$cKöln; Online",
  "111 2#$aPeace Days$d(1949 :$cParis, France;$cPrague)$xHistory$vIndexes",
])("%s is built again from its parts", (field) => {
  expect(buildHeading(readHeading(field).parts).field).toBe(field);
});

test.each(["111 2#$aExpo$n(9th :$d1974)$n(11th :$d1976)", "111 2#$aExpo$b3", "410 2#$aSociety"])(
  "%s has no parts, because none would give it back whole",
  (field) => expect(readHeading(field).parts).toBeUndefined(),
);

test("every element of a heading goes to its parts and back unchanged", () => {
  const name = fc.constantFrom(
    "Soil Days",
    "Acoustics Conf.",
    "Whither Europe?",
    'Days "Water"',
    "Rope (Conference)",
    "北京会议",
    "Expo 67",
    "Komitet",
  );
  const some = (...texts) => fc.subarray(texts);
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  const qualified = {
    name,
    additions: some("Veranstaltung", "Projected"),
    number: maybe(fc.constantFrom("9th", "7.", "IX", "3º")),
    dates: some("1962-1965", "1990"),
    places: some("Ottawa, Ont.", "Frankfurt (Oder)", "Wien; Online"),
    remarks: some("Not held"),
  };
  const titlePart = fc.record({
    kind: fc.constantFrom(
      "PART_NUMBER",
      "PART_NAME",
      "TREATY_DATE",
      "FORM_SUBHEADING",
      "VERSION",
      "ADDITION",
    ),
    text: fc.constantFrom("2", "Tides", "1973 March 2"),
  });
  const input = fc.record({
    ...qualified,
    role: fc.constant("VARIANT"),
    style: fc.constantFrom("CURRENT", "PRE_AACR2", "UNPUNCTUATED"),
    jurisdiction: maybe(fc.constantFrom("Paris", "Venice (Italy)")),
    units: fc.array(fc.record(qualified), { maxLength: 2 }),
    relators: some("author"),
    title: name,
    titleParts: fc.array(titlePart, { maxLength: 3 }),
    subdivisions: some({ kind: "GENERAL", text: "History" }, { kind: "FORM", text: "Indexes" }),
  });
  fc.assert(
    fc.property(input, fc.boolean(), (given, hasTitle) => {
      const { field, parts } = buildHeading(
        hasTitle ? given : { ...given, title: undefined, titleParts: [] },
      );
      expect(buildHeading(parts).field).toBe(field);
    }),
    { numRuns: 2000 },
  );
});
