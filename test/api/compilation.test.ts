import { expect, onTestFinished, test, vi } from "vitest";
import { USES_BEFORE_COMPILING } from "../../src/graphql/plugins/compilation.js";
import { serveSamples } from "../support/api.js";

const QUERIES = [
  ["($n: Int! = 2) { browse(first: $n) { nodes { kind } } }", {}],
  ["($n: Int) { browse(first: $n) { nodes { kind } } }", { n: null }],
  ["($n: Int) { browse(first: $n) { nodes { kind } } }", { n: 101 }],
  ["($l: Language) { browse { nodes { label(language: $l) } } }", {}],
  ["($l: Language = FR) { browse { nodes { label(language: $l) } } }", {}],
  ["($k: [EntryKind!]) { browse(kinds: $k) { nodes { kind } } }", { k: "SEE" }],
  ["($k: EntryKind!) { browse(kinds: [$k, REFERENCE]) { nodes { kind } } }", { k: "SEE" }],
  [
    "($on: Boolean!) { browse { nodes { kind ... @include(if: $on) { kind isMatch } } } }",
    { on: false },
  ],
  ["($on: Boolean! = true) { browse { nodes { kind @skip(if: $on) isMatch } } }", {}],
  [
    '($on: Boolean!) { a: authority(id: "au1") { ...F @include(if: $on) } b: authority(id: "au1") { ...F } } fragment F on Authority { id }',
    { on: false },
  ],
  ['{ a: authority(id: "bad") { id } b: authority(id: "au1") { __typename staffNotes } }', {}],
  [String.raw`{ field(text: "111 2#$a\"'\\ \u2028 */") { display } }`, {}],
];

test("a compiled query answers as an interpreted one does", async () => {
  const { url, headers } = await serveSamples();
  const ask = async (query, variables) => {
    const body = JSON.stringify({ query, variables, operationName: "Q" });
    const { data, errors } = await (
      await fetch(`${url}/graphql`, { method: "POST", headers, body })
    ).json();
    return {
      data: JSON.stringify(data),
      errors: errors?.map(({ path, extensions, locations }) => [path, extensions.code, locations]),
    };
  };
  for (const [query, variables] of QUERIES) {
    // A document of two operations is never compiled.
    const interpreted = await ask(`query Q ${query} query Other { __typename }`, variables);
    expect(interpreted.data, query).toBeDefined();
    for (let use = 0; use < USES_BEFORE_COMPILING; use++) await ask(`query Q ${query}`, variables);
    expect(await ask(`query Q ${query}`, variables), query).toEqual(interpreted);
  }
});

test("only a short query without directives that keeps coming runs as compiled code", async () => {
  const { ask, reader } = await serveSamples();
  const { stackTraceLimit } = Error;
  onTestFinished(() => Object.assign(Error, { stackTraceLimit }));
  Error.stackTraceLimit = 100;
  const query = reader.query.bind(reader);
  const isCompiled = [];
  vi.spyOn(reader, "query").mockImplementation((statement) => {
    isCompiled.push(/eval at .*graphql-jit/.test(new Error().stack));
    return query(statement);
  });
  const isCompiledAtLast = async (text, uses = USES_BEFORE_COMPILING + 1) => {
    for (let use = 0; use < uses; use++) await ask(text);
    return isCompiled.at(-1);
  };
  const usual = "{ browse { nodes { kind } } }";
  expect(await isCompiledAtLast(usual, USES_BEFORE_COMPILING)).toBe(false);
  expect(await isCompiledAtLast(usual, 1)).toBe(true);
  expect(await isCompiledAtLast("{ browse @include(if: true) { nodes { kind } } }")).toBe(false);
  // Eleven queries of the largest size leave no room for it.
  for (let other = 0; other < 11; other++)
    await isCompiledAtLast(`{ browse(first: ${other}) { ${"precedingCount ".repeat(199)} } }`);
  expect(await isCompiledAtLast(usual, 1)).toBe(false);
});
