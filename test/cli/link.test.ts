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
    load: (name) => run(["import", name], { cwd, env: { DATABASE_URL: url } }),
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
  symlinkSync(".", join(cwd, "here"));
  for (const [line, cause] of [
    ["in.xml --output alias", "would be overwritten"],
    ["in.xml --output good --report ./in.xml", "would be overwritten"],
    ["in.xml --output new --report ./new", "the same file"],
    ["in.xml --output new --report new.aside", "the same file"],
    ["in.xml --output new --report here/new", "the same file"],
    ["in.xml", "--output"],
    ["in.xml missing --output good --report r.csv", "missing: there is no such file"],
    ["cut.xml --output good", "ends before its closing"],
    ["in.xml --output good --report /dev/full", "Cannot write /dev/full"],
  ]) {
    const { status, stderr } = await link(line);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  }
  expect(readdirSync(cwd).sort()).toEqual(["alias", "cut.xml", "good", "here", "in.xml"]);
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

test("--changed-only writes the records that changed, and reports all the same", async () => {
  const junk = Buffer.from("this is no record\x1e\x1d");
  const unknown = book("b3", "111 2#$aZither Days.");
  const { link, read, cwd } = await prepare({
    "in.mrc": Buffer.concat([...[OTHER, VARIANT, LINKED, unknown].map(toIso2709), junk]),
  });
  const { stdout } = await link("in.mrc --output out.mrc --changed-only --json");
  expect(JSON.parse(stdout).outcomes).toEqual({
    CORRECTED: 1,
    IN_ORDER: 1,
    NOT_FOUND: 1,
    UNREADABLE: 1,
  });
  expect(read("out.mrc")).toEqual(toIso2709(LINKED));
  expect(readdirSync(cwd).sort()).toEqual(["in.mrc", "out.mrc"]);
});

test("two fields that become equal become one, and the rest keeps its bytes", async () => {
  const { link, read, load } = await prepare({
    "in.mrc": toIso2709(book(1, "711 2#$aForum des bouées.", "711 2#$aBuoy Days.", "900 ##$aLast")),
    "case.mrk": readFileSync("test/cases/linking/duplicates.mrk"),
  });
  await link("in.mrc --output out.mrc --report r.csv");
  expect(read("out.mrc")).toEqual(
    toIso2709(book(1, "711 2#$aForum des bouées.$0(Test)1", "900 ##$aLast")),
  );
  expect(read("r.csv", "utf8")).toContain('"711 2#$aBuoy Days.","","DUPLICATE"');
  await load("case.mrk");
  await link("case.mrk --output out.mrk");
  expect(read("out.mrk", "utf8").match(/^=711.*/gm)).toEqual([
    "=711  2\\$aCanal Locks Forum.$0(XX-T)c1",
  ]);
});

test("a number that no 003 accounts for stands alone, with a warning that names --source", async () => {
  const { link, load } = await prepare({
    "in.mrk": readFileSync("test/cases/linking/agency-from-040.mrk"),
  });
  await load("in.mrk");
  expect((await link("in.mrk --output out.mrk")).stderr).toContain("--source");
  expect((await link("out.mrk --output again.mrk")).stderr).toBe("");
});

test.each(["MARCXML", "JSON"])(
  "%s that is cut off in a record gives a file that reads well, and the rest is set aside",
  async (format) => {
    const whole = toFile(format, [VARIANT, OTHER]);
    const { link, read, cwd } = await prepare({
      cut: whole.slice(0, whole.indexOf("Knots")),
      whole,
    });
    expect((await link("cut --output out")).status).toBe(1);
    expect(read("out", "utf8")).toBe(toFile(format, [LINKED]));
    expect(read("out.aside", "utf8")).toContain("b2");

    await link("whole --output out --dry-run");
    expect(readdirSync(cwd)).toContain("out.aside");
    await link("whole --output out");
    expect(readdirSync(cwd)).not.toContain("out.aside");
  },
);

test.each(["MARCXML", "JSON", "MRK"])(
  "a record of over 4 MiB in %s is passed through",
  async (format) => {
    const huge = book("huge", ...Array(600).fill(`500 ##$a${"long ".repeat(1800)}note`));
    const { link, read } = await prepare({ in: toFile(format, [OTHER, huge, VARIANT]) });
    const { status, stderr } = await link("in --output out");
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/record 2 .*4 MiB; passed it through/),
    ]);
    const [output, expected] = [read("out", "utf8"), toFile(format, [OTHER, huge, LINKED])];
    expect(output.replace(/\s/g, "") === expected.replace(/\s/g, "")).toBe(true);
  },
);

test("the ending of the output chooses its format, or is warned of where the input is MARCXML", async () => {
  const { link, read } = await prepare({
    "in.mrc": toIso2709(VARIANT),
    "in.xml": toFile("MARCXML", [VARIANT]),
  });
  expect((await link("in.mrc --output out.mrk")).stderr).toBe("");
  expect(read("out.mrk", "utf8")).toMatch(/^=LDR/);
  expect((await link("in.xml --output out.mrc")).stderr).toContain("this will be MARCXML");
  expect(read("out.mrc", "utf8")).toBe(toFile("MARCXML", [LINKED]));
  expect((await link("in.mrc --output out.csv")).stderr).toContain("this will be MARC");
});
