import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, chownSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, scratchFolder, startServer } from "../support/command.js";
import { installed } from "../support/installed.js";
import { freePort, relayTo } from "../support/network.js";
import { startPrimary } from "../support/postgres.js";

const [OPENSSL, PSQL] = [installed("openssl"), installed("psql")];

/** A server on a TCP port that takes only TLS, with a certificate of its own for "localhost". */
async function startTlsServer() {
  const server = await startPrimary();
  await server.ask("alter role vedette password 'p#s+s?'");
  await server.stop();
  const [folder, port] = [scratchFolder(), await freePort()];
  const certify = (key, certificate) =>
    execFileSync(
      OPENSSL,
      [
        ..."req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost".split(" "),
        "-keyout",
        key,
        "-out",
        certificate,
      ],
      { stdio: "ignore" },
    );
  const [key, own, other] = [
    join(server.cluster, "server.key"),
    join(server.cluster, "server.crt"),
    join(folder, "other.crt"),
  ];
  certify(key, own);
  certify(join(folder, "other.key"), other);
  const { uid, gid } = statSync(server.cluster);
  chownSync(key, uid, gid);
  chmodSync(key, 0o600);
  writeFileSync(
    join(server.cluster, "pg_hba.conf"),
    "local all all trust\nhostssl all all 127.0.0.1/32 scram-sha-256\n",
  );
  await server.start({ ssl: "on", listen_addresses: "127.0.0.1", port });
  return { port, own, other };
}

test.skipIf(!OPENSSL || !PSQL)(
  "a URL connects where psql does, and says when it checks less than the whole certificate",
  async () => {
    const { port, own, other } = await startTlsServer();
    const urlOf = (host, query) => `postgres://vedette:p#s+s?@${host}:${port}/postgres?${query}`;
    await run(["reindex"], { env: { DATABASE_URL: urlOf("localhost", "") } });
    const cases = [
      ["localhost", "", 0, /^There are no/],
      ["localhost", "sslmode=prefer", 0, /certificate is not checked/],
      ["localhost", "sslmode=require", 0, /certificate is not checked/],
      ["localhost", `sslmode=verify-full&sslrootcert=${own}`, 0, /^There are no/],
      ["127.0.0.1", `sslrootcert=${own}&sslmode=verify-ca`, 0, /host name .* is not checked/],
      ["127.0.0.1", `sslmode=verify-full&sslrootcert=${own}`, 2, /does not match/],
      ["localhost", `sslmode=require&sslrootcert=${other}`, 2, /self-signed/],
      ["localhost", "sslmode=verify-full", 2, /self-signed.*sslrootcert/],
      ["localhost", "sslmode=disable", 2, /no encryption/],
    ];
    for (const [host, query, status, message] of cases) {
      const url = urlOf(host, query);
      const ours = await run(["editor", "list"], { env: { DATABASE_URL: url } });
      const theirs = spawnSync(PSQL, [url, "-c", "select"], { env: { PATH: process.env.PATH } });
      expect([query, ours.status, theirs.status, ours.stderr]).toEqual([
        query,
        status,
        status,
        expect.stringMatching(message),
      ]);
    }
    const passfile = join(scratchFolder(), "passwords");
    writeFileSync(passfile, "*:*:*:vedette:p#s+s?\n", { mode: 0o600 });
    for (const [query, status, message] of [
      ["password=p%23s+s%3F", 0, /^There are no/],
      [`passfile=${passfile}`, 0, /^There are no/],
      ["password=wrong", 2, /Check the user and the password/],
      ["", 2, /wants a password/],
    ]) {
      const url = `postgres://vedette@:${port}/postgres?host=localhost&${query}`;
      const ours = await run(["editor", "list"], { env: { DATABASE_URL: url } });
      const theirs = spawnSync(PSQL, ["-w", url, "-c", "select"], {
        env: { PATH: process.env.PATH },
      });
      expect([query, ours.status, theirs.status, ours.stderr]).toEqual([
        query,
        status,
        status,
        expect.stringMatching(message),
      ]);
    }
    const env = { DATABASE_URL: urlOf("127.0.0.1", `sslmode=verify-ca&sslrootcert=${own}`) };
    expect(await (await startServer(["--workers", "2"], { env })).names()).toEqual([]);
  },
);

test("without TLS on the server, only a mode that allows it connects", async () => {
  const { cluster } = await startPrimary();
  const { url } = await relayTo({ host: cluster, user: "vedette", database: "postgres" });
  const reindex = (query) => run(["reindex"], { env: { DATABASE_URL: url + query } });
  expect(await reindex("")).toMatchObject({ status: 0, stderr: "" });
  for (const [query, name] of [
    ["?sslmod=verify-full", "sslmod"],
    ["?connect_timeout=5&target_session_attrs=standby", "target_session_attrs"],
    ["?sslmode=disable&channel_binding=require", "channel_binding"],
  ])
    expect(await reindex(query)).toMatchObject({
      status: 0,
      stderr: `vedette: warning: DATABASE_URL: the parameter ${name} has no effect.\n`,
    });
  expect(await reindex("?sslmode=prefer")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("not encrypted"),
  });
  expect(await reindex("?sslmode=require")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("does not support SSL"),
  });
});

test.each([
  ["postgres://me:hunter2/x@127.0.0.1/db", "%2F"],
  ["postgres://me:12/hunter2@127.0.0.1/db", "%2F"],
  ["postgres://me:hunter2@127.0.0.1:port/db", "must look like"],
  ["postgres://me:hunter2@127.0.0.1:1,127.0.0.1:2/db", "several hosts"],
  ["postgres://me:hunter2@127.0.0.1:1/db?sslmode=requird", "sslmode"],
  ["postgres://me:hunter2@127.0.0.1:1/db?sslrootcert=/no/root.crt", "/no/root.crt"],
])("%s gets one line, without its password", async (url, cause) => {
  const { status, stderr } = await run(["export"], { env: { DATABASE_URL: url } });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^vedette: DATABASE_URL .*\n$/)]);
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain("hunter2");
});
