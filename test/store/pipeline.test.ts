import { expect, onTestFinished, test } from "vitest";
import { Connections } from "../../src/store/db/connections.js";
import { createDatabase } from "../support/database.js";
import { relayTo } from "../support/network.js";

async function connect() {
  const connections = new Connections((await createDatabase()).config, 2000);
  onTestFinished(() => connections.end());
  return async (text, ...values) =>
    (await connections.query({ text, values, isQuick: true })).rows[0];
}

test("statements share a connection until it is full, and each gets its own answer", async () => {
  const ask = await connect();
  const numbers = Array.from({ length: 40 }, (_, at) => at);
  const rows = await Promise.all(
    numbers.map((at) => ask("select $1::integer as at, pg_backend_pid() as pid", at)),
  );
  expect(rows.map(({ at }) => at)).toEqual(numbers);
  expect(rows.filter(({ pid }) => pid === rows[0].pid)).toHaveLength(16);
});

test.each([
  ["fails", "select 1 / 0", "22012"],
  ["runs out of time", "select pg_sleep(60)", "57014"],
  ["loses the connection", "select pg_terminate_backend(pg_backend_pid()), pg_sleep(1)", "57P01"],
])("a statement that %s takes no other with it", async (_, text, code) => {
  const ask = await connect();
  const all = [text, "select 1 as n", "select 2 as n"].map((one) =>
    ask(one).catch((error) => error.code),
  );
  expect(await Promise.all(all)).toEqual([code, { n: 1 }, { n: 2 }]);
  expect(await ask("select 3 as n")).toEqual({ n: 3 });
});

test("a server that has fallen silent is not asked again", async () => {
  const { config } = await createDatabase();
  const connections = new Connections({ ...config, query_timeout: 1000 }, 60_000);
  onTestFinished(() => connections.end());
  const all = ["select pg_sleep(50)", "select 1"].map((text) =>
    connections.query({ text, isQuick: true }).catch((error) => error.message),
  );
  expect(await Promise.all(all)).toEqual(["Query read timeout", "Query read timeout"]);
});

test("once one connection has gone silent, the very next statements get new ones", async () => {
  const relay = await relayTo((await createDatabase()).config);
  const connections = new Connections({ connectionString: relay.url, query_timeout: 2000 }, 60_000);
  onTestFinished(() => connections.end());
  const ask = (isQuick) =>
    connections.query({ text: "select 1 as n", isQuick }).then(
      ({ rows }) => rows[0].n,
      ({ message }) => message,
    );
  const round = () => Promise.all([ask(true), ask(false), ask(false)]);
  expect(await round()).toEqual([1, 1, 1]);
  relay.failOver();
  expect(await ask(false)).toBe("Query read timeout");
  expect(await round()).toEqual([1, 1, 1]);
});
