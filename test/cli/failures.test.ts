import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { openSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serverPid } from "../../src/store/embedded/postmaster.js";
import { MAIN, run, scratchFolder, start, startServer } from "../support/command.js";
import { createDatabase } from "../support/database.js";
import { startPrimary } from "../support/postgres.js";
import { authority, toMarcXml } from "../support/records.js";

const FILES = { "in.xml": toMarcXml([authority(1, "111 2#$aExpo")]), "good.xml": "last month's" };

test("a command that only reads creates no database, and spoils no file", async () => {
  const cwd = scratchFolder(FILES);
  for (const line of [
    "export --output good.xml",
    "audit",
    "editor list",
    "editor withdraw Ana",
    "link in.xml --output good.xml",
    "sync",
  ]) {
    const { status, stderr } = await run([...line.split(" "), "--data", "typo"], { cwd });
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining(`no database in ${join(cwd, "typo")}`),
    ]);
  }
  expect((await run(["import", "in.xml", "--dry-run"], { cwd })).stdout).toContain("1 created");
  expect((await run(["import", "in.xml", "--data", ""], { cwd })).status).toBe(2);
  expect(await run(["import", "typo.xml"], { cwd })).toMatchObject({
    status: 2,
    stderr: "vedette: There is no such file as typo.xml.\n",
  });
  const notMarc = await run(["import", "-", "--dry-run", "--rejects", "good.xml"], {
    cwd,
    input: "%PDF-1.7",
  });
  expect(notMarc.status).toBe(2);
  expect(readdirSync(cwd).sort()).toEqual(["good.xml", "in.xml"]);
  expect(readFileSync(join(cwd, "good.xml"), "utf8")).toBe(FILES["good.xml"]);
});

test.skipIf(process.platform !== "linux")("a failed write is one line and status 2", async () => {
  const { url } = await createDatabase();
  const cwd = scratchFolder({ ...FILES, "bad.mrc": "no record\x1e\x1d" });
  const options = { cwd, env: { DATABASE_URL: url }, encoding: "utf8" };
  const intoFullDisk = (line) =>
    spawnSync(process.execPath, [MAIN, ...line.split(" ")], {
      ...options,
      stdio: ["ignore", openSync("/dev/full", "w"), "pipe"],
      timeout: 60_000,
      killSignal: "SIGKILL",
    });
  for (const line of [
    "import in.xml",
    "export",
    "audit --json",
    "check in.xml",
    "--help",
    "serve --port 0",
  ]) {
    const { status, stderr } = intoFullDisk(line);
    expect([line, status, stderr]).toEqual([
      line,
      2,
      expect.stringMatching(/^vedette: Cannot write to standard output: ENOSPC.*\n$/),
    ]);
  }
  expect(intoFullDisk("editor add Ana").status).toBe(2);
  expect((await run(["editor", "list"], options)).stdout).toContain("Ana: token withdrawn");
  for (const line of [
    "export --output /dev/full",
    "export --output in.xml/a",
    "import bad.mrc --rejects /dev/full",
  ]) {
    const { status, stderr } = await run(line.split(" "), options);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/vedette: Cannot write \S+ E.*\n$/),
    ]);
  }
});

test("a file that cannot be reached is not called missing", async () => {
  const cwd = scratchFolder();
  symlinkSync("loop", join(cwd, "loop"));
  const { status, stderr } = await run(["import", "loop"], {
    cwd,
    env: { DATABASE_URL: (await createDatabase("template template0")).url },
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/ELOOP|symbolic links/)]);
});

test("Ctrl-C ends a command whose server does not answer", async () => {
  const silent = createServer((socket) => socket.on("error", () => {}).resume()).listen(
    0,
    "127.0.0.1",
  );
  await once(silent, "listening");
  onTestFinished(() => void silent.close());
  const command = start(["export"], {
    env: { DATABASE_URL: `postgres://me@127.0.0.1:${silent.address().port}/db` },
  });
  await once(silent, "connection");
  expect((await command.stop()).status).toBe(130);
});

test("the embedded server is not misled by another PostgreSQL's process id, or by PG variables", async () => {
  const [cwd, other] = [scratchFolder(FILES), await startPrimary()];
  await run(["import", "in.xml"], { cwd });
  for (const name of ["postmaster.pid", ".s.PGSQL.5432.lock"])
    writeFileSync(join(cwd, ".vedette/postgres", name), `${serverPid(other.cluster)}\n`);
  const env = {
    PGOPTIONS: "-c search_path=elsewhere",
    PGSSLNEGOTIATION: "direct",
    PGREPLICATION: "true",
  };
  const server = await startServer(["--workers", "2"], { cwd, env });
  expect(await server.names()).toEqual(["Expo"]);
  expect((await fetch(`${server.url}/health`)).headers.get("keep-alive")).toBe("timeout=75");
  await server.stop();
  expect(await other.ask("select")).toHaveLength(1);
});

test("Compose passes on every setting that the commands read", () => {
  const settings = new Set(readFileSync("src/cli/settings.ts", "utf8").match(/VEDETTE_\w+/g));
  expect(new Set(readFileSync("docker-compose.yml", "utf8").match(/VEDETTE_\w+/g))).toEqual(
    settings,
  );
});
