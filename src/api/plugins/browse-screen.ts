import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Plugin } from "graphql-yoga";

const BUILT = new URL("../../../dist/web/", import.meta.url);

const FILES = [
  ["/browse", "browse.html", "text/html"],
  ["/browse.js", "browse.js", "text/javascript"],
  ["/browse.css", "browse.css", "text/css"],
  ["/browse.svg", "browse.svg", "image/svg+xml"],
] as const;

/** Relative, so that they hold behind a proxy that adds a path. */
const REDIRECTS = new Map([
  ["/", "browse"],
  ["/browse/", "../browse"],
]);

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
  "base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

export function useBrowseScreen(): Plugin {
  const files = new Map(
    FILES.map(([path, name, type]) => {
      const plain = readFileSync(new URL(name, BUILT));
      const headers = {
        "content-type": `${type}; charset=utf-8`,
        "content-security-policy": POLICY,
        "x-content-type-options": "nosniff",
        "cache-control": "no-cache",
        vary: "accept-encoding",
        etag: `W/"${hash("sha1", plain, "base64url")}"`,
      };
      return [path as string, { plain, gzipped: gzipSync(plain), headers }];
    }),
  );
  return {
    onRequest({ request, url, fetchAPI: { Response }, endResponse }) {
      if (request.method !== "GET" && request.method !== "HEAD") return;
      const target = REDIRECTS.get(url.pathname);
      if (target)
        return endResponse(
          new Response(null, { status: 302, headers: { location: target + url.search } }),
        );
      const file = files.get(url.pathname);
      if (!file) return;
      const { plain, gzipped, headers } = file;
      if (request.headers.get("if-none-match") === headers.etag) {
        endResponse(new Response(null, { status: 304, headers }));
      } else if (/\bgzip\b(?!;q=0(?![.\d]))/.test(request.headers.get("accept-encoding") ?? "")) {
        endResponse(new Response(gzipped, { headers: { ...headers, "content-encoding": "gzip" } }));
      } else {
        endResponse(new Response(plain, { headers }));
      }
    },
  };
}
