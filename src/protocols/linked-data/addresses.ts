import anyAscii from "any-ascii";
import Negotiator from "negotiator";
import type { Phrase } from "../../languages/phrase.js";
import { phrase } from "../../languages/phrase.js";
import type { OutputFormat } from "../../marc/write.js";
import { listSuccessors } from "../../operations/authorities/links.js";
import { writeMarc } from "../../operations/authorities/marc.js";
import type { Authority } from "../../operations/authorities/records.js";
import { findAuthority } from "../../operations/authorities/records.js";
import { resolveHeadings } from "../../operations/search/resolve.js";
import { formatAuthorityId, uriOf } from "../../operations/session/ids.js";
import type { Session } from "../../operations/session/session.js";
import { isDeleted } from "../../rules/records/authority.js";
import type { Protocol, ProtocolReply, ProtocolRequest } from "../exchange.js";
import { displayOfRecord, plainReply } from "../exchange.js";
import { element, elementWith, htmlReply, withoutForbidden } from "../markup.js";
import { forExchange } from "../record-xml.js";
import { describeRecord } from "./describe.js";
import type { RdfWriter } from "./graph.js";
import { JSON_LD, TURTLE } from "./graph.js";

interface Representation {
  /** The first is the one that a redirect uses. */
  readonly suffixes: readonly string[];
  /** The first is the one that is sent. */
  readonly types: readonly string[];
  /** Undefined for the page, which the browse screen has. */
  readonly write?: (session: Session, authority: Authority) => string | Promise<string>;
}

function inRdf({ write, frame: [opening, , closing] }: RdfWriter): Representation["write"] {
  return async (session, authority) =>
    opening + write(await describeRecord(session, authority)) + closing;
}

function inMarc(format: OutputFormat): Representation["write"] {
  return (session, authority) =>
    writeMarc(session, format === "MARCXML" ? forExchange(authority) : authority.record, format);
}

/** The first is for a client that accepts anything. */
const REPRESENTATIONS: readonly Representation[] = [
  { suffixes: [".html"], types: ["text/html", "application/xhtml+xml"] },
  {
    suffixes: [".ttl"],
    types: ["text/turtle", "application/x-turtle", "text/n3"],
    write: inRdf(TURTLE),
  },
  {
    suffixes: [".jsonld", ".json"],
    types: ["application/ld+json", "application/json"],
    write: inRdf(JSON_LD),
  },
  {
    suffixes: [".marcxml.xml", ".xml", ".marcxml"],
    types: ["application/marcxml+xml", "application/marc+xml", "application/xml", "text/xml"],
    write: inMarc("MARCXML"),
  },
  { suffixes: [".mrc"], types: ["application/marc"], write: inMarc("ISO2709") },
  { suffixes: [".mrk"], types: ["text/x-marc-mnemonic"], write: inMarc("MRK") },
];

const CHOICES = REPRESENTATIONS.map(({ suffixes, types }) => `${suffixes[0]} (${types[0]})`).join(
  ", ",
);

/** `/id/ID`: a record's stable address. */
export const recordAddress: Protocol = async (session, request) => {
  const [, id = "", suffix = ""] = /^\/([^./]*)(.*?)\/?$/.exec(request.path) ?? [];
  const authority = await findAuthority(session, id);
  if (!authority)
    return plainReply(
      404,
      `There is no such record. An address ends like /id/${formatAuthorityId(12)}.`,
    );
  const chosen = suffix
    ? REPRESENTATIONS.find(({ suffixes }) => suffixes.includes(suffix))
    : negotiate(request);
  if (!chosen) return plainReply(suffix ? 404 : 406, `A record comes as ${CHOICES}.`);
  const { baseUrl } = session;
  const successors = await listSuccessors(session, authority);
  const [survivor, another] = successors;
  if (survivor && !another)
    return redirect(301, uriOf(baseUrl, survivor.id) + suffix, headersOf(session, survivor));
  const headers = headersOf(session, authority);
  const isGone = isDeleted(authority.record);
  if (!chosen.write) {
    if (!isGone) return redirect(303, `${baseUrl}/browse?meeting=${id}`, headers);
    const page = listPage(
      session,
      request,
      410,
      displayOfRecord(authority),
      successors.length > 0 ? SPLIT : GONE,
      successors,
    );
    return { ...page, headers: { ...page.headers, ...headers } };
  }
  if (!suffix && !isGone)
    return redirect(303, uriOf(baseUrl, authority.id) + chosen.suffixes[0], headers);
  return {
    status: isGone ? 410 : 200,
    type: chosen.types[0] ?? "",
    body: await chosen.write(session, authority),
    headers,
  };
};

function negotiate({ accept }: ProtocolRequest): Representation | undefined {
  const type = new Negotiator({
    headers: {
      accept: accept?.replace(/;\s*(?:charset|profile)=(?:"[^"]*"|[^,;]*)/gi, "") || undefined,
    },
  }).mediaType(REPRESENTATIONS.flatMap(({ types }) => types));
  return REPRESENTATIONS.find(({ types }) => types.includes(type ?? ""));
}

/** `/label/HEADING`: the way from any of a record's names to its address. */
export const labelAddress: Protocol = async (session, request) => {
  const label = decoded(request.path.slice(1));
  if (label === undefined) return plainReply(400, "The heading must be percent-encoded UTF-8.");
  const [resolution] = await resolveHeadings(session, [label]);
  const found = resolution?.found.map(({ authority }) => authority) ?? [];
  const [only, another] = found;
  if (!only) return plainReply(404, "No record has this name.");
  if (another) return listPage(session, request, 300, label, SEVERAL, found);
  return redirect(302, uriOf(session.baseUrl, only.id), headersOf(session, only));
};

const GONE = phrase("deleted");
const SPLIT = phrase("deletedUseInstead");
const SEVERAL = phrase("severalRecords");

function listPage(
  { baseUrl }: Session,
  { language }: ProtocolRequest,
  status: number,
  title: string,
  lead: Phrase,
  records: readonly Authority[],
): ProtocolReply {
  const links = records.map((one) =>
    element("p", elementWith("a", { href: uriOf(baseUrl, one.id) }, displayOfRecord(one))),
  );
  return htmlReply(status, language, title, [
    element("h1", title),
    element("p", lead[language]),
    links,
  ]);
}

/** Longer than this, a header may be more than a proxy takes. */
const MAX_LABEL = 300;

// A header holds only ASCII safely, so the plain label has a likeness of any other letter.
function headersOf({ baseUrl }: Session, authority: Authority): Record<string, string> {
  const label = withoutForbidden(displayOfRecord(authority).slice(0, MAX_LABEL));
  return {
    "x-uri": uriOf(baseUrl, authority.id),
    "x-preflabel": anyAscii(label).replace(/[^ -~]/g, "?"),
    "x-preflabel-encoded": encodeURIComponent(label),
  };
}

function redirect(
  status: number,
  location: string,
  headers: Record<string, string>,
): ProtocolReply {
  return { ...plainReply(status, location), headers: { ...headers, location } };
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
