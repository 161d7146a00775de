import { getNamedType } from "graphql";
import { expect, test } from "vitest";
import { schema } from "../../src/graphql/schema.js";
import { asEditor, serve, serveApp, TOKEN } from "../support/api.js";
import { authority } from "../support/records.js";

const SECRET = authority(1, "111 2#$aExpo", "667 ##$aConfidential");
const CREATE =
  'mutation { authorityCreate(input: { heading: { name: "Fair" } }) { authority { id } } }';

function leastValue(type) {
  const named = getNamedType(type);
  if (!named.getFields) return named.name === "Int" ? "1" : '"au1"';
  return `{ ${leastArguments(Object.values(named.getFields()))} }`;
}
const leastArguments = (all) =>
  all
    .filter(({ type, defaultValue }) => String(type).endsWith("!") && defaultValue === undefined)
    .map(({ name, type }) => `${name}: ${leastValue(type)}`)
    .join(" ");

const GUARDED = [
  ...Object.values(schema.getMutationType().getFields()).map(
    ({ name, args }) => `mutation { ${name}(${leastArguments(args)}) { __typename } }`,
  ),
  "{ audit { __typename } }",
  "{ auditCounts { __typename } }",
  '{ finding(id: "") { __typename } }',
  '{ field(text: "852 ##$aA$xB") { location { staffNotes } } }',
  '{ authority(id: "au1") { history { __typename } } }',
  '{ authority(id: "au1") { staffNotes } }',
];

test("every mutation, the history, the audit and staff notes need the token", async () => {
  const { refusal, headers, log } = await serve(SECRET);
  for (const authorization of [
    "",
    `Bearer ${TOKEN}x`,
    `Bearer ${TOKEN.slice(0, -1)}`,
    `Basic ${TOKEN}`,
  ]) {
    headers.authorization = authorization;
    for (const query of GUARDED) expect(await refusal(query), query).toMatch(/^UNAUTHENTICATED: /);
  }
  headers.authorization = `Bearer ${TOKEN}`;
  for (const query of GUARDED)
    expect(await refusal(query), query).toMatch(/^$|^BAD_ID: .* (?:batch|finding)/);
  expect(JSON.stringify(log)).not.toContain(TOKEN.slice(0, -1));
});

test("with no token set, the error says how to turn editing on", async () => {
  const { pool, reader } = await serve();
  const url = await serveApp({ primary: pool, reader });
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", authorization: "Bearer undefined" },
    body: JSON.stringify({ query: CREATE }),
  });
  expect((await response.json()).errors).toMatchObject([
    { extensions: { code: "EDITING_OFF" }, message: expect.stringContaining("VEDETTE_EDIT_TOKEN") },
  ]);
});

test("even with the token, no mutation goes by GET or by form", async () => {
  const { url, pool } = await serve();
  const [headers, form] = [
    { authorization: `Bearer ${TOKEN}` },
    new URLSearchParams({ query: CREATE }),
  ];
  await fetch(`${url}/graphql?${form}`, { headers });
  await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { ...headers, "content-type": "application/x-www-form-urlencoded" },
    body: String(form),
  });
  await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { ...headers, "content-type": "text/plain" },
    body: JSON.stringify({ query: CREATE }),
  });
  expect((await pool.query("select from records")).rowCount).toBe(0);
});

test("staff notes reach editors alone", async () => {
  const api = await serve(SECRET);
  const everything =
    '{ search(text: "confidential") { nodes { kind } } changes { nodes { authority { marc(format: JSON) notes { text } } } } }';
  expect(JSON.stringify(await api.ask(everything))).not.toMatch(/Confidential|kind/);
  expect(await asEditor(api).find("1", "staffNotes marc")).toEqual({
    staffNotes: ["Confidential"],
    marc: expect.stringContaining("Confidential"),
  });
});
