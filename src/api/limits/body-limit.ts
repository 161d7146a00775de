import type { Plugin } from "graphql-yoga";
import { requestError } from "../errors.js";
import { LIMITS } from "./limits.js";

/** Refuses a body by its stated length, or as soon as one sent in chunks has grown too large. */
export function useBodyLimit(): Plugin {
  return {
    onRequestParse({ request, requestParser, setRequestParser, fetchAPI }) {
      if (request.method !== "POST" || !requestParser) return;
      const stated = request.headers.get("content-length");
      if (stated !== null) return checkSize(Number(stated));
      setRequestParser(async ({ url, method, headers, body }) => {
        const chunks: Uint8Array[] = [];
        let size = 0;
        const reader = body?.getReader();
        for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
          size += part.value.length;
          checkSize(size);
          chunks.push(Buffer.from(part.value));
        }
        return requestParser(
          new fetchAPI.Request(url, { method, headers, body: Buffer.concat(chunks) }),
        );
      });
    },
  };
}

function checkSize(bytes: number): void {
  if (bytes <= LIMITS.bodyBytes) return;
  throw requestError(
    "BODY_TOO_LARGE",
    `The body is larger than the limit of ${LIMITS.bodyBytes} bytes.`,
    {
      status: 413,
      headers: { connection: "close" },
    },
  );
}
