import fc from "fast-check";
import { expect, test } from "vitest";
import { probesFor } from "../../src/rules/citations/probes.js";
import { readCitation } from "../../src/rules/citations/reading/citation.js";

const stated = (text) =>
  readCitation(text)
    .numerals.filter(({ isFirm }) => isFirm)
    .map(({ years, number }) => [...years, ...(number ? [`no. ${number}`] : [])].join(" or "));

test.each([
  [
    29,
    "Twenty-Ninth",
    "vingt-neuvième",
    "neunundzwanzigste",
    "vigésimo noveno",
    "ventinovesimo",
    "vigésima nona",
    "XXIXe",
    "29.",
    "29ème",
    "29º",
  ],
  [1, "First", "1er", "Premières", "Erster", "primer", "primo", "primeiro", "I"],
  [
    15,
    "Fifteenth",
    "quinzième",
    "fünfzehnte",
    "fuenfzehnten",
    "decimoquinto",
    "quindicesima",
    "XV",
  ],
  [71, "seventy first", "soixante et onzième", "einundsiebzigste", "settantunesimo"],
  [80, "eightieth", "quatre-vingtième", "achtzigsten", "octogésimo", "ottantesimo"],
  [100, "One Hundredth", "centième", "100th"],
])("%i is read as an ordinal in every language", (number, ...spellings) => {
  for (const spelling of spellings)
    expect(stated(`${spelling} Symposium`), spelling).toEqual([`no. ${number}`]);
});

test.each([
  ["FKBI09", ["1909 or 2009"]],
  ["ICML ’08", ["1908 or 2008"]],
  ["AAAI-15", ["1915 or 2015 or no. 15"]],
  ["WOW2003", ["2003"]],
  ["ACL22 Workshop, 2014", ["2014"]],
  ["Fog Days, June 6th-7th, 1977", ["1977"]],
  ["Journées du 1er au 3 mai 2001", ["2001"]],
  ["Tagung 29. Februar-1. März 2024", ["2024"]],
  ["Jornadas, 3 de mayo de 1999", ["1999"]],
  ["Fog Days, 12.03.2015", ["2015"]],
  ["May 2015, 3rd Workshop on Fog", ["2015", "no. 3"]],
  ["Fog Days 2007, Part II, pp. 1990-1999. Published 2009", ["2007"]],
  ["Workshop on 3D X-ray Imaging", []],
  ["L'été des phares", []],
])("in %s, the numbers of the meeting are %j", (text, expected) => {
  expect(stated(text)).toEqual(expected);
});

test("any text is read, and costs a bounded number of look-ups", () => {
  const word = fc.oneof(
    fc.string({ unit: "binary", maxLength: 6 }),
    fc.constantFrom(
      "Conference",
      "at",
      "held in",
      "XII",
      "'08",
      "1992",
      "May",
      "(",
      ",",
      "ICML",
      "Paris",
      "第9届",
    ),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 400, size: "max" }), (words) => {
      const { groups, singles, words: all } = probesFor(readCitation(words.join(" ")), () => 1);
      expect(groups.length + singles.length).toBeLessThanOrEqual(18);
      for (const { terms } of all)
        for (const term of terms) expect(term.word).toMatch(/^[\p{L}\p{M}\p{N}]+$/u);
    }),
  );
});
