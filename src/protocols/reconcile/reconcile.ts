import type { Language } from "../../languages/languages.js";
import { phrase } from "../../languages/phrase.js";
import { isObject } from "../../marc/json/is-object.js";
import { loadAuthority } from "../../operations/authorities/records.js";
import { MAX_PAGE_SIZE } from "../../operations/paging/page.js";
import { suggest } from "../../operations/search/suggest.js";
import { findByTypedIdentifier } from "../../operations/search/typed-identifier.js";
import { OperationError } from "../../operations/session/errors.js";
import { checkArguments, LIMITS } from "../../operations/session/limits.js";
import { parseJson } from "../../operations/session/request-text.js";
import type { Session } from "../../operations/session/session.js";
import { renewed } from "../../operations/session/session.js";
import { fold } from "../../rules/text/fold.js";
import type { Protocol, ProtocolReply, ProtocolRequest } from "../exchange.js";
import { describe, entityOf, flyout, MEETING_TYPE, meetingType, preview } from "./entities.js";
import { extend, listProperties } from "./properties.js";
import { answerQueries } from "./queries.js";

/** Reconciliation API 0.2: https://www.w3.org/community/reports/reconciliation/CG-FINAL-specs-0.2-20230410/ */
export const reconcile: Protocol = async (session, request) => {
  const { path, parameters, language } = request;
  const id = parameters.get("id") ?? "";
  checkArguments({ id, prefix: parameters.get("prefix") });
  switch (path.replace(/\/$/, "")) {
    case "":
      return answerRoot(session, request);
    case "/preview":
      return preview(session, id, language);
    case "/flyout":
      return jsonReply({ id, html: await flyout(session, id, language) });
    case "/suggest/entity":
      return jsonReply({ result: await suggestEntities(session, request) });
    case "/suggest/type":
      return jsonReply({ result: startingWith(request, [meetingType(language)]) });
    case "/suggest/property":
      return jsonReply({ result: startingWith(request, listProperties(language)) });
    case "/properties": {
      const limit = countIn(parameters.get("limit")) || undefined;
      return jsonReply({
        type: MEETING_TYPE,
        limit,
        properties: listProperties(language, "EXTENDING").slice(0, limit),
      });
    }
    default:
      return jsonReply(
        { error: "There is no such service. The manifest at /reconcile lists them." },
        404,
      );
  }
};

async function answerRoot(
  session: Session,
  { parameters, body, language }: ProtocolRequest,
): Promise<ProtocolReply> {
  const [queries, extension] = [parameters.get("queries"), parameters.get("extend")];
  if (queries === null && extension === null) {
    if (body)
      return jsonReply(
        { error: 'Send a form with the field "queries" or "extend", as version 0.2 asks.' },
        400,
      );
    return jsonReply(manifest(session.baseUrl, language));
  }
  const given = readObject(session, queries === null ? "extend" : "queries", queries ?? extension);
  if (given instanceof OperationError) return jsonReply({ error: given.message }, 400);
  if (queries === null) return jsonReply(await extend(session, given, language));
  if (Object.keys(given).length > LIMITS.listItems)
    return jsonReply({ error: `A batch may have ${LIMITS.listItems} queries at most.` }, 413);
  return jsonReply(await answerQueries(session, given, language));
}

function readObject(
  session: Session,
  name: string,
  text: string | null,
): Record<string, unknown> | OperationError {
  try {
    const given = parseJson(text ?? "", `"${name}"`);
    // The JSON has been paid for as it came, but its escapes hide what normalization will make of it.
    renewed(session).budget.spendText(given);
    if (isObject(given)) return given;
    return new OperationError("BAD_INPUT", `"${name}" must be a JSON object.`);
  } catch (error) {
    if (error instanceof OperationError) return error;
    throw error;
  }
}

function manifest(baseUrl: string, language: Language): object {
  const url = `${baseUrl}/reconcile`;
  const service = (path: string): object => ({ service_url: url, service_path: path });
  return {
    versions: ["0.2"],
    name: phrase("serviceName")[language],
    identifierSpace: `${baseUrl}/id/`,
    schemaSpace: `${url}/properties`,
    defaultTypes: [meetingType(language)],
    batchSize: LIMITS.listItems,
    view: { url: `${baseUrl}/id/{{id}}` },
    preview: { url: `${url}/preview?id={{id}}`, width: 400, height: 160 },
    suggest: {
      entity: {
        ...service("/suggest/entity"),
        flyout_service_url: url,
        flyout_service_path: `/flyout?id=$\{id}`,
      },
      type: service("/suggest/type"),
      property: service("/suggest/property"),
    },
    extend: { propose_properties: service("/properties"), property_settings: [] },
  };
}

const SUGGESTIONS = 10;

async function suggestEntities(
  session: Session,
  { parameters, language }: ProtocolRequest,
): Promise<object[]> {
  const [prefix, skipped] = [parameters.get("prefix") ?? "", countIn(parameters.get("cursor"))];
  const [numbered, matches] = await Promise.all([
    findByTypedIdentifier(session, prefix, {}),
    suggest(session, { prefix, first: Math.min(skipped + SUGGESTIONS, MAX_PAGE_SIZE) }),
  ]);
  const ids = [
    ...new Set([...numbered, ...matches.map(({ authority }) => authority)].map(({ id }) => id)),
  ];
  const authorities = await Promise.all(
    ids.slice(skipped, skipped + SUGGESTIONS).map((id) => loadAuthority(session, id)),
  );
  return authorities.map((authority) => ({
    ...entityOf(authority),
    description: describe(authority),
    notable: [meetingType(language)],
  }));
}

function startingWith(
  { parameters }: ProtocolRequest,
  items: readonly { id: string; name: string }[],
): object[] {
  const prefix = fold(parameters.get("prefix")?.trim() ?? "");
  return items
    .filter(({ id, name }) => ` ${fold(`${id} ${name}`)}`.includes(` ${prefix}`))
    .slice(countIn(parameters.get("cursor")));
}

function countIn(text: string | null): number {
  return /^\d{1,6}$/.test(text ?? "") ? Number(text) : 0;
}

function jsonReply(content: object, status = 200): ProtocolReply {
  return { status, type: "application/json", body: JSON.stringify(content) };
}
