import { expect, test } from "vitest";
import { run, scratchFolder } from "../support/command.js";
import { createDatabase } from "../support/database.js";
import { authority, toMarcXml } from "../support/records.js";

test("lists the batches, previews an undo, carries it out, and names what it leaves", async () => {
  const cwd = scratchFolder({
    "first.xml": toMarcXml([authority(1, "111 2#$aFog Days")]),
    "wrong.xml": toMarcXml([1, 2, 3].map((at) => authority(at, `111 2#$aWrong ${at}`))),
    "later.xml": toMarcXml([authority(3, "111 2#$aRain Fair")]),
  });
  const env = { DATABASE_URL: (await createDatabase()).url };
  const vedette = (...args) => run(args, { cwd, env });
  const headings = async () =>
    (await vedette("export", "--format", "mrk")).stdout.match(/(?<=\$a).*/g);
  for (const file of ["first.xml", "wrong.xml", "later.xml"]) await vedette("import", file);

  expect((await vedette("undo")).stdout).toMatch(
    /^ba3 .*\nba2 .* UTC {2}import of wrong.xml: 2 created, 1 updated\nba1 .*\n$/,
  );
  const preview = await vedette("undo", "2", "--dry-run");
  expect(preview.stdout).toContain("Records: 1 taken out, 1 restored, 1 left.");
  expect(preview.stderr).toBe("3 (Rain Fair) is left as it is: it has changed since.\n");
  expect(await headings()).toEqual(["Wrong 1", "Wrong 2", "Rain Fair"]);

  const done = await vedette("undo", "ba2", "--json");
  expect(done.status).toBe(1);
  expect(JSON.parse(done.stdout)).toEqual({
    removed: 1,
    restored: 1,
    left: 1,
    batch: "ba4",
    leftRecords: [{ controlNumber: "3", caption: "Rain Fair", reason: "CHANGED" }],
  });
  expect(await headings()).toEqual(["Fog Days", "Rain Fair"]);
  expect(JSON.parse((await vedette("undo", "--json")).stdout).batches).toMatchObject([
    { id: "ba4", kind: "UNDO", undoes: "ba2" },
    { id: "ba3" },
    { id: "ba2", fileName: "wrong.xml", undoneBy: "ba4" },
    { id: "ba1" },
  ]);
  expect(await vedette("undo", "ba4")).toMatchObject({ status: 0 });
  expect(await vedette("undo", "ba4")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("already as they were"),
  });
  expect(await vedette("undo", "wrong.xml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no batch "wrong.xml"'),
  });
});
