import { expect, test } from "vitest";
import { whole } from "../../src/store/search/lexemes.js";
import { planWords } from "../../src/store/search/word-plan.js";
import { mostRecordsWith } from "../../src/store/search/word-statistics.js";

const statistics = {
  records: 250_000,
  leastShare: 0.004,
  shares: new Map(
    Object.entries({ on: 0.7, seminar: 0.05, festival: 0.04, of: 0.04, 1950: 0.004, 1990: 0.01 }),
  ),
};

test.each([
  ["tides on", false, "tides on"],
  ["on seminar", true, "seminar on"],
  ["festival of", true, "festival of"],
  ["on seminar 1990", false, "1990 seminar"],
  ["1950 on", false, "1950"],
])("for %s, reading in order is %s, and the index is asked for %s", (text, scans, asked) => {
  const { scanLimit, indexed } = planWords(text.split(" ").map(whole), 21, statistics);
  expect([scanLimit > 0, indexed.map(({ word }) => word).join(" ")]).toEqual([scans, asked]);
});

test("the rarest word bounds what a search reads, and a prefix or a file without statistics does not", () => {
  expect(mostRecordsWith(["on", "seminar"].map(whole), statistics)).toBe(12_500);
  expect(mostRecordsWith(["on", "tides"].map(whole), statistics)).toBe(1000);
  expect(mostRecordsWith([{ ...whole("tid"), isPrefix: true }], statistics)).toBe(Infinity);
  expect(mostRecordsWith([whole("tides")], { ...statistics, records: 0 })).toBe(Infinity);
});
