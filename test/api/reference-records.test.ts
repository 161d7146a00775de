import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority } from "../support/records.js";

test("a reference record is not authorized, and its notes say where to look", async () => {
  const { find } = await serve(
    authority(
      1,
      "008 260105n| b",
      "111 2#$aExpo",
      "260 ##$isubjects such as$aFairs",
      "664 ##$aSearch under$bWorld Fair.$tActs;$bShow.",
      "666 ##$aNames vary.",
    ),
    authority(
      2,
      "111 2#$aShow",
      "360 ##$aFairs",
      "663 ##$aSee also$bExpo",
      "665 ##$aRenamed in 1990.$aWorks follow the name.",
    ),
  );
  const selection = "isAuthorized notes { kind text(language: FR) headings }";
  expect(await find("1", selection)).toEqual({
    isAuthorized: false,
    notes: [
      { kind: "SEE", text: "voir : subjects such as Fairs", headings: ["Fairs"] },
      {
        kind: "SEE",
        text: "Search under World Fair. Acts; Show.",
        headings: ["World Fair. Acts", "Show"],
      },
      { kind: "EXPLANATION", text: "Names vary.", headings: [] },
    ],
  });
  expect(await find("2", selection)).toEqual({
    isAuthorized: true,
    notes: [
      { kind: "SEE_ALSO", text: "voir aussi : Fairs", headings: ["Fairs"] },
      { kind: "SEE_ALSO", text: "See also Expo", headings: ["Expo"] },
      { kind: "NAME_HISTORY", text: "Renamed in 1990. Works follow the name.", headings: [] },
    ],
  });
});

test("an 880 is shown with its field, and leads to the record in the browse list", async () => {
  const { find, ask } = await serve(
    authority(
      1,
      "111 2#$6880-01$aVystavka",
      "411 2#$6880-02$wnnna$aHidden",
      "880 2#$6111-01/(N$aВыставка$eКомитет",
      "880 2#$6411-02/(N$aСкрыто",
      "880 2#$6411-00/$1$a博览会",
    ),
  );
  expect(
    await find("1", "heading { otherScripts { display } } seeFrom { heading { display } }"),
  ).toEqual({
    heading: { otherScripts: [{ display: "Выставка. Комитет" }] },
    seeFrom: [{ heading: { display: "博览会" } }],
  });
  const { browse } = await ask("{ browse { nodes { label heading { name } } } }");
  expect(browse.nodes.map(({ heading, label }) => [heading.name, label])).toEqual([
    ["Vystavka", null],
    ["Выставка", "see"],
    ["博览会", "see"],
  ]);
});

test("a record with errors is imported, and reports them", async () => {
  const { find } = await serve(authority(1, "411 2#$aFair", "411 3#$aShow"));
  const { heading, problems } = await find(
    "1",
    "heading { display } problems { code severity place }",
  );
  expect(heading).toBeNull();
  expect(problems.filter(({ severity }) => severity === "ERROR")).toEqual([
    { code: "HEADING_MISSING", severity: "ERROR", place: "1XX" },
    { code: "INDICATOR_INVALID", severity: "ERROR", place: "411[2] ind1" },
  ]);
});
