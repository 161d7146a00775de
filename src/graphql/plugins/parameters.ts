import { isUtf8 } from "node:buffer";
import type { IncomingMessage } from "node:http";
import type { GraphQLError } from "graphql";
import type { GraphQLParams } from "graphql-yoga";
import { isObject } from "../../marc/json/is-object.js";
import { OperationError } from "../../operations/session/errors.js";
import { parseForm, parseJson } from "../../operations/session/request-text.js";
import { badRequest, requestError } from "../errors.js";
import { QUERY_LIMITS } from "../limits/limits.js";
import type { VedettePlugin } from "./plugin.js";

const BODY_READERS = new Map<string, (body: string) => GraphQLParams>([
  ["application/json", ofJson],
  ["application/graphql+json", ofJson],
  ["application/graphql", (query) => ({ query })],
  ["application/x-www-form-urlencoded", ofForm],
]);

/**
 * Reads the parameters of a request. Yoga's own readers take a body of any size, replace bytes that are
 * not UTF-8, answer 500 to broken `variables` in an address, and refuse a parameter that they do not know.
 */
export function useParameters(): VedettePlugin {
  return {
    onRequestParse({ serverContext: { req: request }, setRequestParser }) {
      if (request.method === "GET") {
        const [, search = ""] = /\?(.*)/s.exec(request.url ?? "") ?? [];
        return setRequestParser(() => parsed(ofForm, search));
      }
      if (request.method !== "POST")
        throw badRequest("Send a GET or a POST.", { status: 405, headers: { allow: "GET, POST" } });
      const read = BODY_READERS.get(mediaTypeOf(request.headers["content-type"]));
      if (!read)
        throw badRequest("Send the body with the content type application/json.", { status: 415 });
      setRequestParser(async () => parsed(read, await readBody(request)));
    },
  };
}

export function isJsonType(contentType: string | null): boolean {
  return BODY_READERS.get(mediaTypeOf(contentType)) === ofJson;
}

function mediaTypeOf(contentType: string | null | undefined): string {
  const [type = ""] = (contentType ?? "").split(/[;,]/, 1);
  return type.trim().toLowerCase();
}

/** Refuses a body by its stated length, or as soon as one sent in chunks has grown too large. */
export function readBody(request: IncomingMessage): Promise<string> {
  const limit = QUERY_LIMITS.bodyBytes;
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(
        requestError("BODY_TOO_LARGE", `The body is larger than the limit of ${limit} bytes.`, {
          status: 413,
          headers: { connection: "close" },
        }),
      );
    if (Number(request.headers["content-length"]) > limit) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    request
      .on("data", (chunk: Buffer) => {
        size += chunk.length;
        if (size <= limit) chunks.push(chunk);
        else refuse();
      })
      .on("end", () => {
        const body = Buffer.concat(chunks);
        // Decoded leniently, an edit in another encoding would be saved with its accents lost.
        if (isUtf8(body)) resolve(body.toString().replace(/^\ufeff/, ""));
        else reject(badRequest("The body is not in UTF-8."));
      })
      .on("error", () => reject(badRequest("The body broke off.")));
  });
}

function ofForm(text: string): GraphQLParams {
  const form = parseForm(text);
  const json = (name: string): unknown => parseJson(form.get(name) || "null", `"${name}"`);
  return checked({
    // A copy, because a slice that a cache keeps would keep the whole body.
    query: structuredClone(form.get("query")),
    operationName: form.get("operationName") || null,
    variables: json("variables"),
    extensions: json("extensions"),
  });
}

function ofJson(text: string): GraphQLParams {
  const given = parseJson(text, "The body");
  if (isObject(given)) return checked(given);
  throw badRequest('The body must be one JSON object, with a "query".');
}

/** What cannot be parsed is no GraphQL request at all. */
function parsed(read: (text: string) => GraphQLParams, text: string): GraphQLParams {
  try {
    return read(text);
  } catch (error) {
    throw error instanceof OperationError ? badRequest(error.message) : error;
  }
}

function checked(given: Record<string, unknown>): GraphQLParams {
  const { query, operationName, variables, extensions } = given;
  const isPersisted = query == null && isObject(extensions) && "persistedQuery" in extensions;
  if (typeof query !== "string" && !isPersisted) throw mustBe("query", "given, as a string");
  if (operationName != null && typeof operationName !== "string")
    throw mustBe("operationName", "a string");
  if (variables != null && !isObject(variables)) throw mustBe("variables", "an object");
  if (extensions != null && !isObject(extensions)) throw mustBe("extensions", "an object");
  return {
    query: typeof query === "string" ? query : undefined,
    operationName: operationName ?? undefined,
    variables: variables ?? undefined,
    extensions: extensions ?? undefined,
  };
}

function mustBe(name: string, expected: string): GraphQLError {
  return badRequest(`"${name}" must be ${expected}.`);
}
