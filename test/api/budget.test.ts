import { expect, test, vi } from "vitest";
import { Quota } from "../../src/operations/session/budget.js";
import { keyText } from "../../src/rules/fields/elements.js";
import { seeAlsoReferences, seeFromReferences } from "../../src/rules/links/references.js";
import { locationsOf } from "../../src/rules/works/location.js";
import { serve } from "../support/api.js";
import { authority, withLeader } from "../support/records.js";

// The real functions run. They are only counted, because a count is the same on every machine.
vi.mock("../../src/rules/links/references.js", { spy: true });
vi.mock("../../src/rules/fields/elements.js", { spy: true });
vi.mock("../../src/rules/works/location.js", { spy: true });

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const page = (selection) => `{ browse(first: 100) { nodes { authority { ${selection} } } } }`;
const clique = (size, control = "") =>
  times(size, (own) =>
    authority(
      own,
      `111 2#$aFair ${own}`,
      ...times(size, (at) => `511 2#${control}$aFair ${at}`).filter((_, at) => at !== own),
    ),
  );

/** How a query ends, how often it calls `work`, and how many records it reads. */
async function costOf(api, query, work) {
  vi.mocked(work).mockClear();
  const statements = vi.spyOn(api.reader, "query");
  statements.mockClear();
  const { errors } = await api.request(query);
  const results = await Promise.all(statements.mock.results.map(({ value }) => value));
  return {
    outcome: errors?.map(({ extensions }) => extensions.code).join() ?? "answered",
    calls: vi.mocked(work).mock.calls.length,
    records: results.flatMap(({ rows }) => rows).filter((row) => row.marc).length,
  };
}

test("a refusal of see-alsos three deep makes no more lists than a page of them one deep", async () => {
  const api = await serve(...clique(40));
  const nested = (depth) =>
    page(`${"seeAlso { target { ".repeat(depth)} id ${"} }".repeat(depth)}`);
  expect([
    await costOf(api, nested(1), seeAlsoReferences),
    await costOf(api, nested(3), seeAlsoReferences),
  ]).toEqual([
    { outcome: "answered", calls: 100, records: 40 },
    { outcome: "TOO_MANY_NODES", calls: 100, records: 40 },
  ]);
});

test.each([
  ["seeAlso", "seeAlso { label relation }", (at) => [`111 2#$aShow ${at}`, "511 2#$aFair"]],
  ["occurrences", "occurrences { id version }", (at) => [`111 2#$aFair$n(${at + 1})`]],
])(
  "%s that would be too many are refused before their records are read",
  async (_, list, fieldsOf) => {
    const api = await serve(
      authority("hub", "111 2#$aFair", ...times(100, (at) => `411 2#$aA ${at}`)),
      ...times(400, (at) => authority(at, ...fieldsOf(at))),
    );
    expect(await costOf(api, page(list), seeAlsoReferences)).toEqual({
      outcome: "TOO_MANY_NODES",
      calls: 0,
      records: 1,
    });
  },
);

test("lists that need no statement stop being made at the one that exceeds the budget", async () => {
  const api = await serve(authority(1, "111 2#$aFair", ...times(1000, (at) => `411 2#$aA ${at}`)));
  const query = page("seeFrom { label relation uses isReciprocal designators }");
  expect(await costOf(api, query, seeFromReferences)).toMatchObject({
    outcome: "TOO_MANY_NODES",
    calls: 10,
  });
});

test("locations stop being made at the list that exceeds the budget", async () => {
  const api = await serve(
    authority(1, "111 2#$aFair", ...times(100, (at) => `411 2#$aA ${at}`)),
    withLeader(
      authority("w", "111 2#$aFair", ...times(1000, (at) => `852 ##$aLibrary ${at}`)),
      6,
      "a",
    ),
  );
  const query = page(
    "works { nodes { locations { display institution callNumber address uris } } }",
  );
  expect(await costOf(api, query, locationsOf)).toMatchObject({
    outcome: "TOO_MANY_NODES",
    calls: 10,
  });
});

test("name histories work each record out once, however many of them it is in", async () => {
  const api = await serve(...clique(40, "$wa"));
  expect(await costOf(api, page("nameHistory { step }"), keyText)).toEqual({
    outcome: "answered",
    calls: 40,
    records: 40,
  });
});

test("name histories within name histories stop at the walk that exceeds the budget", async () => {
  const api = await serve(...clique(40, "$wa"));
  const made = vi.spyOn(Quota.prototype, "makeAndPay");
  const reserved = vi.spyOn(Quota.prototype, "reserve");
  const query = page("nameHistory { authority { nameHistory { step } } }");
  expect(await costOf(api, query, keyText)).toMatchObject({ outcome: "TOO_MANY_NODES" });
  // Of the 4,000 inner histories, the budget has room for about 1,000.
  expect(new Set(reserved.mock.contexts).size).toBeLessThan(1300);
  expect(new Set(made.mock.contexts).size).toBeLessThan(1300);
});

test("a record that many names or meetings lead to is read once", async () => {
  const names = times(30, (at) => `Fair ${at}`);
  const api = await serve(
    ...names.map((name) =>
      authority(name, `111 2#$a${name}`, ...names.map((other) => `411 2#$aThe ${other}`)),
    ),
    ...times(10, (at) =>
      withLeader(authority(at, ...names.map((name) => `711 2#$a${name}`)), 6, "a"),
    ),
  );
  const resolve = `{ resolve(headings: ${JSON.stringify(names.map((name) => `The ${name}`))}) { status } }`;
  expect(await costOf(api, resolve, keyText)).toMatchObject({ outcome: "answered", records: 30 });
  expect(await costOf(api, page("works { nodes { title } }"), keyText)).toMatchObject({
    outcome: "answered",
    records: 10,
  });
});

test("whole records count by their length", async () => {
  const api = await serve(...clique(60));
  expect(await api.refusal(page("marc"))).toBe("");
  expect(await api.refusal(page("seeAlso { target { marc } }"))).toMatch(/^TOO_MANY_NODES[^\n]*$/);
});
