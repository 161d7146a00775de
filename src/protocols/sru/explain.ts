import type { Authority } from "../../operations/authorities/records.js";
import { MAX_PAGE_SIZE } from "../../operations/paging/page.js";
import { element, elementWith, type Markup } from "../markup.js";
import { dublinCoreOf, marcXmlOf } from "../record-xml.js";
import { INDEXES, isScannable } from "./indexes.js";

const CONTEXT_SETS = {
  cql: "info:srw/cql-context-set/1/cql-v1.2",
  bath: "http://zing.z3950.org/cql/bath/2.0/",
  dc: "info:srw/cql-context-set/1/dc-v1.1",
  rec: "info:srw/cql-context-set/2/rec-1.1",
};

export const EXPLAIN_NAMESPACE = "http://explain.z3950.org/dtd/2.0/";
export const DEFAULT_RECORDS = 10;

interface RecordSchema {
  readonly identifier: string;
  /** The first is the one that Explain gives. */
  readonly names: readonly string[];
  readonly title: string;
  readonly write: (authority: Authority, baseUrl: string) => Markup;
}

export const RECORD_SCHEMAS: readonly RecordSchema[] = [
  {
    identifier: "info:srw/schema/1/marcxml-v1.1",
    names: ["marcxml", "marc21", "marc21-xml", "usmarc", "marc", "http://www.loc.gov/marc21/slim"],
    title: "MARCXML",
    write: marcXmlOf,
  },
  {
    identifier: "info:srw/schema/1/dc-v1.1",
    names: ["dc"],
    title: "Dublin Core",
    write: (authority, baseUrl) =>
      dublinCoreOf(authority, baseUrl, "srw_dc:dc", {
        "xmlns:srw_dc": "info:srw/schema/1/dc-schema",
      }),
  },
];

export function explainRecord(baseUrl: string, version: string): Markup {
  const { protocol, hostname, port, pathname } = new URL(`${baseUrl}/sru`);
  const transport = protocol.slice(0, -1);
  const indexes = Object.entries(INDEXES).map(([index, kind]) => {
    const [set, name] = index.split(".");
    const attributes = { search: "true", scan: String(isScannable(kind)), sort: "false" };
    return elementWith(
      "index",
      attributes,
      element("title", index),
      element("map", elementWith("name", { set }, name)),
    );
  });
  return elementWith(
    "explain",
    { xmlns: EXPLAIN_NAMESPACE },
    elementWith(
      "serverInfo",
      { protocol: "SRU", version, transport, method: "GET POST SOAP" },
      element("host", hostname),
      element("port", port || (transport === "https" ? 443 : 80)),
      element("database", pathname.slice(1)),
    ),
    element("databaseInfo", element("title", "Vedette: meeting names")),
    element(
      "indexInfo",
      Object.entries(CONTEXT_SETS).map(([name, identifier]) =>
        elementWith("set", { name, identifier }),
      ),
      indexes,
    ),
    element(
      "schemaInfo",
      RECORD_SCHEMAS.map(({ identifier, names: [name], title }) =>
        elementWith(
          "schema",
          { identifier, name, retrieve: "true", sort: "false" },
          element("title", title),
        ),
      ),
    ),
    element(
      "configInfo",
      elementWith("default", { type: "numberOfRecords" }, DEFAULT_RECORDS),
      elementWith("default", { type: "retrieveSchema" }, "marcxml"),
      elementWith("setting", { type: "maximumRecords" }, MAX_PAGE_SIZE),
      elementWith("setting", { type: "maximumTerms" }, MAX_PAGE_SIZE),
    ),
  );
}
