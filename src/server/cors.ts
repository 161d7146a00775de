import type { IncomingMessage, ServerResponse } from "node:http";

const USUAL_HEADERS = "content-type, if-none-match, x-request-id, authorization";

/**
 * Any page may read, with any headers, unless origins are named. Only a page of a named origin may
 * send the token or credentials: https://fetch.spec.whatwg.org/#http-cors-protocol
 */
export function allowOrigin(
  { method, headers }: IncomingMessage,
  response: ServerResponse,
  namedOrigins: readonly string[] | undefined,
): void {
  const { origin } = headers;
  if (origin === undefined || (namedOrigins && !namedOrigins.includes(origin))) return;
  response.setHeader("access-control-allow-origin", origin);
  if (namedOrigins) response.setHeader("access-control-allow-credentials", "true");
  if (method !== "OPTIONS") {
    response.setHeader("access-control-expose-headers", "etag, retry-after, x-request-id");
    return;
  }
  const asked = (headers["access-control-request-headers"] ?? USUAL_HEADERS).toLowerCase();
  const allowed = (asked.match(/[^\s,]+/g) ?? []).filter(
    (name) => namedOrigins || (name !== "authorization" && name !== "*"),
  );
  response.setHeader("access-control-allow-methods", "GET, POST");
  response.setHeader("access-control-allow-headers", allowed.join(", "));
  response.setHeader("access-control-max-age", "600");
}
