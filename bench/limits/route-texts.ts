import { listProperties } from "../../src/protocols/reconcile/properties.js";
import { INDEXES } from "../../src/protocols/sru/indexes.js";
import type { PROTOCOL_ROUTES } from "../../src/server/reply.js";
import { form, graphql, type Request } from "./client.js";

/** A part of a request that takes a text, and about the longest one that is not refused unread. */
export interface RouteText {
  readonly name: string;
  readonly length: number;
  readonly requestWith: (text: string) => Request;
}

const [IN_ADDRESS, IN_CQL, IN_ARGUMENT, IN_BODY] = [1500, 3500, 9000, 80_000];

function inForm(path: string, usual: Record<string, string>, ...names: string[]): RouteText[] {
  return names.flatMap((name) =>
    [IN_ARGUMENT, IN_BODY].map((length) => ({
      name: `${path} ${name}`,
      length,
      requestWith: (text: string) => form(path, { ...usual, [name]: text }),
    })),
  );
}

function inPath(route: string): RouteText {
  const requestWith = (text: string): Request => ({ path: route + encodeURIComponent(text) });
  return { name: route, length: IN_ADDRESS, requestWith };
}

function inBody(path: string, name: string, around: string, type = "text/xml"): RouteText {
  const [before, after] = around.split("…");
  return {
    name: `${path} ${name}`,
    length: IN_BODY,
    requestWith: (text) => ({
      path,
      body: before + text + after,
      headers: { "content-type": type },
    }),
  };
}

function inHeader(path: string, name: string): RouteText {
  return {
    name: `${path} header ${name}`,
    length: 4000,
    requestWith: (text) => ({
      path,
      headers: { [name]: text.replace(/[^ -~]/g, "?") },
    }),
  };
}

function inJson(field: string, name: string, make: (text: string) => object): RouteText {
  return {
    name: `/reconcile ${name}`,
    length: IN_ARGUMENT,
    requestWith: (text) => form("/reconcile", { [field]: JSON.stringify(make(text)) }),
  };
}

function inCql(parameter: string, start: string): RouteText {
  return {
    name: `/sru ${parameter} ${start}`,
    length: IN_CQL,
    requestWith: (text) => form("/sru", { [parameter]: `${start} "${text}"` }),
  };
}

const SOAP = "<Envelope><Body><searchRetrieveRequest>…</searchRetrieveRequest></Body></Envelope>";
const ONE_INDEX_OF_EACH_KIND = new Map(Object.entries(INDEXES).map(([name, kind]) => [kind, name]));
const MATCHING_PROPERTIES = ["year", "number", "place", "thesaurus", "identifier"];

/** Its type makes a new protocol come here too. */
const BY_ROUTE: Record<(typeof PROTOCOL_ROUTES)[number] | "/graphql" | "/", RouteText[]> = {
  "/": [inPath("/"), inPath("/browse/?"), inHeader("/browse", "accept-encoding")],
  "/graphql": [
    { name: "/graphql query", length: 45_000, requestWith: (text) => graphql(text) },
    {
      name: "/graphql literal",
      length: 45_000,
      requestWith: (text) => graphql(`{ field(text: """${text}""") { field } }`),
    },
    inBody("/graphql", "JSON", '{"query":"{__typename}","variables":{"a":…}}', "application/json"),
    inBody("/graphql", "form", "query={__typename}&…", "application/x-www-form-urlencoded"),
    ...inForm("/graphql", { query: "{__typename}" }, "operationName"),
    ...["accept", "authorization", "origin", "if-none-match", "x-request-id"].map((name) =>
      inHeader("/graphql?query={__typename}", name),
    ),
  ],
  "/reconcile": [
    ...inForm("/reconcile", {}, "queries", "extend"),
    ...["entity", "type", "property"].flatMap((kind) =>
      inForm(`/reconcile/suggest/${kind}`, {}, "prefix"),
    ),
    ...["preview", "flyout"].flatMap((page) => inForm(`/reconcile/${page}`, {}, "id")),
    inJson("queries", "query", (query) => ({ q: { query } })),
    ...MATCHING_PROPERTIES.map((pid) =>
      inJson("queries", pid, (v) => ({ q: { query: "Congress", properties: [{ pid, v }] } })),
    ),
    inJson("extend", "ids", (id) => ({ ids: [id], properties: listProperties("EN") })),
  ],
  "/sru": [
    ...[...ONE_INDEX_OF_EACH_KIND.values()].map((index) => inCql("query", `${index} =`)),
    ...["==", "adj", "any"].map((relation) => inCql("query", `dc.title ${relation}`)),
    inCql("scanClause", "dc.title ="),
    { name: "/sru CQL", length: IN_CQL, requestWith: (query) => form("/sru", { query }) },
    ...inForm("/sru", { query: "congress" }, "version", "startRecord", "recordSchema"),
    inBody("/sru", "SOAP elements", SOAP),
    inBody("/sru", "SOAP text", SOAP.replace("…", "<query>…</query>")),
    inBody("/sru", "form", "query=congress&…"),
    inHeader("/sru", "accept-language"),
  ],
  "/oai": [
    ...inForm("/oai", { verb: "GetRecord", metadataPrefix: "marc21" }, "identifier", "verb"),
    ...inForm("/oai", { verb: "ListRecords", metadataPrefix: "marc21" }, "set", "from"),
    ...inForm("/oai", { verb: "ListRecords" }, "resumptionToken", "metadataPrefix"),
  ],
  "/id": [inPath("/id/"), inPath("/id/au1"), inHeader("/id/au1", "accept")],
  "/label": [inPath("/label/")],
};

export const ROUTE_TEXTS: readonly RouteText[] = Object.values(BY_ROUTE).flat();
