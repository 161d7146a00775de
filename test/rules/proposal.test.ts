import fc from "fast-check";
import { expect, test } from "vitest";
import { formatField } from "../../src/marc/field-text.js";
import { proposeHeading } from "../../src/rules/citations/drafts/proposal.js";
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
  [
    "Vorträge der 12. Tagung für Küstenforschung\nHamburg, 3.–5. Mai 2021\nHerausgegeben von Erika Muster",
    "Tagung für Küstenforschung (12th : 2021 : Hamburg)",
  ],
  [
    "Verhandlungen des 72. Deutschen Seilertages\nLeipzig 2018",
    "Deutscher Seilertag (72nd : 2018 : Leipzig)",
  ],
  ["104. Deutscher Seilertag in Nürnberg 2015", "Deutscher Seilertag (104th : 2015 : Nürnberg)"],
  [
    "Beiträge zum 5. Internationalen Symposium für Deichbau\n3.-4. Oktober 2019 in Bremen\nHrsg. von Max Muster",
    "Internationales Symposium für Deichbau (5th : 2019 : Bremen)",
  ],
  [
    "Referate der 31. Norddeutschen Seilertagung\nSchwerin, 2012",
    "Norddeutsche Seilertagung (31st : 2012 : Schwerin)",
  ],
  [
    "Actes du 12e Congrès international des phares\nLa Rochelle, 14-17 juin 2022",
    "Congrès international des phares (12th : 2022 : La Rochelle)",
  ],
  [
    "Colloque des phares tenu à Aix-en-Provence du 23 au 29 octobre 1995",
    "Colloque des phares (1995 : Aix-en-Provence)",
  ],
  [
    "ACTES DU XIIe COLLOQUE INTERNATIONAL\nD'ARCHÉOLOGIE NAVALE",
    "Colloque international d'archéologie navale (12th)",
  ],
  [
    "Paris 1900\nActes du 3e colloque des phares\nLyon, 12-13 mai 2016",
    "Colloque des phares (3rd : 2016 : Lyon)",
  ],
  [
    "Copyright 2021\nProceedings of the 7th Symposium on River Ice (SRI)\nSeptember 2019, Ottawa, Canada",
    "Symposium on River Ice (7th : 2019 : Ottawa, Canada)",
    "SRI",
  ],
  [
    "2022 IEEE 19th International Symposium on Buoy Imaging (ISBY)",
    "International Symposium on Buoy Imaging (19th : 2022)",
    "ISBY",
  ],
  [
    "16th International Workshop on Ropes, Knots and Rigging June 20, 2023 Magdeburg",
    "International Workshop on Ropes, Knots and Rigging (16th : 2023 : Magdeburg)",
  ],
  ["Tides in harbours : proceedings of a workshop held on 2 June 2023", "Tides in harbours (2023)"],
  [
    "The 9th Meeting of the Guild of Rope Makers, Hull, December 3-5, 1996",
    "Guild of Rope Makers. Meeting (9th : 1996 : Hull)",
  ],
  [
    "Workshop on Fog proceedings of a workshop held at the Harbour Research Center, Cleveland, Ohio, April 28, 1987.",
    "Workshop on Fog (1987 : Cleveland, Ohio)",
  ],
  [
    "Proc. of the Int. Conf. on Second Language Signals, New York, N.Y., June 1988",
    "International Conference on Second Language Signals (1988 : New York, N.Y.)",
  ],
  [
    "Aʻmāl al-Muʼtamar al-Baḥrī al-Thānī, Baghdād, 1969",
    "Muʼtamar al-Baḥrī (2nd : 1969 : Baghdād)",
  ],
  [
    "Waqāʼiʻ al-Nadwah al-ʻIlmīyah al-Thālithah ʻashrah lil-Miyāh : al-Qāhirah, 1405 H/1985 M",
    "Nadwah al-ʻIlmīyah lil-Miyāh (13th : 1985 : al-Qāhirah)",
  ],
  [
    "al-Mu’tamar al-Baḥrī al-Khāmis wa-al-‘Ishrūn fī Bayrūt, Tishrīn al-Thānī sanat 1960",
    "Muʼtamar al-Baḥrī (25th : 1960 : Bayrūt)",
  ],
  [
    "Atti del IV Convegno nazionale sui fari\nNapoli, 12-14 maggio 1988\na cura di Mario Rossi",
    "Convegno nazionale sui fari (4th : 1988 : Napoli)",
  ],
  [
    "Akten des VIII. Internationalen Seilkundler-Kongresses\nTokyo 1990\nBand 4\nHanf Verlag München 1991",
    "Internationaler Seilkundler-Kongress (8th : 1990 : Tokyo)",
  ],
  [
    "Papers from the Fourth Colloquium on Kelp, 2003\nEdited by Anne York\nHarbour University Press\n2006",
    "Colloquium on Kelp (4th : 2003)",
  ],
  [
    "XVTH CONGRESS OF BUOY MAKERS\nBRUSSELS, 29 AUGUST 1977\nPARIS",
    "Congress of Buoy Makers (15th : 1977 : Brussels)",
  ],
  [
    "14th Conference on Fog\nVirtual event, 2-4 November 2020",
    "Conference on Fog (14th : 2020 : Online)",
  ],
  [
    "Buḥūth Nadwat al-Miyāh\nal-Qāhirah, 5-7 Māris 2005\nDār al-Baḥr, Bayrūt 2006",
    "Nadwat al-Miyāh (2005 : al-Qāhirah)",
  ],
  [
    "104. Deutscher Seilertag in Nürnberg, Mai 2015\nCopyright 2017",
    "Deutscher Seilertag (104th : 2015 : Nürnberg)",
  ],
  ["3rd Workshop on Kelp, May 2015\nPrinted 2017", "Workshop on Kelp (3rd : 2015)"],
])("%j gives a draft of its heading", (text, display, acronym) => {
  const proposal = proposeHeading(text, "eng");
  expect([displayHeading(proposal.heading), proposal.acronym]).toEqual([display, acronym]);
});

test.each([
  ["Paris 1900\nActes du 3e colloque des phares\nLyon, 12-13 mai 2016", [["DATE", false, "1900"]]],
  ["Tides in harbours : proceedings of a workshop held on 2 June 2023", [["NAME", true]]],
  [
    "Seeing through it : proceedings of the 2nd Symposium on Fog",
    [["NAME", false, "Seeing through it"]],
  ],
  [
    "Symposium on Fog '98\nBrest",
    [
      ["DATE", true],
      ["PLACE", true],
    ],
  ],
  ["Proceedings of the 2nd Symposium on Fog, Brest, France, 3 May 1982", []],
])("%j has these doubts", (text, expected) => {
  const { doubts } = proposeHeading(text, "eng");
  expect(
    doubts.map(({ part, isGuessed, readings }) => [
      part,
      isGuessed,
      ...readings.map((one) => one.text),
    ]),
  ).toEqual(expected);
});

test("the source is the title and the year, and not the whole page", () => {
  const page =
    "Copyright 2021\nProceedings of the 7th Symposium on River Ice\nSeptember 2019, Ottawa\nEdited by A. Berg";
  expect(proposeHeading(page, "eng").citation).toBe(
    "Proceedings of the 7th Symposium on River Ice, 2021",
  );
});

test("any text gives a draft that has a name, or none", () => {
  const piece = fc.constantFrom(
    ..."Workshop Tagung al- Muʼtamar al-Thānī des on of the and in fī held Fog KELP Oslo Norway Society Annual 3rd 1999 May '08 Seilertages Hrsg. 灯塔 $a".split(
      " ",
    ),
    ...[",", ":", " : ", "\n", '"', "(", ")", ".", "«", "-"],
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      const proposal = proposeHeading(pieces.join(" "), "eng");
      expect(proposal?.heading.field.subfields[0].code ?? "a").toBe("a");
    }),
  );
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
  [["$n(1res :$d1978)"], "$n(2es :$d1979)"],
  [["$n(XIV :$d1978)"], "$n(XV :$d1979)"],
  [["$d(1911-1913)"], "$d(1914)"],
  [["$n(5 ;$d2002 ;$cPoznań)"], "$n(6 ;$d2003)"],
])("after %j comes %s", (qualifiers, next) => {
  const meetings = qualifiers.map((qualifier) => record(`111 2#$aExpo${qualifier}`));
  expect(formatField(nextHeadingAfter(meetings))).toBe(`111 2#$aExpo${next}`);
});
