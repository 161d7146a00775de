import { onTestFinished } from "vitest";
import { startService } from "../../src/server/service.js";
import { serve, TOKEN } from "./api.js";

/** The whole HTTP service on a loopback port, in this process. */
export async function serveOverHttp(records, settings = {}) {
  const api = await serve(...records);
  const { url, close } = await startService({
    host: "127.0.0.1",
    port: 0,
    primary: api.config,
    settings: { editToken: TOKEN, logLevel: "silent", ...settings },
  });
  onTestFinished(close);
  return { ...api, url };
}

export function post(url, query, variables, headers = {}) {
  return fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify({ query, variables }),
  });
}

export const AS_EDITOR = { authorization: `Bearer ${TOKEN}` };

/** The new record's id, if the server acknowledged it. */
export async function create(url, name) {
  const query =
    "mutation ($marc: String) { authorityCreate(input: { marc: $marc }) { authority { id } } }";
  const answer = await post(url, query, { marc: `111 2#$a${name}` }, AS_EDITOR)
    .then((response) => response.json())
    .catch(() => {});
  return answer?.data?.authorityCreate?.authority?.id;
}

export async function headingOf(url, id, headers) {
  const response = await post(
    url,
    `{ authority(id: "${id}") { heading { display } } }`,
    {},
    headers,
  );
  const { data, errors } = await response.json();
  return errors?.[0].extensions.code ?? data.authority?.heading.display;
}

/** Holds up every read of a record until the returned function is called. */
export async function holdUpReads(pool) {
  const holder = await pool.connect();
  await holder.query("begin; lock table records");
  return () => holder.release(true);
}

export async function metric(url, name) {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length));
}

export const PATIENTLY = { timeout: 60_000, interval: 50 };
