import type { CORSOptions } from "graphql-yoga";

const READING_HEADERS = ["content-type", "if-none-match", "x-request-id"];

/** Any page may read, unless origins are named. Only a page of a named origin may send the token. */
export function corsFor(request: Request, origins: readonly string[] | undefined): CORSOptions {
  const origin = request.headers.get("origin");
  if (origin === null || (origins && !origins.includes(origin))) return false;
  return {
    origin: "*",
    credentials: false,
    methods: ["GET", "POST"],
    allowedHeaders: origins ? [...READING_HEADERS, "authorization"] : READING_HEADERS,
    exposedHeaders: ["etag", "retry-after", "x-request-id"],
    maxAge: 600,
  };
}
