import { readFileSync } from "node:fs";
import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import { LIMITS } from "../../src/operations/session/limits.js";
import { listen } from "../../src/server/listen.js";
import { createRoutes } from "../../src/server/routes.js";
import { Reader } from "../../src/store/db/reader.js";
import { createDatabase, importBytes, importRecords, openTestPool } from "./database.js";
import { authority } from "./records.js";

export const TOKEN = "a-token-for-tests-only";

/** The routes alone, on a loopback port. */
export async function serveApp(databases, settings = {}, log = []) {
  const logger = pino({}, { write: (line) => log.push(JSON.parse(line)) });
  const { url, close } = await listen(createRoutes(databases, logger, settings), "127.0.0.1", 0);
  onTestFinished(close);
  return url;
}

/** The API over a database of its own that holds `records`. */
export async function serve(...records) {
  const { config } = await createDatabase();
  const pool = await openTestPool(config);
  const reader = new Reader({
    primary: config,
    statementMilliseconds: LIMITS.statementMilliseconds,
  });
  onTestFinished(() => reader.end());
  if (records.length > 0) await importRecords(pool, ...records);
  const log = [];
  const url = await serveApp({ primary: pool, reader }, { editToken: TOKEN }, log);
  const headers = { "content-type": "application/json" };

  async function request(query, variables) {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers,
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
    config,
    pool,
    reader,
    url,
    log,
    headers,
    request,
    ask,
    find,
    refusal,
    load: (...more) => importRecords(pool, ...more),
  };
}

export async function serveSamples() {
  const api = await serve();
  for (const name of ["meetings", "proceedings"])
    await importBytes(api.pool, readFileSync(`samples/${name}.mrk`));
  return api;
}

export const meetings = (...names) => names.map((name, at) => authority(at, `111 2#$a${name}`));

/** Signs in, and adds `change("Create", input)` for the mutations. */
export function asEditor(api) {
  api.headers.authorization = `Bearer ${TOKEN}`;
  async function change(name, input) {
    const { result } = await api.ask(
      `mutation ($input: Authority${name}Input!) { result: authority${name}(input: $input) {
        authority { id version controlNumber marc(format: MRK) }
        userErrors { code place message other { id } }
        warnings { code place }
        batch { id }
      } }`,
      { input },
    );
    const lines = result.authority?.marc.trim().split("\n") ?? [];
    return {
      ...result.authority,
      ...result,
      lines,
      fields: lines
        .filter((line) => !/^=(LDR|00.|040)/.test(line))
        .map((line) => line.slice(1).replace("  ", " ").replaceAll("\\", "#")),
      refusals: result.userErrors.map(({ code, place }) => `${code} ${place}`),
    };
  }
  async function undo(id, dryRun) {
    const { batchUndo } = await api.ask(
      `mutation ($input: BatchUndoInput!) { batchUndo(input: $input) {
        batch { id } removed restored left leftRecords { controlNumber reason }
        userErrors { code } warnings { code other { id } }
      } }`,
      { input: { id, dryRun } },
    );
    return batchUndo;
  }
  return { ...api, change, undo, idOf: async (number) => (await api.find(number, "id")).id };
}
