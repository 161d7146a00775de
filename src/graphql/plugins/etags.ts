import { hash } from "node:crypto";
import type { VedettePlugin } from "./plugin.js";

/** Lets a cache keep the answer to a GET, and ask each time whether it still holds. */
export function useEtags(): VedettePlugin {
  return {
    async onResponse({ request, response, setResponse, fetchAPI }) {
      const { headers } = response;
      headers.set("vary", "Accept, Authorization, Origin");
      if (request.method !== "GET" || response.status !== 200) return;
      const body = Buffer.from(await response.text());
      const etag = etagOf(body);
      headers.set("etag", etag);
      headers.set(
        "cache-control",
        request.headers.has("authorization") ? "private, no-cache" : "no-cache",
      );
      const isKnown = isEtagAmong(etag, request.headers.get("if-none-match"));
      setResponse(
        new fetchAPI.Response(isKnown ? null : body, { status: isKnown ? 304 : 200, headers }),
      );
    },
  };
}

export function etagOf(body: Buffer): string {
  return `W/"${hash("sha1", body, "base64url")}"`;
}

/** The comparison is weak, because a proxy may drop or add the `W/`. */
export function isEtagAmong(etag: string, ifNoneMatch: string | null | undefined): boolean {
  return ifNoneMatch?.includes(etag.slice("W/".length)) ?? false;
}
