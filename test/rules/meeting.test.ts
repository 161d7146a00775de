import fc from "fast-check";
import { expect, test } from "vitest";
import { buildHeading, inspectField, parseHeading, readHeading } from "../../src/headings.js";
import { formatField, parseField } from "../../src/marc/field-text.js";
import { proposeHeading } from "../../src/rules/citations/drafts/proposal.js";
import { readCitation } from "../../src/rules/citations/reading/citation.js";
import { inSeriesOrder } from "../../src/rules/family/series.js";
import { matchKey } from "../../src/rules/headings/keys.js";
import { meetingOf } from "../../src/rules/meeting/meeting.js";
import { namesMeeting } from "../../src/rules/meeting/naming.js";
import { numberIn, ordinalIn, ordinalLike } from "../../src/rules/meeting/ordinals.js";
import { record } from "../support/records.js";

const CONFERENCES = [
  "110 2#$aGuild of Rope Makers.$bAnnual Conference$n(12th :$d2004 :$cChatham, England)",
  "110 2#$aGuild of Rope Makers.$bAnnual Meeting",
  "110 2#$aTauwerk-Verein.$bTagung",
  "110 2#$aTauwerk-Verein.$bJahrestagung",
  "110 2#$aZhongguo deng ta xue hui.$bNian hui$n(3rd :$d2011 :$cQingdao, China)",
  "110 2#$aZhongguo deng ta xue hui.$bNian hui$d(2011)",
  "110 2#$aSociété des phares.$bCongrès national",
  "110 2#$aGuild of Rope Makers.$bSection on Knots.$bSymposium on Splicing",
  "110 2#$aGuild of Rope Makers.$bAnnual Conference$n(12th :$d2004).$bProgram Committee",
  "110 2#$aGuild of Rope Makers.$bGeneral Assembly$n(4th :$d1950)",
  "110 2#$aGuild of Rope Makers.$bAnnual Convention",
  "110 1#$aRuritania.$bForest Service.$bAnnual Meeting$n(3rd :$d1990)",
  "110 1#$aRuritania.$bMinisterstwo Kultury.$bNarada$d(1960 :$cStrelsau)",
  "110 2#$aRope Congress$n(3rd :$d1990 :$cHull, England)",
];

test.each(CONFERENCES)("%s names a meeting, is in order, and can be built again", (text) => {
  expect(namesMeeting(parseField(text))).toBe(true);
  expect(inspectField(text).problems).toEqual([]);
  const { parts, type } = readHeading(text);
  expect([type, parts.body ? buildHeading(parts).field : text]).toEqual(["MEETING", text]);
});

test.each([
  "110 1#$aUnited States.$bCongress$n(88th :$d1963-1964)",
  "110 1#$aUnited States.$bCongress",
  "110 1#$aRuritania.$bParliament.$bHouse.$bConference on Tariffs",
  "110 1#$aRuritania.$bConstitutional Convention$d(1848 :$cStrelsau)",
  "110 1#$aRuritania.$bZgromadzenie$n(3rd :$d1990-1994)",
  "110 1#$aRuritania.$bDelegation to the Rope Conference$d(1945 :$cHull)",
  "610 14$aRuritania.$bMint$d(1816-1836)",
  "110 1#$aRuritania.$bMint$d(1816)",
  "110 1#$aRuritania.$bArmy.$bInfantry Regiment,$n5th",
  "110 1#$aRuritania.$tTreaties, etc.$d1747",
  "110 2#$aRope Congress, Inc.",
  "110 2#$aOrder of Knots.$bHull Assembly No. 4",
  "110 2#$aOrder of Knots.$bCommittee on Meetings",
  "110 2#$aOrder of Knots.$bConference Committee",
  "110 2#$aOrder of Knots.$bNational Council",
  "110 2#$aOrder of Knots.$bCentral Committee$n(19th :$d2017-2022)",
  "110 2#$aUniversität Strelsau.$bHistorisches Seminar",
  "110 2#$aCatholic Church.$bNational Conference of Catholic Bishops",
  "710 2#$aLibrary of Knots.$kManuscript$n(129)",
])("%s names no meeting, and is not checked", (text) => {
  expect(namesMeeting(parseField(text))).toBe(false);
  expect(inspectField(text).problems.map(({ code }) => code)).toEqual(["FIELD_NOT_CHECKED"]);
});

test.each([
  ["XIIe", 12],
  ["3de", 3],
  ["1res", 1],
  ["8ste", 8],
  ["2do", 2],
  ["5-й", 5],
  ["3:e", 3],
  ["4t", 4],
])("the number %s is read by keys, records, citations and the parser alike", (written, number) => {
  const display = `Tide Days (${written} : 1990 : Gent)`;
  expect(matchKey(display)).toBe(matchKey(`Tide Days (${number} : 1990 : Gent)`));
  expect(meetingOf(record(parseHeading(display).field))).toMatchObject({
    number,
    years: [1990, 1990],
  });
  expect(readCitation(display).numerals[0]).toMatchObject({ number, isFirm: true });
});

test("an early year is read by records, citations and the parser alike", () => {
  for (const display of [
    "Council of Nicaea (1st : 325)",
    "Council of Nicaea (325)",
    "Council of Nicaea, 325",
  ]) {
    expect(meetingOf(record(parseHeading(display).field)).years, display).toEqual([325, 325]);
    expect(readCitation(display).numerals.at(-1).years, display).toEqual([325]);
  }
  expect(readCitation("Tide Days, 1990, 325").numerals.flatMap(({ years }) => years)).toEqual([
    1990,
  ]);
});

test.each([
  [["111 2#$aFolk Festival$c(Winnipeg, Man.)"], { isSeries: true, isWhole: true }],
  [["111 2#$aTide Forum (1983- )"], { isSeries: true }],
  [["111 2#$aTide Forum 1983"], { isSeries: false }],
  [["046 ##$s1983", "111 2#$aTide Forum"], { isSeries: true, years: [1983, 1983] }],
  [["046 ##$s19830501$t19830503", "111 2#$aTide Forum"], { isSeries: false }],
  [["111 2#$aTide Forum$n(2015 :$cRome)"], { number: undefined, years: [2015, 2015] }],
  [
    ["111 2#$aTide Forum$n(Third :$d1962-65).$eJury"],
    { number: 3, years: [1962, 1965], isWhole: false },
  ],
  [["110 2#$aTauwerk-Verein.$bTagung"], { isSeries: true, name: "Tauwerk-Verein. Tagung" }],
])("%s", (fields, expected) => {
  expect(meetingOf(record(...fields))).toMatchObject(expected);
});

test("a number that is written like another is read back", () => {
  expect([
    ordinalLike("1res", 2),
    ordinalLike("XIV", 15),
    ordinalLike("2d", 3),
    ordinalLike("Ier", 2),
  ]).toEqual(["2es", "XV", "3rd", "IIe"]);
  const model = fc.constantFrom("1st", "2e", "7.", "XIIe", "IV", "3de", "第3届");
  fc.assert(
    fc.property(
      model,
      fc.constantFrom("eng", "fre", "ger", "spa"),
      fc.integer({ min: 1, max: 399 }),
      (like, language, number) => {
        expect([
          numberIn(ordinalLike(like, number)),
          numberIn(ordinalIn(language, number)),
        ]).toEqual([number, number]);
      },
    ),
  );
});

test.each([
  ["110 1#$aRuritania.$bQuan guo ren min dai biao da hui$n(5th :$d1978 :$cStrelsau)", false],
  ["110 1#$aRuritania.$bÉtats généraux$d(1789 :$cZenda)", false],
  ["110 2#$aBaltic Parliament.$bSession$d(1999)", false],
  ["110 1#$aRuritania.$bForest Service.$bNian hui$d(1999 :$cZenda)", true],
  ["110 2#$aSeilerpartei$bParteitag", true],
  ["110 2#$aSeilerbund$bHauptversammlung", true],
  ["110 2#$aAssociation des cordiers.$bJournées d'étude", true],
])("whether %s names a meeting is %s", (text, expected) => {
  expect(namesMeeting(parseField(text))).toBe(expected);
});

test.each([
  [
    "Guild of Rope Makers. Annual Conference (14th : 2000 : Bath)",
    "110 2#$aGuild of Rope Makers.$bAnnual Conference$n(14th :$d2000 :$cBath)",
  ],
  ["Soil Society. Congress (1993)", "110 2#$aSoil Society.$bCongress$d(1993)"],
  ["Glacier Games. Congress (1990)", "111 2#$aGlacier Games.$eCongress$d(1990)"],
  ["Ropecon. Jury (1990)", "111 2#$aRopecon.$eJury$d(1990)"],
])("the display %s is drafted as %s", (display, field) => {
  expect(formatField(proposeHeading(display, "eng").heading.field)).toBe(field);
});

test("a meeting without a year stands where its number belongs", () => {
  const meetings = [[1990], [1995, 9], [1996], [undefined, 11], [1998, 12], [undefined, 14]].map(
    ([year, number]) => ({ years: year && [year, year], number }),
  );
  expect(inSeriesOrder(meetings.toReversed())).toEqual(meetings);
});
