import { displayOf } from "../../operations/authorities/listed-names.js";
import type { BrowseEntry } from "../../operations/browse.js";
import { browse } from "../../operations/browse.js";
import { MAX_PAGE_SIZE } from "../../operations/paging/page.js";
import { retrieve } from "../../operations/search/retrieve.js";
import type { Session } from "../../operations/session/session.js";
import type { Protocol } from "../exchange.js";
import type { Content } from "../markup.js";
import { element, elementWith, type Markup, xmlReply } from "../markup.js";
import { parseCql } from "./cql.js";
import { Diagnostic } from "./diagnostic.js";
import { DEFAULT_RECORDS, EXPLAIN_NAMESPACE, explainRecord, RECORD_SCHEMAS } from "./explain.js";
import { conditionOf, isScannable, kindOfIndex, unescaped } from "./indexes.js";
import { inEnvelope, readSoap, soapFault } from "./soap.js";

const VERSIONS = ["1.1", "1.2", "2.0"];
const OPERATIONS = { searchRetrieve, scan, explain };
type OperationName = keyof typeof OPERATIONS;

interface Call {
  readonly session: Session;
  readonly version: string;
  readonly parameter: (name: string) => string | undefined;
}

/** SRU 1.1, 1.2 and 2.0: https://www.loc.gov/standards/sru/ */
export const sru: Protocol = async (session, { parameters, body }) => {
  if (!body) return xmlReply(await respond(session, parameters));
  const soap = await readSoap(session, body);
  if (typeof soap === "string") return soapFault(soap);
  return xmlReply(inEnvelope(await respond(session, soap.parameters), soap.namespace));
};

async function respond(session: Session, parameters: URLSearchParams): Promise<Markup> {
  const parameter = (name: string): string | undefined => parameters.get(name) || undefined;
  // Version 2.0 has neither parameter, and tells the operation by the others.
  const implied = parameters.has("query")
    ? "searchRetrieve"
    : parameters.has("scanClause")
      ? "scan"
      : "explain";
  const asked = parameter("operation") ?? implied;
  const askedVersion =
    parameter("version") ?? (parameter("operation") || implied === "explain" ? "1.2" : "2.0");
  const operation = Object.hasOwn(OPERATIONS, asked) ? (asked as OperationName) : "explain";
  const version = VERSIONS.includes(askedVersion)
    ? askedVersion
    : askedVersion > "2"
      ? "2.0"
      : "1.2";
  const call = { session, version, parameter };
  let content: Content;
  try {
    if (version !== askedVersion) throw new Diagnostic(5, "2.0");
    if (operation !== asked) throw new Diagnostic(4, asked);
    content = await OPERATIONS[operation](call);
  } catch (error) {
    if (!(error instanceof Diagnostic)) throw error;
    const required = {
      searchRetrieve: element("zs:numberOfRecords", 0),
      scan: undefined,
      explain: explainIn(call, "xml"),
    };
    content = [required[operation], diagnosticsOf(error, version)];
  }
  const namespace =
    version === "2.0" ? `${OASIS}${operation === "scan" ? "scan" : "sruResponse"}` : SRW;
  return elementWith(
    `zs:${operation}Response`,
    { "xmlns:zs": namespace },
    element("zs:version", version),
    content,
  );
}

const SRW = "http://www.loc.gov/zing/srw/";
const OASIS = "http://docs.oasis-open.org/ns/search-ws/";

function diagnosticsOf({ number, details, message }: Diagnostic, version: string): Markup {
  const diagnostic = elementWith(
    "diag:diagnostic",
    { "xmlns:diag": version === "2.0" ? `${OASIS}diagnostic` : `${SRW}diagnostic/` },
    element("diag:uri", `info:srw/diagnostic/1/${number}`),
    element("diag:details", details),
    element("diag:message", message),
  );
  return element("zs:diagnostics", diagnostic);
}

async function searchRetrieve(call: Call): Promise<Content> {
  const { session, parameter } = call;
  const condition = conditionOf(parseCql(requiredIn(call, "query")), session.baseUrl);
  const start = numberIn(call, "startRecord", 1, 1);
  const size = Math.min(numberIn(call, "maximumRecords", DEFAULT_RECORDS, 0), MAX_PAGE_SIZE);
  const wanted = parameter("recordSchema") ?? "marcxml";
  const schema = RECORD_SCHEMAS.find(
    ({ identifier, names }) => identifier === wanted || names.includes(wanted.toLowerCase()),
  );
  if (!schema) throw new Diagnostic(66, wanted);
  if (parameter("sortKeys")) throw new Diagnostic(80, "sortKeys");
  if (parameter("recordXPath")) throw new Diagnostic(72, "recordXPath");
  const escaping = escapingIn(call);
  const { total, authorities } = await retrieve(session, condition, start - 1, size);
  const next = start + authorities.length;
  const records = authorities.map((authority, at) =>
    recordOf(call, {
      schema: schema.identifier,
      escaping,
      data: schema.write(authority, session.baseUrl),
      position: start + at,
    }),
  );
  return [
    element("zs:numberOfRecords", total),
    records.length > 0 && element("zs:records", records),
    records.length > 0 && next <= total && element("zs:nextRecordPosition", next),
    start > Math.max(total, 1) &&
      size > 0 &&
      diagnosticsOf(new Diagnostic(61, String(start)), call.version),
  ];
}

const DEFAULT_TERMS = 20;

async function scan(call: Call): Promise<Content> {
  const clause = parseCql(requiredIn(call, "scanClause"));
  if ("operator" in clause) throw new Diagnostic(10, "a scan takes one clause");
  if (!isScannable(kindOfIndex(clause.index))) throw new Diagnostic(16, clause.index);
  if (/^(?:[<>]|within|encloses)/.test(clause.relation)) throw new Diagnostic(19, clause.relation);
  const size = Math.min(numberIn(call, "maximumTerms", DEFAULT_TERMS, 1), MAX_PAGE_SIZE);
  const position = numberIn(call, "responsePosition", 1, 0);
  if (position > size + 1) throw new Diagnostic(120, String(position));
  // Several records may share a name, so more entries are read than there are terms to give.
  const list = { from: unescaped(clause.term), kinds: ["AUTHORIZED", "SEE"] as const };
  const [earlier, later] = await Promise.all([
    position > 1 ? browse(call.session, { ...list, last: MAX_PAGE_SIZE }) : undefined,
    browse(call.session, { ...list, first: MAX_PAGE_SIZE }),
  ]);
  const terms = [
    ...termsIn(earlier?.nodes ?? []).slice(1 - position),
    ...termsIn(later.nodes.filter(({ isMatch }) => position > 0 || !isMatch)),
  ];
  return terms.length > 0 && element("zs:terms", terms.slice(0, size));
}

function termsIn(entries: readonly BrowseEntry[]): Markup[] {
  const terms = new Map<string, { display: string; ids: Set<number> }>();
  for (const entry of entries) {
    const term = terms.get(entry.filingKey) ?? { display: displayOf(entry, "--"), ids: new Set() };
    terms.set(entry.filingKey, { ...term, ids: term.ids.add(entry.authorityId) });
  }
  return [...terms.values()].map(({ display, ids }) =>
    element(
      "zs:term",
      element("zs:value", display),
      element("zs:numberOfRecords", ids.size),
      element("zs:displayTerm", display),
    ),
  );
}

async function explain(call: Call): Promise<Content> {
  return explainIn(call, escapingIn(call));
}

function explainIn(call: Call, escaping: string): Markup {
  return recordOf(call, {
    schema: EXPLAIN_NAMESPACE,
    escaping,
    data: explainRecord(call.session.baseUrl, call.version),
  });
}

function recordOf(
  { version }: Call,
  record: { schema: string; escaping: string; data: Markup; position?: number },
): Markup {
  const { schema, escaping, data, position } = record;
  return element(
    "zs:record",
    element("zs:recordSchema", schema),
    element(version === "2.0" ? "zs:recordXMLEscaping" : "zs:recordPacking", escaping),
    element("zs:recordData", escaping === "string" ? data.source : data),
    position !== undefined && element("zs:recordPosition", position),
  );
}

function escapingIn({ version, parameter }: Call): string {
  const escaping = parameter(version === "2.0" ? "recordXMLEscaping" : "recordPacking") ?? "xml";
  if (escaping !== "xml" && escaping !== "string") throw new Diagnostic(71, escaping);
  return escaping;
}

function requiredIn({ parameter }: Call, name: string): string {
  const value = parameter(name);
  if (value === undefined) throw new Diagnostic(7, name);
  return value;
}

function numberIn({ parameter }: Call, name: string, usual: number, least: number): number {
  const text = parameter(name)?.trim() ?? String(usual);
  if (!/^\d+$/.test(text) || Number(text) < least) throw new Diagnostic(6, name);
  return Math.min(Number(text), 2 ** 31 - 1);
}
