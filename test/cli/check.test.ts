import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { run, scratchFolder } from "../support/command.js";
import { authority, toMarcXml, withLeader } from "../support/records.js";

const book = (number, field) => withLeader(authority(number, field), 6, "a");
const FILES = {
  "warning.xml": toMarcXml([book(1, "111 2#$aExpo"), book(2, "245 00$aTitle")]),
  "error.xml": toMarcXml([book(3, "611 27$aExpo")]),
};

test("reports like a linter, without a database", async () => {
  const cwd = scratchFolder(FILES);
  expect(await run(["check", "warning.xml"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^warning.xml: record 1 \(line 2\): 1: 111 \$a: warning CLOSING_MARK: .*\nChecked 1 of 2 records: 0 errors, 1 warning.\n$/,
    ),
  });
  expect(await run(["check", "gone.xml"], { cwd })).toMatchObject({ status: 2 });
  expect(readdirSync(cwd)).toEqual(["error.xml", "warning.xml"]);
});

test("reports as JSON, in French, and exits with 1 for an error", async () => {
  const { status, stdout } = await run(
    ["check", "--json", "--language", "fr", "error.xml", "warning.xml"],
    { cwd: scratchFolder(FILES) },
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    read: 3,
    checked: 2,
    errors: 1,
    warnings: 1,
    problems: [
      {
        file: "error.xml",
        record: 1,
        line: 2,
        controlNumber: "3",
        code: "SOURCE_MISSING",
        severity: "ERROR",
        tag: "611",
        subfield: "2",
        message: expect.stringContaining("Ajoutez $2"),
      },
      { file: "warning.xml" },
    ],
  });
});
