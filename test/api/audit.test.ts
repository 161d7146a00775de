import { expect, test } from "vitest";
import { asEditor, serve } from "../support/api.js";
import { run, scratchFolder } from "../support/command.js";
import { createDatabase, importRecords, openTestPool } from "../support/database.js";
import { authority, deleted, record } from "../support/records.js";

const RECORDS = [
  authority("a", "111 2#$aExpo", "511 2#$wa$aFair"),
  authority("b", "111 2#$aEXPO."),
  record("001 c", "003 Other", "111 2#$aExpo"),
  authority(
    "d",
    "111 2#$aFair",
    "411 2#$aExpo",
    "510 2#$aBody",
    "511 2#$aNowhere",
    "511 2#$aGone",
    "511 2#$wa$aExpo$0(Test)a",
  ),
  deleted(authority("e", "111 2#$aGone")),
  authority("f", "111 2#$aThere", "511 2#$wa$aBack", "511 2#$wb$aBack"),
  authority("g", "111 2#$aBack", "511 2#$wa$aThere", "511 2#$wb$aThere"),
];

test("finds conflicts and faulty links, page by page", async () => {
  const { ask } = asEditor(await serve(...RECORDS));
  const found = [];
  for (let page = { hasNextPage: true }; page.hasNextPage; ) {
    const { audit } = await ask(
      `query ($after: String) { audit(first: 2, after: $after) {
        nodes { kind field authority { controlNumber } other { controlNumber } } pageInfo { hasNextPage endCursor } } }`,
      { after: page.endCursor },
    );
    found.push(
      ...audit.nodes.map(({ kind, field, authority: one, other }) => [
        one.controlNumber,
        field,
        kind,
        other?.controlNumber,
      ]),
    );
    page = audit.pageInfo;
  }
  expect(found).toEqual([
    ["b", "111 2#$aEXPO.", "HEADING_CONFLICT", "a"],
    ["d", "411 2#$aExpo", "VARIANT_CONFLICT", "a"],
    ["d", "511 2#$aNowhere", "LINK_TO_NOTHING", undefined],
    ["d", "511 2#$aGone", "LINK_TO_DELETED", "e"],
    ["d", "511 2#$wa$aExpo$0(Test)a", "CONTRADICTORY_LINKS", "a"],
  ]);
});

test("a variant that repeats its own heading is to be removed, not linked", async () => {
  const { ask } = asEditor(await serve(authority("a", "111 2#$aExpo", "411 2#$aEXPO.")));
  const { audit } = await ask("{ audit { nodes { kind message } } }");
  expect(audit.nodes).toEqual([
    { kind: "VARIANT_CONFLICT", message: expect.stringMatching(/own heading.*Remove it\.$/) },
  ]);
});

test("vedette audit prints the same, and a short token is refused at start", async () => {
  const { config, url } = await createDatabase();
  await importRecords(await openTestPool(config), ...RECORDS);
  const options = {
    cwd: scratchFolder(),
    env: { DATABASE_URL: url, VEDETTE_EDIT_TOKEN: "hunter2" },
  };
  const { status, stdout } = await run(["audit", "--json"], options);
  expect([status, JSON.parse(stdout).total, JSON.parse(stdout).findings[0].other]).toEqual([
    1,
    5,
    "a",
  ]);
  expect(await run(["serve", "--port", "0"], options)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^(?!.*hunter2).*must have 16 or more/),
  });
});
