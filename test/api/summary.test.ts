import { expect, test, vi } from "vitest";
import { serveSamples } from "../support/api.js";
import { authority } from "../support/records.js";

const SUMMARY = `kind isMatch __typename label french: label(language: FR) heading { display(dash: "$&") }
  authority { id works { totalCount } heading { display long: display(dash: " — ") } }`;

const page = (selection) => `query ($after: String) { browse(first: 9, after: $after) {
  precedingCount pageInfo { endCursor hasNextPage } edges { cursor node { ${selection} } } } }`;

test("a list answers from summaries exactly as it does from records", async () => {
  const api = await serveSamples();
  await api.load(
    authority(
      901,
      "111 2#$aJeux d'e\u0301te\u0301$n3$d1990$cLyon$xHistoire$vCongrès",
      "411 2#$aJDE$xHistoire",
    ),
    authority(902, "111 2#$a\x98", "411 2#$aKermesse", "411 2#$iAlso called:$aKirmes"),
    authority(903, "151 ##$aLyon", "511 2#$aLyon Fair,$jhost"),
  );
  let compared = 0;
  for (let after = null, hasNextPage = true; hasNextPage; ) {
    const { browse } = await api.ask(page(SUMMARY), { after });
    const { browse: whole } = await api.ask(page(`${SUMMARY} more: authority { version }`), {
      after,
    });
    for (const { node } of whole.edges) delete node.more;
    expect(browse).toEqual(whole);
    compared += browse.edges.length;
    ({ endCursor: after, hasNextPage } = browse.pageInfo);
  }
  expect(compared).toBeGreaterThan(30);
});

test("so do search and suggest, in every tier", async () => {
  const { ask } = await serveSamples();
  const match = "kind matched { display } highlights { text } authority { id heading { display } }";
  const query = (more) => `query ($text: String!) {
    search(text: $text) { correctedText edges { cursor node { ${match} ${more} } } }
    suggest(prefix: $text) { ${match} ${more} } }`;
  const tiers = new Set();
  for (const text of [
    "ICC",
    "IC",
    "International Cloud Congress",
    "tidal",
    "symposium",
    "tidl",
    "cloud icc",
  ]) {
    const whole = await ask(query("form"), { text });
    for (const node of [...whole.search.edges.map((edge) => edge.node), ...whole.suggest]) {
      tiers.add(`${node.kind} ${node.form === "AUTHORIZED"}`);
      delete node.form;
    }
    expect(await ask(query(""), { text })).toEqual(whole);
  }
  expect(tiers.size).toBe(6);
});

test.each([
  [false, "nodes { ... { authority { ...Named } } }", "fragment Named on Authority { id }"],
  [true, "nodes { ... { authority { ...Named } } }", "fragment Named on Authority { status }"],
  [true, "nodes { kind } } browse { nodes { heading { field } }", ""],
  [true, "nodes { authority { heading { display: name } } }", ""],
  [true, "edges { node { authority { id: version @include(if: true) } } }", ""],
])("whether records are read is %s for %s %s", async (expected, selection, fragment) => {
  const api = await serveSamples();
  const statements = vi.spyOn(api.reader, "query");
  await api.ask(`{ browse { ${selection} } } ${fragment}`);
  const { rows } = await statements.mock.results[0].value;
  expect(rows.every((row) => row.at(-1) !== null)).toBe(expected);
});
