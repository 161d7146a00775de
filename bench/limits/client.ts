import { Pool } from "undici";

export interface Request {
  readonly path: string;
  readonly body?: string;
  readonly headers?: Readonly<Record<string, string>>;
}

export interface Answer {
  readonly status: number;
  readonly text: string;
  readonly milliseconds: number;
}

export interface Client {
  send(request: Request): Promise<Answer>;
  close(): Promise<void>;
}

export function graphql(query: string, variables?: object, token?: string): Request {
  return {
    path: "/graphql",
    body: JSON.stringify({ query, variables }),
    headers: {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
    },
  };
}

export function form(path: string, fields: Record<string, string>): Request {
  return {
    path,
    body: String(new URLSearchParams(fields)),
    headers: { "content-type": "application/x-www-form-urlencoded" },
  };
}

export function connect(url: string): Client {
  const pool = new Pool(url);
  return {
    async send(request) {
      const started = performance.now();
      const method = request.body === undefined ? "GET" : "POST";
      const { statusCode, body } = await pool.request({ ...request, method });
      const text = await body.text();
      return { status: statusCode, text, milliseconds: performance.now() - started };
    },
    close: () => pool.close(),
  };
}
