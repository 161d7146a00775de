import { once } from "node:events";
import { get } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { auditServer } from "graphql-http";
import { expect, test } from "vitest";
import { QUERY_LIMITS } from "../../src/graphql/limits/limits.js";
import { MAX_REQUESTS_IN_HAND } from "../../src/server/load-shedding.js";
import { meetings } from "../support/api.js";
import {
  AS_EDITOR,
  headingOf,
  holdUpReads,
  metric,
  PATIENTLY,
  post,
  serveOverHttp,
} from "../support/service.js";

const NAMES = "/graphql?query={browse{nodes{heading{display}}}}";

test("it passes the graphql-http audit", async () => {
  const { url } = await serveOverHttp([]);
  const results = await auditServer({ url: `${url}/graphql` });
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ status }) => status !== "ok").map(({ name }) => name)).toEqual([]);
});

test.each([
  ["of a stated length", (body) => body],
  ["in chunks", (body) => new Blob([body]).stream()],
])("a body %s may be as large as the limit", async (_, asBody) => {
  const { url } = await serveOverHttp([]);
  const send = async (size) => {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: asBody('{"query":"{__typename}"}'.padEnd(size)),
      duplex: "half",
    });
    return [response.status, (await response.json()).errors?.[0].extensions.code];
  };
  expect(await send(QUERY_LIMITS.bodyBytes)).toEqual([200, undefined]);
  expect(await send(QUERY_LIMITS.bodyBytes + 1)).toEqual([413, "BODY_TOO_LARGE"]);
});

test("a request that is not GraphQL over HTTP is told what is wrong with it", async () => {
  const { url } = await serveOverHttp([]);
  const verdict = async (body, type = "application/json", method = "POST") => {
    const response = await fetch(`${url}/graphql`, {
      method,
      body,
      headers: { "content-type": type },
    });
    const { data, errors: [error] = [] } = await response.json();
    return `${response.status} ${data?.__typename ?? `${error.extensions.code}: ${error.message}`}`;
  };
  const json = (query, more) => JSON.stringify({ query, ...more });
  const TYPE = "{ __typename }";
  for (const [request, expected] of [
    [[`\ufeff${json(TYPE)}`, "Application/JSON; charset=UTF-8"], "200 Query"],
    [[json(TYPE, { id: "sent by Relay" })], "200 Query"],
    [[TYPE, "application/graphql"], "200 Query"],
    [[`query=${TYPE}`, "application/x-www-form-urlencoded"], "200 Query"],
    [[json(TYPE), "text/plain"], "415 BAD_REQUEST: Send the body with the content type"],
    [[json(TYPE), undefined, "PUT"], "405 BAD_REQUEST: Send a GET or a POST."],
    [['{"query": }'], "400 BAD_REQUEST: The body is not JSON: Unexpected token"],
    [[`[${json(TYPE)}]`], "400 BAD_REQUEST: The body must be one JSON object"],
    [["{}"], '400 BAD_REQUEST: "query" must be given'],
    [[json(TYPE, { variables: [] })], '400 BAD_REQUEST: "variables" must be an object.'],
    [[Buffer.from(json("# é"), "latin1")], "400 BAD_REQUEST: The body is not in UTF-8."],
    [
      [`query=${TYPE}&variables={`, "application/x-www-form-urlencoded"],
      '400 BAD_REQUEST: "variables" is not JSON',
    ],
    [[json("fragment F on Query { __typename }")], "200 GRAPHQL_VALIDATION_FAILED: Fragment"],
    [
      [
        json('query ($a: String = "x") { suggest(prefix: $a) { kind } }', {
          variables: { a: null },
        }),
      ],
      "200 BAD_INPUT: Argument",
    ],
    [[json("{")], "200 GRAPHQL_PARSE_FAILED: Syntax Error"],
    [[json("{ brows }")], '200 GRAPHQL_VALIDATION_FAILED: Cannot query field "brows"'],
    [
      [json(`query A ${TYPE} query B ${TYPE}`)],
      "200 BAD_REQUEST: The query has several operations.",
    ],
    [
      [json(TYPE, { operationName: "A" })],
      '200 BAD_REQUEST: The query has no operation named "A".',
    ],
    [[json(`subscription { id }`)], "200 BAD_REQUEST: There are no subscriptions."],
  ]) {
    expect((await verdict(...request)).slice(0, expected.length)).toBe(expected);
  }
  const asked = await fetch(`${url}/graphql?query={field(text:"111 2%23$aWhy? Fair"){display}}`);
  expect(await asked.json()).toEqual({ data: { field: { display: "Why? Fair" } } });
  expect((await fetch(`${url}/graphql/?query=${TYPE}`)).status).toBe(200);
  expect((await fetch(`${url}/graphql/more`)).status).toBe(404);
});

test("a GET query has an ETag, which holds until the answer changes", async () => {
  const { url, load } = await serveOverHttp(meetings("Expo"));
  const headers = { "if-none-match": (await fetch(url + NAMES)).headers.get("etag") };
  const same = await fetch(url + NAMES, { headers });
  expect([same.status, await same.text()]).toEqual([304, ""]);
  await load(...meetings("Expo", "Fair"));
  const changed = await fetch(url + NAMES, { headers });
  expect([changed.status, await changed.text()]).toEqual([200, expect.stringContaining("Fair")]);
  expect((await fetch(url + NAMES, { headers: AS_EDITOR })).headers.get("cache-control")).toContain(
    "private",
  );
});

test.each([
  ["an address that ends as Yoga's own probe does", "&then=/health", {}],
  ["a type that it does not offer", "", { accept: "text/plain" }],
  ["only a stream", "", { accept: "text/event-stream" }],
  ["a host that is no name", "", { host: "[?/" }],
])("a query is answered in JSON despite %s", async (_, suffix, headers) => {
  const { url } = await serveOverHttp([]);
  const [response] = await once(
    get(`${url}/graphql?query={__typename}${suffix}`, { headers }),
    "response",
  );
  expect([response.statusCode, await text(response)]).toEqual([
    200,
    '{"data":{"__typename":"Query"}}',
  ]);
});

test("past its capacity it sheds requests, still answers probes, and recovers", async () => {
  const { url, pool } = await serveOverHttp(meetings("Expo"));
  const letGo = await holdUpReads(pool);
  const held = Array.from({ length: MAX_REQUESTS_IN_HAND }, () => headingOf(url, "au1"));
  await expect
    .poll(() => metric(url, "vedette_requests_in_hand"), PATIENTLY)
    .toBe(MAX_REQUESTS_IN_HAND + 1);
  const shed = await post(url, "{ __typename }");
  const health = await fetch(`${url}/health`);
  letGo();
  expect([shed.status, shed.headers.get("retry-after"), health.status]).toEqual([503, "1", 200]);
  expect(await shed.json()).toMatchObject({ errors: [{ extensions: { code: "OVERLOADED" } }] });
  expect(await Promise.all(held)).not.toContain("OVERLOADED");
  expect(await headingOf(url, "au1")).toBe("Expo");
});

test("pipelined requests give up their places when the caller hangs up", async () => {
  const { url, pool } = await serveOverHttp([]);
  const letGo = await holdUpReads(pool);
  const inHand = () => expect.poll(() => metric(url, "vedette_requests_in_hand"), PATIENTLY);
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write(`GET ${NAMES} HTTP/1.1\r\nhost: localhost\r\n\r\n`.repeat(20));
  await inHand().toBe(21);
  socket.destroy();
  await inHand().toBe(1);
  letGo();
});
