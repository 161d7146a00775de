import { expect, test } from "vitest";
import { LIMITS } from "../../src/operations/session/limits.js";
import { asEditor, meetings, serve, serveSamples } from "../support/api.js";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const LIGATURE = "\ufdfa";
const OVER_BUDGET = /^TEXT_TOO_LONG: .* limit of 1100000 characters/;
const longTexts = (unit, count = 100, length = LIMITS.textLength) =>
  times(count, () => unit.repeat(length / unit.length));
const resolving = (aliases, selection = "status") =>
  `query ($texts: [String!]!) { ${times(aliases, (at) => `a${at}: resolve(headings: $texts) { ${selection} }`)} }`;

test("the longest list of the longest texts is answered, each in its place", async () => {
  const { ask } = await serveSamples();
  const texts = times(100, (at) =>
    (at % 2 ? "ICLK 2015" : "Nothing that is held").padEnd(LIMITS.textLength),
  );
  const { identify, resolve } = {
    ...(await ask("query ($texts: [String!]!) { identify(texts: $texts) { status } }", { texts })),
    resolve: (await ask(resolving(1, "status input"), { texts })).a0,
  };
  expect(identify.map(({ status }) => status)).toEqual(
    times(100, (at) => (at % 2 ? "SURE" : "NOT_FOUND")),
  );
  expect(resolve).toEqual(
    texts.map((input, at) => ({ input, status: at % 2 ? "VARIANT" : "NOT_FOUND" })),
  );
});

test("a text counts each time that it is used or given back", async () => {
  const { refusal } = await serve();
  const texts = longTexts("-", 10);
  expect(await refusal(resolving(11), { texts })).toBe("");
  expect(await refusal(resolving(12), { texts })).toMatch(OVER_BUDGET);
  const echoes = (count) => resolving(1, times(count, (at) => `b${at}: input`).join());
  expect(await refusal(echoes(11), { texts })).toBe("");
  expect(await refusal(echoes(12), { texts })).toMatch(OVER_BUDGET);
});

test("a text counts as long as normalization makes it", async () => {
  const { refusal } = await serve();
  expect(await refusal(resolving(1), { texts: longTexts(LIGATURE, 61, 1000) })).toBe("");
  expect(await refusal(resolving(1), { texts: longTexts(LIGATURE, 62, 1000) })).toMatch(
    OVER_BUDGET,
  );
  expect(await refusal(resolving(1), { texts: longTexts("한", 30) })).toBe("");
});

test.each(["search(text: $text)", "search(place: $text)", "identify(texts: [$text])"])(
  "%s refuses one text that normalization makes too long, and takes one that only has many words",
  async (field) => {
    const { refusal } = await serve(...meetings("Fair"));
    const query = `query ($text: String!) { ${field} { __typename } }`;
    expect(await refusal(query, { text: LIGATURE.repeat(2000) })).toMatch(
      /^TEXT_TOO_LONG: .* 36000 characters after Unicode normalization; the limit is 20000/,
    );
    const text = times(10_000, (at) => String.fromCharCode(0x4e00 + at)).join("");
    expect(await refusal(query, { text })).toBe("");
  },
);

test("the texts of a mutation count too, and nothing is saved", async () => {
  const { refusal, ask } = asEditor(await serve());
  const query = `mutation ($marc: String) { ${times(3, (at) => `a${at}: authorityCreate(input: { marc: $marc }) { __typename }`)} }`;
  expect(await refusal(query, { marc: `111 2#$a${"Fair ".repeat(80_000)}` })).toMatch(OVER_BUDGET);
  expect((await ask("{ changes { nodes { kind } } }")).changes.nodes).toEqual([]);
});

test("the parts of one heading count as one text", async () => {
  const { refusal } = await serve();
  const query =
    'query ($places: [String!]) { buildHeading(input: { name: "Fair", places: $places }) { name } }';
  expect(await refusal(query, { places: longTexts("a", 1) })).toBe("");
  expect(await refusal(query, { places: longTexts("a", 3) })).toMatch(
    /^TEXT_TOO_LONG: "input" has/,
  );
});

test.each([
  ["/oai", `verb=Identify&set=${LIGATURE.repeat(70_000)}`, /limit of 1100000 characters/],
  ["/sru", `<Envelope>${LIGATURE.repeat(70_000)}</Envelope>`, /limit of 1100000 characters/],
  [
    "/reconcile",
    `queries={"q":{"query":"${"\\ufdfa".repeat(70_000)}"}}`,
    /limit of 1100000 characters/,
  ],
  ["/reconcile/suggest/type", `prefix=${"a".repeat(10_001)}`, /limit is 10000/],
  ["/oai", "a&".repeat(1001), /limit of 1000 parameters/],
  ["/sru", `<Envelope>${"<a>".repeat(40)}`, /deeper than the limit of 32 levels/],
  ["/sru", `<Envelope>${"<a/>".repeat(1001)}`, /limit of 1000 elements and attributes/],
  ["/sru", `<Envelope ${times(1001, (at) => `a${at}=""`).join(" ")}>`, /limit of 1000 elements/],
  ["/reconcile", `queries=${'{"a":'.repeat(20_000)}1${"}".repeat(20_000)}`, /limit of 32 levels/],
  ["/reconcile", `extend={"ids":${"[".repeat(20_000)}${"]".repeat(20_000)}}`, /limit of 32 levels/],
  ["/graphql", `{"variables":{"a":[${"0,".repeat(50_000)}0]}}`, /limit of 50000 JSON values/],
])("%s refuses too large a body, and names the limit (%#)", async (route, body, limit) => {
  const headers = { "content-type": route === "/graphql" ? "application/json" : "text/plain" };
  const response = await fetch((await serve()).url + route, { method: "POST", body, headers });
  expect([response.status, await response.text()]).toEqual([400, expect.stringMatching(limit)]);
});

test("brackets and commas inside a text are no part of the JSON", async () => {
  const { refusal } = await serve();
  expect(await refusal(resolving(1), { texts: longTexts('[{,\\"', 50) })).toBe("");
});
