import { hash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

export type Headers = Record<string, string>;

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly body?: Buffer;
}

export function textReply(status: number, text: string): Reply {
  return {
    status,
    headers: { "content-type": "text/plain; charset=utf-8" },
    body: Buffer.from(`${text}\n`),
  };
}

export function etagOf(body: Buffer): string {
  return `W/"${hash("sha1", body, "base64url")}"`;
}

/** Leaves out a body that the caller has already, by its ETag. */
export function send(
  request: IncomingMessage,
  response: ServerResponse,
  { status, headers, body }: Reply,
): void {
  const isKnown = headers.etag && request.headers["if-none-match"]?.includes(headers.etag.slice(2));
  if (isKnown) response.writeHead(304, headers).end();
  else {
    if (status !== 204) response.setHeader("content-length", body?.length ?? 0);
    response.writeHead(status, headers).end(body);
  }
}

export function pathOf({ url = "" }: IncomingMessage): string {
  const end = url.indexOf("?");
  return end < 0 ? url : url.slice(0, end);
}
