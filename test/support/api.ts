import { readFileSync } from "node:fs";
import { pino } from "pino";
import { expect } from "vitest";
import { createApp } from "../../src/api/app.js";
import { importBytes, importRecords, openTestPool } from "./database.js";
import { authority } from "./records.js";

/** The API over a database of its own that holds `records`. */
export async function serve(...records) {
  const pool = await openTestPool();
  if (records.length > 0) await importRecords(pool, ...records);
  const log = [];
  const app = createApp(pool, pino({}, { write: (line) => log.push(JSON.parse(line)) }));

  async function request(query, variables) {
    const response = await app.fetch("http://localhost/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  }
  async function ask(query, variables) {
    const { data, errors } = await request(query, variables);
    expect(errors).toBeUndefined();
    return data;
  }
  async function find(identifier, selection) {
    const query = `query ($identifier: String!) { found: authorityByIdentifier(identifier: $identifier) { ${selection} } }`;
    return (await ask(query, { identifier })).found;
  }
  async function refusal(query, variables) {
    const { errors = [] } = await request(query, variables);
    return errors.map(({ extensions, message }) => `${extensions?.code}: ${message}`).join("\n");
  }
  return {
    pool,
    app,
    log,
    request,
    ask,
    find,
    refusal,
    load: (...more) => importRecords(pool, ...more),
  };
}

export async function serveSamples() {
  const api = await serve();
  await importBytes(api.pool, readFileSync("samples/meetings.mrk"));
  return api;
}

export const meetings = (...names) => names.map((name, at) => authority(at, `111 2#$a${name}`));
