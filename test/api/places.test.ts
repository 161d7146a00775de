import fc from "fast-check";
import { expect, test } from "vitest";
import { meetings, serve } from "../support/api.js";

const PLACES = [
  "York, England",
  "New York, N.Y.",
  "New York",
  "Washington, D.C.",
  "Seattle, Washington",
  "Seattle, Wash.",
  "London, England",
  "London, UK",
  "London, Ont.",
  "Helsinki",
  "Helsinki, Finland",
  "Helsinki Finland",
  "Tampere, Finland",
];
const SEARCH = `query ($text: String, $place: String) {
  search(text: $text, place: $place, first: 100) {
    isPartial totalCount facets { places { place count } } nodes { authority { heading { places } } }
  }
}`;

const heldAt = (places, name = "Fog Days") =>
  places.map((place, at) => `${name}$d(${1900 + at} :$c${place})`);

test("a filter on a place finds that place, and not its word in another", async () => {
  const api = await serve(...meetings(...heldAt(PLACES)));
  for (const [place, expected] of [
    ["York", ["York, England"]],
    ["new york", ["New York, N.Y.", "New York"]],
    ["Washington", ["Washington, D.C."]],
    ["London, Ontario", ["London, Ont."]],
    ["London", ["London, England", "London, UK", "London, Ont."]],
    ["Helsinki, Finland", ["Helsinki", "Helsinki, Finland", "Helsinki Finland"]],
    ["Canada", ["London, Ont."]],
    ["Finland", ["Helsinki, Finland", "Helsinki Finland", "Tampere, Finland"]],
  ]) {
    const { nodes } = (await api.ask(SEARCH, { place })).search;
    expect(
      nodes.map(({ authority }) => authority.heading.places[0]),
      place,
    ).toEqual(expected);
  }
});

test("an empty search has one chip for a town however it is written, and two for namesakes", async () => {
  const api = await serve(...meetings(...heldAt(PLACES)));
  const { places } = (await api.ask(SEARCH, { text: "" })).search.facets;
  expect(Object.fromEntries(places.map(({ place, count }) => [place, count]))).toEqual({
    Helsinki: 3,
    "London, England": 2,
    "London, Ont.": 1,
    "New York": 2,
    Seattle: 2,
    Tampere: 1,
    Washington: 1,
    York: 1,
  });
});

test("a chip selects just the meetings that it counted, in partial results too", async () => {
  const odd = [
    "London",
    "Paris, Tex.",
    "Paris;$cLyon",
    "Levi, Kittilä",
    "Levi",
    "北京",
    "Online",
    "Virtual Event, USA",
    "Virtual Event, China",
    "Finland",
    "Singapore",
  ];
  const anyPlace = fc.constantFrom(...PLACES, ...odd);
  const [places] = fc.sample(fc.array(anyPlace, { minLength: 60, maxLength: 60 }), 1);
  const api = await serve(
    ...meetings(
      ...["Fog Days", "Rain Fair", "Coastal Storm Surge Forum", "Kelp Week"].flatMap((name, at) =>
        heldAt(places.slice(15 * at, 15 * (at + 1)), name),
      ),
    ),
  );
  const searches = [];
  for (const text of [null, "fog", "rain fair", "kelp", "coastal storm surge insurance"]) {
    const { search } = await api.ask(SEARCH, { text });
    searches.push(search);
    for (const { place, count } of search.facets.places)
      expect((await api.ask(SEARCH, { text, place })).search.totalCount, `${text} ${place}`).toBe(
        count,
      );
  }
  expect(searches.every(({ facets }) => facets.places.length > 3)).toBe(true);
  expect(searches.at(-1).isPartial).toBe(true);
});
