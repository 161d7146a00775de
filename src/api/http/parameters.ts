import { isUtf8 } from "node:buffer";
import type { IncomingMessage } from "node:http";
import type { Parameters } from "../execution/run.js";
import { LIMITS } from "../limits/limits.js";
import type { Headers } from "./reply.js";

/** What is wrong with a request as HTTP, before any GraphQL is read. */
export class BadRequest extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Headers = {},
  ) {
    super(message);
  }
}

export function parametersOfUrl(url: string): Parameters {
  const start = url.indexOf("?");
  return ofForm(start < 0 ? "" : url.slice(start + 1));
}

const BODY_READERS = new Map<string, (body: string) => Parameters>([
  ["application/json", ofJson],
  ["application/graphql+json", ofJson],
  ["application/graphql", (query) => ({ query })],
  ["application/x-www-form-urlencoded", ofForm],
]);

export async function parametersOfBody(request: IncomingMessage): Promise<Parameters> {
  const read = BODY_READERS.get(mediaTypeOf(request));
  if (!read) throw new BadRequest(415, "Send the body with the content type application/json.");
  return read(await bodyOf(request));
}

export function hasJsonBody(request: IncomingMessage): boolean {
  return BODY_READERS.get(mediaTypeOf(request)) === ofJson;
}

function mediaTypeOf({ headers }: IncomingMessage): string {
  const [type = ""] = (headers["content-type"] ?? "").split(/[;,]/, 1);
  return type.trim().toLowerCase();
}

/** Refuses a body by its stated length, or as soon as one sent in chunks has grown too large. */
function bodyOf(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(
        new BadRequest(413, `The body is larger than the limit of ${LIMITS.bodyBytes} bytes.`, {
          connection: "close",
        }),
      );
    if (Number(request.headers["content-length"]) > LIMITS.bodyBytes) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    request
      .on("data", (chunk: Buffer) => {
        size += chunk.length;
        if (size <= LIMITS.bodyBytes) chunks.push(chunk);
        else refuse();
      })
      .on("end", () => {
        const body = Buffer.concat(chunks);
        // Decoded leniently, an edit in another encoding would be saved with its accents lost.
        if (isUtf8(body)) resolve(body.toString().replace(/^\ufeff/, ""));
        else reject(new BadRequest(400, "The body is not in UTF-8."));
      })
      .on("error", () => reject(new BadRequest(400, "The body broke off.")));
  });
}

function ofForm(text: string): Parameters {
  const form = new URLSearchParams(text);
  const json = (name: string): unknown => parseJson(form.get(name) || "null", `"${name}"`);
  return checked({
    query: form.get("query"),
    operationName: form.get("operationName") || null,
    variables: json("variables"),
    extensions: json("extensions"),
  });
}

function ofJson(text: string): Parameters {
  const given = parseJson(text, "The body");
  if (isObject(given)) return checked(given);
  throw new BadRequest(400, 'The body must be one JSON object, with a "query".');
}

function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new BadRequest(400, `${subject} is not JSON: ${(error as Error).message}.`);
  }
}

function checked({
  query,
  operationName,
  variables,
  extensions,
}: Record<string, unknown>): Parameters {
  if (typeof query !== "string") throw mustBe("query", "given, as a string");
  if (operationName != null && typeof operationName !== "string")
    throw mustBe("operationName", "a string");
  if (variables != null && !isObject(variables)) throw mustBe("variables", "an object");
  if (extensions != null && !isObject(extensions)) throw mustBe("extensions", "an object");
  return { query, operationName: operationName ?? undefined, variables: variables ?? undefined };
}

function mustBe(name: string, expected: string): BadRequest {
  return new BadRequest(400, `"${name}" must be ${expected}.`);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
