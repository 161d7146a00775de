import { expect, test, vi } from "vitest";
import { serve, serveSamples } from "../support/api.js";
import { authority } from "../support/records.js";

const NAMES = 'heading { display(dash: "$&") segments { kind text } }';

/** A heading's segments come from its record, and its display from the list. */
function expectDisplayOfSegments({ display, segments }) {
  const joined = segments.map(
    ({ kind, text }) => (kind.endsWith("_SUBDIVISION") ? "$&" : " ") + text,
  );
  expect(display).toBe(joined.join("").trim());
}

test("every display in the browse list is that of its field", async () => {
  const api = await serveSamples();
  await api.load(
    authority(
      901,
      "111 2#$aJeux d'e\u0301te\u0301$n3$d1990$cLyon$xHistoire$vCongrès",
      "667 ##$aIt is hidden, and so moves the fields after it.",
      "411 2#$aJDE$xHistoire",
    ),
    authority(902, "111 2#$a\x98", "411 2#$aKermesse", "411 2#$iAlso called:$aKirmes"),
    authority(903, "151 ##$aLyon", "511 2#$aLyon Fair,$jhost"),
  );
  const query = `query ($after: String) { browse(first: 50, after: $after) {
    pageInfo { endCursor hasNextPage } nodes { ${NAMES} authority { ${NAMES} } } } }`;
  const entries = [];
  for (let after = null, hasNextPage = true; hasNextPage; ) {
    const { browse } = await api.ask(query, { after });
    entries.push(...browse.nodes);
    ({ endCursor: after, hasNextPage } = browse.pageInfo);
  }
  expect(entries.length).toBeGreaterThan(60);
  for (const entry of entries)
    [entry.heading, entry.authority.heading].forEach(expectDisplayOfSegments);
});

test("a search shows the field that matched, in every tier", async () => {
  const { ask } = await serveSamples();
  const tiers = new Set();
  for (const text of [
    "ICC",
    "IC",
    "International Cloud Congress",
    "tidal",
    "symposium",
    "tides prediction",
  ]) {
    const { search } = await ask(
      `{ search(text: "${text}") { nodes { kind form ${NAMES.replace("heading", "matched")} } } }`,
    );
    for (const { kind, form, matched } of search.nodes) {
      tiers.add(`${kind} ${form === "AUTHORIZED"}`);
      expectDisplayOfSegments(matched);
    }
  }
  expect(tiers.size).toBe(6);
});

test("a name that an update removes between two statements is still given whole", async () => {
  const api = await serve(authority(1, "111 2#$aExpo", "411 2#$wa$aFair"));
  const query = api.reader.query.bind(api.reader);
  vi.spyOn(api.reader, "query").mockImplementationOnce(async (statement) => {
    const list = await query(statement);
    await api.load(authority(1, "100 1#$aOther", "111 2#$aShow"));
    return list;
  });
  const { browse } = await api.ask("{ browse { nodes { label heading { display name } } } }");
  expect(browse.nodes).toEqual([
    { label: null, heading: { display: "Expo", name: "Expo" } },
    { label: "see the later heading", heading: { display: "Fair", name: "Fair" } },
  ]);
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
  expect(statements.mock.calls.some(([{ name }]) => name === "authorities-by-id")).toBe(expected);
});
