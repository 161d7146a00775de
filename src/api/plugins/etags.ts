import { hash } from "node:crypto";
import type { Plugin } from "graphql-yoga";

/** Lets a client or a cache ask whether the answer to a GET query has changed. */
export function useEtags(): Plugin {
  return {
    onResponse({ request, response, fetchAPI: { Response }, setResponse }) {
      const { status, headers } = response;
      const isAnswer =
        status === 200 && /^application\/.*json/.test(headers.get("content-type") ?? "");
      if (request.method !== "GET" || !isAnswer) return undefined;
      return response.text().then((text) => {
        const body = Buffer.from(text);
        const tag = `"${hash("sha1", body, "base64url")}"`;
        headers.set("etag", `W/${tag}`);
        headers.set(
          "cache-control",
          request.headers.has("authorization") ? "private, no-cache" : "no-cache",
        );
        headers.set("vary", "Accept, Authorization, Origin");
        const isKnown = request.headers.get("if-none-match")?.includes(tag);
        if (isKnown) headers.delete("content-length");
        setResponse(new Response(isKnown ? null : body, { status: isKnown ? 304 : 200, headers }));
      });
    },
  };
}
