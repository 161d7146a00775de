import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { run, scratchFolder } from "../support/command.js";
import { createDatabase, importBytes, openTestPool } from "../support/database.js";
import { readAll } from "../support/reading.js";
import { authority, toFile } from "../support/records.js";

async function exporting(content) {
  const { config, url } = await createDatabase();
  await importBytes(await openTestPool(config), content);
  const options = { cwd: scratchFolder(), env: { DATABASE_URL: url } };
  return { cwd: options.cwd, vedette: (...args) => run(["export", ...args], options) };
}

test("every format gives back every record, deleted ones and staff notes too", async () => {
  const samples = readFileSync("samples/meetings.mrk");
  const { vedette } = await exporting(samples);
  for (const format of ["marcxml", "iso2709", "json", "mrk"]) {
    const { status, stdout } = await vedette("--format", format);
    expect([status, (await readAll(stdout)).fields]).toEqual([0, (await readAll(samples)).fields]);
  }
});

test("ISO 2709 comes back byte for byte, even with its data out of directory order", async () => {
  const file = toFile("ISO2709", [
    authority(1, "111 2#$aCongre\u0300s", "999 ##$9local"),
    { ...authority(2, "111 2#$aExpo", "411 2#$aFair"), dataOrder: [0, 1, 3, 2] },
  ]);
  const { cwd, vedette } = await exporting(file);
  expect(await vedette("--format", "iso2709", "--output", "out.mrc")).toMatchObject({
    status: 0,
    stderr: "Wrote 2 records.\n",
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, "out.mrc"), "utf8")]).toEqual([
    ["out.mrc"],
    file,
  ]);
});

test("a record that the format cannot hold is reported, never cut", async () => {
  const { vedette } = await exporting(
    toFile("JSON", [authority(1, `111 2#$a${"x".repeat(10_000)}`), authority(2, "111 2#$aExpo")]),
  );
  const { status, stdout, stderr } = await vedette("--format", "iso2709");
  expect([status, (await readAll(stdout)).records.length]).toEqual([1, 1]);
  expect(stderr).toContain("record 1 is left out: field 111 has 10005 bytes");
  expect(await vedette("--output", "no/such/folder")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Cannot write no/such/folder"),
  });
});

test("a name that ends in .gz is gzipped, and one that suggests another format is warned of", async () => {
  const file = toFile("ISO2709", [authority(1, "111 2#$aExpo")]);
  const { cwd, vedette } = await exporting(file);
  const asked = await vedette("--format", "iso2709", "--output", "out.mrc.gz");
  expect(asked.stderr).toBe("Wrote 1 record.\n");
  expect(gunzipSync(readFileSync(join(cwd, "out.mrc.gz"))).toString()).toBe(file);
  expect((await vedette("--output", "out.MRC.gz")).stderr).toContain("suggests --format iso2709");
  expect((await vedette("--output", "out.json.xml")).stderr).toBe("Wrote 1 record.\n");
});
