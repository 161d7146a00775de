import type { IncomingMessage } from "node:http";
import type { Headers } from "./reply.js";

const READING_HEADERS = "content-type, if-none-match, x-request-id";

/** Any page may read, unless origins are named. Only a page of a named origin may send the token. */
export function corsHeaders(
  { method, headers: { origin } }: IncomingMessage,
  origins: readonly string[] | undefined,
): Headers | undefined {
  if (origin === undefined || (origins && !origins.includes(origin))) return undefined;
  const allowed = { "access-control-allow-origin": origin };
  if (method !== "OPTIONS")
    return { ...allowed, "access-control-expose-headers": "etag, retry-after, x-request-id" };
  return {
    ...allowed,
    "access-control-allow-methods": "GET, POST",
    "access-control-allow-headers": origins ? `${READING_HEADERS}, authorization` : READING_HEADERS,
    "access-control-max-age": "600",
  };
}
