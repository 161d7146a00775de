import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { meetings, TOKEN } from "../support/api.js";
import { postgresPid, run, scratchFolder, startServer } from "../support/command.js";
import { createDatabase, importRecords, openTestPool } from "../support/database.js";
import { authority } from "../support/records.js";
import { create, headingOf, holdUpReads, metric, PATIENTLY, post } from "../support/service.js";

const logOf = ({ stderr }) =>
  stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const childrenOf = (pid) =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g)?.map(Number) ?? [];

async function serveExpo(workers) {
  const { config, url } = await createDatabase();
  const pool = await openTestPool(config);
  await importRecords(pool, ...meetings("Expo"));
  return {
    pool,
    ...(await startServer(["--workers", workers], {
      env: { DATABASE_URL: url, VEDETTE_EDIT_TOKEN: TOKEN },
    })),
  };
}

describe.each(["1", "2"])("with --workers %s", (workers) => {
  test("a list that fails twice over, at once and later, does not end the process", async () => {
    const { url, pool, stop } = await serveExpo(workers);
    await importRecords(pool, authority("long", "111 2#$aFair", `670 ##$a${"a".repeat(10_000)}`));
    const selection = "marc(format: ISO2709) seeAlso { label } works(first: -1) { totalCount }";
    const refused = await post(
      url,
      `{ browse @skip(if: false) { nodes { authority { ${selection} } } } }`,
    );
    expect((await refused.json()).errors).toMatchObject([
      { extensions: { code: "BAD_PAGE_SIZE" } },
    ]);
    expect(await headingOf(url, "au1")).toBe("Expo");
    const { status, stderr } = await stop();
    expect([status, /died|GraphQLError/.test(stderr)]).toEqual([0, false]);
  });

  test("requests are logged under their ids, and counted", async () => {
    const { url, pool, stop } = await serveExpo(workers);
    const responses = await Promise.all(
      ["mine", "not mine!", "3", "4"].map((id) =>
        post(url, "{ __typename }", {}, { "x-request-id": id }),
      ),
    );
    const [given, made] = responses.map(({ headers }) => headers.get("x-request-id"));
    expect([given, made]).toEqual(["mine", expect.stringMatching(/^[\da-f-]{36}$/)]);
    await expect
      .poll(
        () => metric(url, 'vedette_request_duration_seconds_count{route="/graphql",status="200"}'),
        PATIENTLY,
      )
      .toBe(4);
    await pool.query("drop table records cascade");
    await headingOf(url, "au1", { "x-request-id": "doomed" });
    expect(logOf(await stop())).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ requestId: made, method: "POST", path: "/graphql", status: 200 }),
        expect.objectContaining({ requestId: "doomed", msg: "request failed" }),
      ]),
    );
  });

  test("SIGTERM lets the request in hand finish, and takes no new one", async () => {
    const { url, pool, stop } = await serveExpo(workers);
    const letGo = await holdUpReads(pool);
    const answer = headingOf(url, "au1");
    await expect.poll(() => metric(url, "vedette_requests_in_hand"), PATIENTLY).toBe(2);
    const ended = stop("SIGTERM");
    await expect
      .poll(
        () => fetch(`${url}/health`, { signal: AbortSignal.timeout(500) }).catch(() => "refused"),
        PATIENTLY,
      )
      .toBe("refused");
    letGo();
    expect(await answer).toBe("Expo");
    expect((await ended).status).toBe(0);
  });

  test("a reader of the log that falls behind stops nothing, and loses no line", async () => {
    const { url, child, stop } = await serveExpo(workers);
    child.stderr.pause();
    for (let at = 0; at < 200; at++) await (await fetch(`${url}/${"a".repeat(3000)}`)).text();
    child.stderr.resume();
    expect(logOf(await stop())).toHaveLength(200);
  });

  test("a port in use is named", async () => {
    const { port } = new URL((await serveExpo("1")).url);
    const env = { DATABASE_URL: (await createDatabase()).url };
    expect(await run(["serve", "--port", port, "--workers", workers], { env })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });
  });
});

test.runIf(process.platform === "linux")("a worker that dies is replaced", async () => {
  const { url, child } = await serveExpo("2");
  const [victim] = childrenOf(child.pid);
  process.kill(victim, "SIGKILL");
  await expect
    .poll(() => childrenOf(child.pid).filter((pid) => pid !== victim).length, PATIENTLY)
    .toBe(2);
  expect(await headingOf(url, "au1")).toBe("Expo");
});

test.runIf(process.platform === "linux")(
  "every acknowledged edit outlives a kill of the server, then of the database",
  async () => {
    const options = { cwd: scratchFolder(), env: { VEDETTE_EDIT_TOKEN: TOKEN } };
    let server = await startServer([], options);
    const acknowledged = new Map();
    let [sent, isEditing] = [0, true];
    const editors = Array.from({ length: 4 }, async () => {
      while (isEditing) {
        const name = `Fair ${++sent}`;
        const id = await create(server.url, name);
        if (id) acknowledged.set(name, id);
      }
    });
    const moreEdits = () => {
      const goal = acknowledged.size + 30;
      return expect.poll(() => acknowledged.size, PATIENTLY).toBeGreaterThan(goal);
    };
    try {
      await moreEdits();
      await server.stop("SIGKILL");
      server = await startServer([], options);
      await moreEdits();
      const postmaster = postgresPid(options.cwd);
      for (const pid of [postmaster, ...childrenOf(postmaster)]) {
        try {
          process.kill(pid, "SIGKILL");
        } catch {
          // It has ended by itself, on seeing the postmaster go.
        }
      }
      await moreEdits();
      expect(postgresPid(options.cwd)).not.toBe(postmaster);
    } finally {
      isEditing = false;
      await Promise.all(editors);
    }
    for (const [name, id] of acknowledged) expect(await headingOf(server.url, id)).toBe(name);
  },
);

test.each([
  [{ VEDETTE_CORS_ORIGINS: "https://a.example, https://b.example/" }, 'has "https://b.example/"'],
  [{ VEDETTE_LOG_LEVEL: "loud" }, "VEDETTE_LOG_LEVEL must be one of"],
  [{ DATABASE_READ_URL: "replica" }, "DATABASE_READ_URL must look like"],
  [{ DATABASE_READ_URL: "postgres://replica/vedette" }, "DATABASE_URL, its primary, is not"],
])("a bad setting is named: %o", async (env, words) => {
  expect(await run(["serve"], { env, cwd: scratchFolder() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});

test("a stop does not wait for ever on an edit that is held up", async () => {
  const { url, pool, stop } = await serveExpo("1");
  const letGo = await holdUpReads(pool);
  const answer = create(url, "Fair");
  await expect.poll(() => metric(url, "vedette_requests_in_hand"), PATIENTLY).toBe(2);
  const { status } = await stop("SIGTERM");
  letGo();
  expect([status, await answer]).toEqual([0, undefined]);
});
