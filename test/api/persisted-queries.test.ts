import { hash } from "node:crypto";
import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { Client, fetchExchange } from "@urql/core";
import { persistedExchange } from "@urql/exchange-persisted";
import { expect, test } from "vitest";
import {
  MAX_PERSISTED_CHARACTERS,
  MAX_PERSISTED_QUERIES,
} from "../../src/graphql/plugins/persisted-queries.js";
import { meetings, serve, TOKEN } from "../support/api.js";

const QUERY = "query Name($id: ID!) { authority(id: $id) { heading { display } } }";
const sha256 = (query) => hash("sha256", query);
const extensionsFor = (query) => ({ persistedQuery: { version: 1, sha256Hash: sha256(query) } });

const CLIENTS = {
  Apollo(uri, fetch, useGet) {
    const link = ApolloLink.from([
      new PersistedQueryLink({ sha256, useGETForHashedQueries: useGet }),
      new HttpLink({ uri, fetch }),
    ]);
    const client = new ApolloClient({ link, cache: new InMemoryCache() });
    return (variables) => client.query({ query: gql(QUERY), variables });
  },
  urql(url, fetch, useGet) {
    const exchanges = [persistedExchange({ preferGetForPersistedQueries: useGet }), fetchExchange];
    const client = new Client({ url, fetch, exchanges, preferGetMethod: useGet });
    return (variables) => client.query(QUERY, variables).toPromise();
  },
};

test.each([
  ["Apollo", "GET"],
  ["Apollo", "POST"],
  ["urql", "GET"],
  ["urql", "POST"],
])("%s sends a query's text once, and then only its hash by %s", async (name, method) => {
  const { url } = await serve(...meetings("Expo", "Fair"));
  const sent = [];
  const watched = (address, init) => {
    sent.push(`${address}${init.body}`.includes("authority") ? "text" : init.method);
    return fetch(address, init);
  };
  const ask = CLIENTS[name](`${url}/graphql`, watched, method === "GET");
  expect((await ask({ id: "au1" })).data.authority.heading.display).toBe("Expo");
  expect((await ask({ id: "au2" })).data.authority.heading.display).toBe("Fair");
  expect(sent).toEqual([method, "text", method]);
});

async function outcomeOf({ url, headers }, body) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers,
    body: JSON.stringify(body),
  });
  const { errors } = await response.json();
  return `${response.status} ${errors?.[0].extensions.code ?? "answered"}`;
}

test("a query cannot be stored under another's hash", async () => {
  const api = await serve();
  const extensions = extensionsFor("{ thesauri { code } }");
  expect(await outcomeOf(api, { query: "{ __typename }", extensions })).toBe("400 BAD_REQUEST");
  expect(await outcomeOf(api, { extensions })).toBe("200 PERSISTED_QUERY_NOT_FOUND");
  expect(await outcomeOf(api, { extensions: { persistedQuery: null } })).toBe("400 BAD_REQUEST");
});

test("a stored mutation still cannot go by GET", async () => {
  const api = await serve();
  const query = 'mutation { authorityCreate(input: { marc: "111 2#$aFair" }) { __typename } }';
  await outcomeOf(api, { query, extensions: extensionsFor(query) });
  const response = await fetch(
    `${api.url}/graphql?extensions=${JSON.stringify(extensionsFor(query))}`,
    {
      headers: { authorization: `Bearer ${TOKEN}` },
    },
  );
  expect([response.status, (await api.pool.query("table records")).rowCount]).toEqual([405, 0]);
});

test.each([
  ["queries", MAX_PERSISTED_QUERIES, 0],
  ["characters", MAX_PERSISTED_CHARACTERS / 40_000, 40_000],
])("the oldest query is forgotten when there are too many %s", async (_, room, length) => {
  const api = await serve();
  const queries = Array.from({ length: room + 1 }, (_, at) =>
    `{ q${at}: __typename }`.padEnd(length),
  );
  for (const query of queries) await outcomeOf(api, { query, extensions: extensionsFor(query) });
  expect(await outcomeOf(api, { extensions: extensionsFor(queries[1]) })).toBe("200 answered");
  expect(await outcomeOf(api, { extensions: extensionsFor(queries[0]) })).toMatch(/NOT_FOUND/);
});
