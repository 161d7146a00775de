import { expect, test } from "vitest";
import { meetings, serve } from "../support/api.js";

const run = (name, count) => Array.from({ length: count }, (_, at) => `${name}$d(${1900 + at})`);
const RECORDS = meetings(
  "International Conference on Fog",
  ...run("International Conference on Fog", 100),
  ...run("International Conference on Frost", 12),
  "International Conference on Hail$d(1990)",
  "ACL2$d(1999)",
  "ACL$d(2014)",
  "The Hague Peace Forum",
);

async function suggested(api, prefix) {
  const { suggest } = await api.ask(
    "query ($prefix: String!) { suggest(prefix: $prefix, bySeries: true, first: 3) { matched { display } standsForOthers } }",
    { prefix },
  );
  return suggest.map(
    ({ matched, standsForOthers }) =>
      matched.display.replace("International Conference on ", "") + (standsForOthers ? "…" : ""),
  );
}

test("a series takes one line, unless the text has a year, and other wordings find it too", async () => {
  const api = await serve(...RECORDS);
  for (const [prefix, expected] of [
    ["international conference", ["Fog", "Frost (1900)…", "Hail (1990)"]],
    ["international conference on frost 191", ["Frost (1910)", "Frost (1911)"]],
    ["The International Conference on Ha", ["Hail (1990)"]],
    ["the hague", ["The Hague Peace Forum"]],
    ["Intl. Conf. on Hail", ["Hail (1990)"]],
    ["int conf on ha", ["Hail (1990)"]],
    ["Internatoinal Conference on Hai", ["Hail (1990)"]],
    ["ACL", ["ACL (2014)", "ACL2 (1999)"]],
    ["zzzz", []],
  ])
    expect(await suggested(api, prefix), prefix).toEqual(expected);
});

test("a search for ACL puts ACL before ACL2", async () => {
  const { search } = await (await serve(...RECORDS)).ask(
    '{ search(text: "ACL") { nodes { matched { display } } } }',
  );
  expect(search.nodes[0].matched.display).toBe("ACL (2014)");
});

test("a meeting that has no record has the nearest of its series, by year or by number", async () => {
  const held = [1, 2, 3, 4, 20, 21, 22, 23, 24].map(
    (number) => `Eel Fishery Forum$n(${number} :$d${1950 + number})`,
  );
  const api = await serve(...meetings(...held));
  const { identify } = await api.ask(
    "query ($texts: [String!]!) { identify(texts: $texts) { nearest { heading { numberValue } } } }",
    { texts: ["Eel Fishery Forum 2031", "5th Eel Fishery Forum", "Eel Fishery Forum 1952"] },
  );
  expect(identify.map(({ nearest }) => nearest.map(({ heading }) => heading.numberValue))).toEqual([
    [21, 22, 23, 24],
    [1, 2, 3, 4],
    [],
  ]);
});
