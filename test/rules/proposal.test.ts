import { expect, test } from "vitest";
import { formatField } from "../../src/marc/field-text.js";
import { proposeHeading } from "../../src/rules/citations/proposal.js";
import { nextHeadingAfter } from "../../src/rules/family/next-meeting.js";
import { displayHeading } from "../../src/rules/headings/heading.js";
import { record } from "../support/records.js";

test.each([
  ["Fog Days (3rd : 1999 : Paris, France). Jury", "Fog Days (3rd : 1999 : Paris, France). Jury"],
  ["Fog Days", "Fog Days"],
  [
    "Proceedings of the Twenty-First International Conference on Fog (ICF 2021), June 5-9, 2021, Brest, France",
    "International Conference on Fog (21st : 2021 : Brest, France)",
    "ICF",
  ],
  [
    "Seeing through it : proceedings of the Second Symposium on Fog, Mist, and Haze, held in Bergen, Norway, 3 May 1982",
    "Symposium on Fog, Mist, and Haze (2nd : 1982 : Bergen, Norway)",
  ],
  [
    "PROCEEDINGS OF THE\n12TH INTERNATIONAL\nWORKSHOP ON\nFOG SIGNALS\n\nTromsø, Norway\n4-6 June 2019",
    "International Workshop on Fog Signals (12th : 2019 : Tromsø, Norway)",
  ],
  ['Proceedings of the 9th Conference "Fog & Sea"', 'Conference "Fog & Sea" (9th)'],
  ["The 1981 White House Conference on Fog : state report", "White House Conference on Fog (1981)"],
  [
    "Author, A. (2020). Nets for fog. In Proceedings of the 5th Workshop on Fog Computing (pp. 12-19).",
    "Workshop on Fog Computing (5th : 2020)",
  ],
  ["4th Symposium on Kelp, Bergen, 2011", "Symposium on Kelp (4th : 2011 : Bergen)"],
  ["Kelp Forum\nHalifax, Nova Scotia\n2011", "Kelp Forum (2011 : Halifax, Nova Scotia)"],
  [
    "14. Konferenz für Nebel, 12.–14. März 2018 in Kiel",
    "Konferenz für Nebel (14th : 2018 : Kiel)",
  ],
  ["7th Arctic Kite Festival 2024", "Arctic Kite Festival (7th : 2024)"],
])("%j gives a draft of its heading", (text, display, acronym) => {
  const proposal = proposeHeading(text, "eng");
  expect([displayHeading(proposal.heading), proposal.acronym]).toEqual([display, acronym]);
});

test("the number is written in the language of cataloguing, and a text without a name gives nothing", () => {
  expect(
    displayHeading(proposeHeading("Actes du XIIe Congrès des phares, 1996", "fre").heading),
  ).toBe("Congrès des phares (12e : 1996)");
  expect(proposeHeading("Proceedings of the 3rd, 1999", "eng")).toBeUndefined();
});

test.each([
  [["$n(18th :$d2016 :$cOslo)", "$n(20th :$d2020 :$cRome)"], "$n(21st :$d2022)"],
  [["$n(1er :$d1978 :$cBrest)"], "$n(2e :$d1979)"],
  [["$n6.$d2014$cKöln", "$n7.$d2015$cKöln"], "$n8.$d2016$cKöln"],
  [["$n(5 ;$d2002 ;$cPoznań)"], "$n(6 ;$d2003)"],
])("after %j comes %s", (qualifiers, next) => {
  const meetings = qualifiers.map((qualifier) => record(`111 2#$aExpo${qualifier}`));
  expect(formatField(nextHeadingAfter(meetings))).toBe(`111 2#$aExpo${next}`);
});
