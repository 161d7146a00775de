import { expect, test } from "vitest";
import { MAX_COUNTED } from "../../src/operations/search/summary.js";
import { serve, serveSamples } from "../support/api.js";
import { authority } from "../support/records.js";

const RECORDS = [
  authority("a", "111 2#$aFog Days$d(2015 :$cParis, France)", "711 27$aNebeltage$2gnd"),
  authority("b", "111 2#$aFog Days$d(1998-2001 :$cLyon, France)"),
  authority("c", "111 2#$aRain Fair$d2015$cParis", "411 2#$aFoggy Fair", "411 2#$aFoghorn Fair"),
  authority("d", "111 2#$aFog Days"),
  authority("e", "046 ##$s2016", "111 2#$aDays of Fog", "370 ##$eParis (France)"),
];

const PAGE = `query ($text: String, $after: String, $first: Int, $fromYear: Int, $toYear: Int, $place: String, $thesaurus: String, $orderBy: SearchOrder) {
  search(text: $text, after: $after, first: $first, fromYear: $fromYear, toYear: $toYear, place: $place, thesaurus: $thesaurus, orderBy: $orderBy) {
    nodes { authority { controlNumber } matched { display } } pageInfo { hasNextPage endCursor }
    totalCount isCountCapped unknownFilters { argument }
    facets { decades { fromYear toYear count } places { place count } thesauri { thesaurus { code } count } }
  }
}`;

/** Reads every page, and holds the count of each against them. */
async function searchAll(api, variables, first = 2) {
  const pages = [];
  for (let after = null; ; ) {
    const { search } = await api.ask(PAGE, { ...variables, first, after });
    pages.push(search);
    after = search.pageInfo.endCursor;
    if (!search.pageInfo.hasNextPage) break;
  }
  const numbers = pages.flatMap(({ nodes }) => nodes.map((node) => node.authority.controlNumber));
  expect(pages.map(({ totalCount }) => totalCount)).toEqual(pages.map(() => numbers.length));
  return { ...pages[0], numbers: numbers.join(" ") };
}

test.each([
  [{ text: "fog", orderBy: "OLDEST_FIRST" }, "b a c e d"],
  [{ text: "fog", orderBy: "NEWEST_FIRST" }, "e a c b d"],
  [{ text: "rain fiar", orderBy: "NEWEST_FIRST" }, "c"],
  [{ text: "(Test)b1", orderBy: "NEWEST_FIRST" }, "b1"],
  [{ place: "Paris", fromYear: 2015, toYear: 2015 }, "a c"],
  [{ text: " ", toYear: 2000 }, "b"],
  [{ thesaurus: "gnd" }, "a"],
  [{ text: "", orderBy: "OLDEST_FIRST" }, ""],
  [{ orderBy: "NEWEST_FIRST" }, "e a c b d b1"],
])("a search for %j gives %j", async (variables, numbers) => {
  const api = await serve(...RECORDS, authority("b1", "111 2#$aOther"));
  expect((await searchAll(api, variables)).numbers).toBe(numbers);
});

test("facets count decades, towns and thesauri", async () => {
  expect((await searchAll(await serve(...RECORDS), { text: "fog" })).facets).toEqual({
    decades: [
      { fromYear: 1990, toYear: 1999, count: 1 },
      { fromYear: 2000, toYear: 2009, count: 1 },
      { fromYear: 2010, toYear: 2019, count: 3 },
    ],
    places: [
      { place: "Paris", count: 3 },
      { place: "Lyon", count: 1 },
    ],
    thesauri: [{ thesaurus: { code: "gnd" }, count: 1 }],
  });
});

test("each facet's filter leaves as many results as it counted, in every order", async () => {
  const api = await serveSamples();
  for (const text of ["conference", "congr", "lighthuose", "sample-005", "ICLK 2015"]) {
    const { facets, numbers } = await searchAll(api, { text }, 5);
    const byDate = await searchAll(api, { text, orderBy: "NEWEST_FIRST" }, 5);
    expect(byDate.numbers.split(" ").sort()).toEqual(numbers.split(" ").sort());
    for (const { count, thesaurus, ...filter } of Object.values(facets).flat())
      expect(
        (await searchAll(api, { text, thesaurus: thesaurus?.code, ...filter }, 50)).totalCount,
      ).toBe(count);
  }
});

test("a filter whose value no record has is said to be unknown, and is no error", async () => {
  const api = await serve(...RECORDS);
  const unknownIn = async (variables) =>
    (await searchAll(api, variables)).unknownFilters.map(({ argument }) => argument);
  expect(await unknownIn({ text: "fog", place: "Atlantis", thesaurus: "gdn" })).toEqual([
    "place",
    "thesaurus",
  ]);
  expect(await unknownIn({ text: "fog", place: "???" })).toEqual(["place"]);
  expect(await unknownIn({ text: "rain", place: "Lyon", thesaurus: "GND" })).toEqual([]);
});

test("a cursor of one order is refused in another", async () => {
  const api = await serve(...RECORDS);
  const { search } = await api.ask(PAGE, { text: "fog", first: 1 });
  expect(
    await api.refusal(PAGE, {
      text: "fog",
      after: search.pageInfo.endCursor,
      orderBy: "OLDEST_FIRST",
    }),
  ).toMatch(/^BAD_CURSOR/);
});

test("counting stops at its cap, and says so", async () => {
  const api = await serve(
    ...Array.from({ length: MAX_COUNTED + 1 }, (_, at) => authority(at, `111 2#$aFair ${at}`)),
  );
  expect((await api.ask(PAGE, { text: "fair" })).search).toMatchObject({
    totalCount: MAX_COUNTED,
    isCountCapped: true,
  });
});
