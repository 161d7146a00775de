import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, scratchFolder } from "../support/command.js";
import { createDatabase } from "../support/database.js";
import { installed } from "../support/installed.js";
import { authority, toIso2709, toMarcXml } from "../support/records.js";

const ZIP = installed("zip");

async function prepare() {
  const { url } = await createDatabase();
  const cwd = scratchFolder({
    "a.marcxml": toMarcXml([authority(1, "111 2#$aBuoy Forum")]),
    "b.mrc": toIso2709(authority(2, "111 2#$aTide Days")),
    "License.txt": "Use it freely.",
    "._a.marcxml": "\0\x05",
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
  });
  return {
    cwd,
    zip: (line) => execFileSync(ZIP, ["-q", ...line.split(" ")], { cwd }),
    load: (name) => run(["import", name], { cwd, env: { DATABASE_URL: url } }),
  };
}

test.skipIf(!ZIP)(
  "every MARC file in a ZIP archive is imported, and its documents are named",
  async () => {
    const { zip, load } = await prepare();
    zip("-fz names.zip License.txt ._a.marcxml b.mrc a.marcxml");
    expect(await load("names.zip")).toEqual({
      status: 0,
      stdout: "Read 2 records: 2 created.\n",
      stderr: "names.zip: passed over License.txt, which is a document\n",
    });
  },
);

test.skipIf(!ZIP)("an archive that cannot be trusted loads nothing, and says why", async () => {
  const { cwd, zip, load } = await prepare();
  zip("-0 plain.zip a.marcxml");
  zip("-P secret locked.zip a.marcxml");
  zip("empty.zip License.txt");
  zip("-0 sheet.zip mimetype");
  const plain = readFileSync(join(cwd, "plain.zip"), "latin1");
  writeFileSync(join(cwd, "flipped.zip"), plain.replace("Buoy", "Bouy"), "latin1");
  writeFileSync(join(cwd, "cut.zip"), plain.slice(0, -40), "latin1");
  for (const [name, cause] of Object.entries({
    flipped: "wrong checksum",
    cut: "cut off or damaged",
    locked: "needs a password",
    empty: "holds no MARC file",
    sheet: "this is a spreadsheet",
  })) {
    const { status, stdout, stderr } = await load(`${name}.zip`);
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(cause)]);
  }
});
