import { type CacheSettings, cacheControlOf, etagOf, isEtagAmong } from "../http/caching.js";
import { acceptsGzip, compress, isWorthCompressing } from "../http/compression.js";
import type { VedettePlugin } from "./plugin.js";

/** Lets a cache keep the answer to a GET, and compresses an answer for a caller who accepts that. */
export function useDelivery(settings: CacheSettings): VedettePlugin {
  // Their errors, such as a timeout or a persisted query that is not known yet, may be gone in a moment.
  const failed = new WeakSet<Request>();
  return {
    onResultProcess({ request, result }) {
      if ("errors" in result && result.errors) failed.add(request);
    },
    async onResponse({ request, response, setResponse, fetchAPI }) {
      const { headers, status } = response;
      headers.set("vary", "Accept, Accept-Encoding, Authorization, Origin");
      const isTagged = request.method === "GET" && status === 200;
      const mayCompress = acceptsGzip(request.headers.get("accept-encoding"));
      if (!isTagged && !mayCompress) return;
      let body = Buffer.from(await response.text());
      if (isTagged) {
        const etag = etagOf(body);
        headers.set("etag", etag);
        headers.set(
          "cache-control",
          cacheControlOf(request.headers.has("authorization"), failed.has(request) ? {} : settings),
        );
        if (isEtagAmong(etag, request.headers.get("if-none-match")))
          return setResponse(new fetchAPI.Response(null, { status: 304, headers }));
      }
      if (mayCompress && isWorthCompressing(body)) {
        body = await compress(body);
        headers.set("content-encoding", "gzip");
        headers.set("content-length", String(body.length));
      }
      setResponse(new fetchAPI.Response(body, { status, headers }));
    },
  };
}
