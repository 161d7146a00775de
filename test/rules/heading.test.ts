import { expect, test } from "vitest";
import { parseField } from "../../src/marc/field-text.js";
import { contextOf } from "../../src/rules/fields/field-context.js";
import { displayHeading, headingOf } from "../../src/rules/headings/heading.js";
import { partsOf } from "../../src/rules/headings/parts.js";
import { record, withLeader } from "../support/records.js";

const read = (text, within) => headingOf(parseField(text), within && contextOf(within));

test.each([
  ["111 2#$aExpo$n(9th :$d1982 :$cDelhi).$eCommittee", "Expo (9th : 1982 : Delhi). Committee"],
  ["111 2#$aExpo$n(10th$d2015 :$cLima )$tActs", "Expo (10th 2015 : Lima ) Acts"],
  ["111 2#$aExpo,$cLima,$d1978.", "Expo, Lima, 1978."],
  ["111 2#$aConferenza.$tWorks$f1980", "Conferenza. Works 1980"],
  ["511 2#$wr$iSuccessor:$aExpo.$eCommittee,$jauthor$4aut$0(X)1$9local", "Expo. Committee"],
  ["711 20$aExpo$d(1990),$jsponsor,$jeditor.$tReport", "Expo (1990). Report"],
  ["111 2#$a\x98The \x9cHague Forum", "The Hague Forum"],
  ["111 2#$a Congre\u0300s\tdu\nfer $e", "Congrès du fer"],
  ["500 1#$aBach, Johann Sebastian,$d1685-1750,$ecomposer", "Bach, Johann Sebastian, 1685-1750"],
])("keeps the cataloguer's punctuation of %s", (field, display) => {
  expect(displayHeading(read(field))).toBe(display);
});

test.each([
  ["111 2#$aConferenza$d1963$cVicenza", "Conferenza (1963 : Vicenza)"],
  [
    "111 2#$aInternat. Konf.$n7.$d2015$cFrankfurt (Oder)",
    "Internat. Konf. (7. : 2015 : Frankfurt (Oder))",
  ],
  [
    "111 2#$aTreff$gVeranstaltung$d2020$cKiel$cOnline",
    "Treff (Veranstaltung) (2020 : Kiel; Online)",
  ],
  ["111 2#$aVerein$eFachgruppe$eTagung$n6.$jVerfasser", "Verein. Fachgruppe. Tagung (6.)"],
  ["111 2#$aExpo$d1974-$tActs$n2$pTides", "Expo (1974- ). Acts. 2, Tides"],
  ["510 2#$aUniversität$bInstitut$gKiel$eVeranstalter", "Universität. Institut (Kiel)"],
  ["500 1#$aBach, Johann Sebastian$d1685-1750", "Bach, Johann Sebastian, 1685-1750"],
  ["548 ##$a1963$94:datv$wr$iVeranstaltungsdaten", "1963"],
])("supplies the punctuation of %s", (field, display) => {
  expect(displayHeading(read(field))).toBe(display);
});

test("supplies marks once where the leader says that they are omitted", () => {
  const omitted = withLeader(record(), 18, "c");
  expect(displayHeading(read("111 2#$aExpo$d(1990)$eCommittee", omitted))).toBe(
    "Expo (1990). Committee",
  );
});

test("puts the caller's dash before subdivisions", () => {
  const heading = read("111 2#$aGames$d(1936)$xHistory$vPosters");
  expect(displayHeading(heading)).toBe("Games (1936)-History-Posters");
  expect(displayHeading(heading, "$&")).toBe("Games (1936)$&History$&Posters");
});

test("names the parts without the marks between them", () => {
  const field =
    "111 2#$aExpo (1974- )$n(2e :$d1962-1965 :$cRome ; Frankfurt (Oder);$cWashington, D.C.).$eKomitet.$eActs, Inc.$tActa.$n2,$pDe mari$d(1973)$zItaly";
  expect(partsOf(read(field))).toEqual({
    name: "Expo (1974- )",
    number: "2e",
    dates: ["1962-1965"],
    places: ["Rome", "Frankfurt (Oder)", "Washington, D.C."],
    subordinateUnits: ["Komitet", "Acts, Inc."],
    title: "Acta. 2, De mari (1973)",
    subdivisions: [{ kind: "GEOGRAPHIC", text: "Italy" }],
  });
  expect(partsOf(read("411 1#$aParis.$qPeace Conference,$d1919"))).toMatchObject({
    name: "Paris. Peace Conference",
    dates: ["1919"],
  });
});
