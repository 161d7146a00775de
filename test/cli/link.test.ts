import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, scratchFolder } from "../support/command.js";
import { createDatabase, importRecords, openTestPool } from "../support/database.js";
import { installed } from "../support/installed.js";
import { authority, record, toFile, toIso2709 } from "../support/records.js";

const book = (number, ...fields) => ({
  leader: "00000nam a2200000 i 4500",
  fields: record(`001 ${number}`, ...fields).fields,
});
const VARIANT = book("000012", "111 2#$aBuoy Days.", '245 10$a=HYPERLINK("x"), été');
const LINKED = book("000012", "111 2#$aForum des bouées.$0(Test)1", '245 10$a=HYPERLINK("x"), été');
const OTHER = book("b2", "245 10$aKnots.");

async function prepare(files) {
  const { config, url } = await createDatabase();
  await importRecords(
    await openTestPool(config),
    authority(1, "111 2#$aForum des bouées", "411 2#$aBuoy Days"),
  );
  const cwd = scratchFolder(files);
  return {
    cwd,
    link: (line) => run(["link", ...line.split(" ")], { cwd, env: { DATABASE_URL: url } }),
    read: (name, encoding) => readFileSync(join(cwd, name), encoding),
  };
}

test("ISO 2709 comes out byte for byte but for the heading, and reports stay text", async () => {
  const damaged = (one) =>
    Buffer.from(
      toIso2709({ ...one, fields: [...one.fields, ...record("500 ##$a~~").fields] })
        .toString()
        .replace("  \x1fa~~", "\x1fa\x1f\x1fab"),
    );
  const wrongLength = Buffer.from(
    toIso2709(OTHER)
      .toString()
      .replace(/^\d{5}/, "99999"),
  );
  const junk = Buffer.from("this is no record\x1e\x1d");
  const { link, read } = await prepare({
    "in.mrc": Buffer.concat([wrongLength, junk, damaged(VARIANT)]),
  });
  const first = await link("in.mrc --output out.mrc --report r.csv --json");
  expect(JSON.parse(first.stdout)).toEqual({
    read: 3,
    changed: 1,
    outcomes: { UNREADABLE: 1, CORRECTED: 1 },
  });
  expect(first.status).toBe(1);
  expect(first.stderr).toMatch(/record 2 .*passed it through/);
  expect(read("out.mrc")).toEqual(Buffer.concat([wrongLength, junk, damaged(LINKED)]));
  const lines = read("r.csv", "utf8").split("\r\n");
  expect(lines[0]).toMatch(/^\ufeff"file","position","record"/);
  expect(lines[2]).toContain(
    `3,"'000012","'=HYPERLINK(""x""), été","111 2#$aBuoy Days.","111 2#$aForum des bouées.$0(Test)1","CORRECTED"`,
  );
  await link("out.mrc --output again.mrc");
  expect(read("again.mrc")).toEqual(read("out.mrc"));
});

test("each format comes back as itself", async () => {
  const aleph = (heading) =>
    `000000007 FMT   L BK\n000000007 LDR   L 00000nam^a2200000^i^4500\n000000007 1112  L ${heading}\n000000007 24510 L $$aKnots.\n`;
  const pairs = [
    ...["MARCXML", "JSON", "MRK"].map((format) =>
      [VARIANT, LINKED].map((one) => toFile(format, [one, OTHER])),
    ),
    [aleph("$$aBuoy Days."), aleph("$$aForum des bouées.$$0(Test)1")],
  ];
  const { cwd, link, read } = await prepare();
  for (const [given, expected] of pairs) {
    writeFileSync(join(cwd, "in"), given);
    expect(await link("in --output out")).toMatchObject({ status: 0, stderr: "" });
    expect(read("out", "utf8")).toBe(expected);
  }
});

const yaz = installed("yaz-marcdump");

test.skipIf(!yaz)("MARC-8 becomes UTF-8 throughout, and yaz reads the result", async () => {
  const accented = book("b3", "245 10$aÎles.".normalize("NFD"));
  const { cwd, link } = await prepare();
  writeFileSync(join(cwd, "in.xml"), toFile("MARCXML", [VARIANT, accented]));
  const marc8 = execFileSync(yaz, "-i marcxml -o marc -f utf8 -t marc8 -l 9=32 in.xml".split(" "), {
    cwd,
  });
  writeFileSync(join(cwd, "in.mrc"), marc8);
  expect((await link("in.mrc --output out.mrc")).stderr).toContain(
    "2 of the records were in another encoding",
  );
  const dump = execFileSync(yaz, ["out.mrc"], { cwd, encoding: "utf8" }).normalize();
  expect(dump).toContain("111 2  $a Forum des bouées. $0 (Test)1");
  expect(dump).toContain("Îles.");
});

test("an input is never overwritten, and a failure leaves nothing behind", async () => {
  const xml = toFile("MARCXML", [VARIANT]);
  const { cwd, link, read } = await prepare({
    "in.xml": xml,
    "cut.xml": xml.replace("</collection>", ""),
    good: "last month's",
  });
  symlinkSync("in.xml", join(cwd, "alias"));
  for (const [line, cause] of [
    ["in.xml --output alias", "would be overwritten"],
    ["in.xml --output good --report ./in.xml", "would be overwritten"],
    ["in.xml --output new --report ./new", "the same file"],
    ["in.xml", "--output"],
    ["in.xml missing --output good --report r.csv", "missing: there is no such file"],
    ["cut.xml --output good", "ends before its closing"],
    ["in.xml --output good --report /dev/full", "Cannot write /dev/full"],
  ]) {
    const { status, stderr } = await link(line);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  }
  expect(readdirSync(cwd).sort()).toEqual(["alias", "cut.xml", "good", "in.xml"]);
  expect([read("good", "utf8"), read("in.xml", "utf8")]).toEqual(["last month's", xml]);
  await link("in.xml --output good --report r.csv --dry-run");
  expect([read("good", "utf8"), read("r.csv", "utf8")]).toEqual([
    "last month's",
    expect.stringContaining("CORRECTED"),
  ]);
});

test("what cannot be converted to another format is set aside", async () => {
  const junk = Buffer.from("this is no record\x1e\x1d");
  const { link, read } = await prepare({ "in.mrc": Buffer.concat([toIso2709(VARIANT), junk]) });
  expect((await link("in.mrc --output out.xml --format marcxml")).status).toBe(1);
  expect(read("out.xml", "utf8")).toContain("Forum des bouées.");
  expect(read("out.xml.aside")).toEqual(junk);
});

test("a file without bibliographic records is warned of", async () => {
  const names = authority(2, "111 2#$aBuoy Days");
  const { link } = await prepare({
    "names.mrc": toFile("ISO2709", [names]),
    "mixed.mrc": toFile("ISO2709", [VARIANT, names]),
  });
  expect(await link("names.mrc mixed.mrc --dry-run")).toMatchObject({
    status: 0,
    stderr: "names.mrc: warning: it has no bibliographic record, so nothing in it was linked\n",
  });
});
