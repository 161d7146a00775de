import { expect, test } from "vitest";
import { asEditor, serve } from "../support/api.js";
import { authority, book, record } from "../support/records.js";

const editing = async (...records) => asEditor(await serve(...records));
const worksOf = async (api, number) =>
  (await api.find(number, "works { totalCount }")).works.totalCount;
const codes = ({ warnings }) =>
  warnings.map(({ code }) => code).filter((code) => code !== "FIELD_MISSING");

async function listOf(api) {
  const { browse } = await api.ask(
    "{ browse { nodes { kind label heading { display name } authority { id } } } }",
  );
  return browse.nodes.map(({ label, heading, authority: { id } }) =>
    [heading.display, label, id].filter(Boolean).join(" | "),
  );
}

/** The fields that an update changes, without the leader and the 005. */
async function touched(api, input) {
  const { authorityUpdate } = await api.ask(
    `mutation ($input: AuthorityUpdateInput!) { authorityUpdate(input: $input) {
      userErrors { message } difference { tag before after } } }`,
    { input: { id: "au1", expectedVersion: 1, dryRun: true, ...input } },
  );
  expect(authorityUpdate.userErrors).toEqual([]);
  return authorityUpdate.difference
    .filter(({ tag }) => tag !== "LDR" && tag !== "005")
    .map(({ before, after }) => after ?? `no ${before}`);
}

const PARTS =
  "name additions number dates places style qualifierMarks isInverted body isGovernment title";
const SHAPES = {
  "the GND's": [
    "008 120807n||aznnnabbn           | ana    |c",
    "040 ##$aDE-101$9r:DE-101$bger$d1240",
    "111 2#$aKüstentag$n3$d2015$cKiel$9v:Vorlage",
    "411 2#$aKT$n3$d2015$cKiel",
    "548 ##$a13.05.2015-15.05.2015$4datv",
  ],
  "an old one of LC's": [
    "008 800101n| acannaabn          |n ana      ",
    "040 ##$aDLC$cDLC",
    "111 1#$6880-01$aHull Tide Congress$n(10th$d2015 :$cKiel )$0(X)1",
    "411 20$aTide Congress",
    "880 2#$6111-01/(N$aСъезд",
  ],
  "one with blank indicators and no 008 or 040": ["111 ##$aTide Days$d(2015 :$cKiel)"],
};

test.each(Object.entries(SHAPES))(
  "an edit of a record like %s touches only what was edited, and the 040",
  async (_, fields) => {
    const api = await editing(authority(1, ...fields));
    const source = fields.flatMap((field) => (field.startsWith("040") ? `${field}$dVedette` : []));
    const heading = fields.find((field) => field.startsWith("111"));
    const { parts } = (await api.find("1", `heading { parts { ${PARTS} } }`)).heading;

    expect(await touched(api, { heading: parts })).toEqual([]);
    expect(await touched(api, { addSources: [{ citation: "Poster" }] })).toEqual([
      ...source,
      "670 ##$aPoster",
    ]);
    const moved = await touched(api, { heading: { ...parts, places: ["Brest"] } });
    expect(moved.filter((field) => !/^(?:008|411 ..\$wnne)/.test(field))).toEqual([
      ...source,
      heading.replace("Kiel", "Brest"),
    ]);
  },
);

test.each([
  [{ startDate: "2015-05-12" }, ["548 ##$a12.05.2015-15.05.2015$4datv"]],
  [{ startDate: "2015", endDate: "2015" }, ["548 ##$a2015$4datv"]],
  [{ endDate: "" }, ["548 ##$a13.05.2015-$4datv"]],
  [{ startDate: "2015?", endDate: "" }, ["046 ##$s2015?$2edtf"]],
  [{ startDate: "", endDate: "" }, ["no 548 ##$a13.05.2015-15.05.2015$4datv"]],
])("the dates %j go into the GND's 548 if it can hold them", async (details, expected) => {
  const api = await editing(authority(1, ...SHAPES["the GND's"]));
  expect((await touched(api, { details })).slice(1)).toEqual(expected);
});

test("the library is named in the 040 once for a run of its edits", async () => {
  const api = await editing(authority(1, "040 ##$aDLC$cDLC", "111 2#$aFog Days"));
  for (const expectedVersion of [1, 2])
    await api.change("Update", {
      id: "au1",
      expectedVersion,
      addFields: [`372 ##$aFog ${expectedVersion}`],
    });
  expect((await api.find("1", "marc(format: MRK)")).marc).toContain("$aDLC$cDLC$dVedette\n");
});

test("a renamed record keeps its publications, though another has its old heading as a variant", async () => {
  const api = await editing(
    authority(1, "111 2#$aFog Days"),
    authority(2, "111 2#$aRain Fair", "411 2#$aFog Days"),
    book("w", "111 2#$aFog Days."),
  );
  await api.change("Update", { id: "au1", expectedVersion: 1, heading: { name: "Mist Days" } });
  expect([await worksOf(api, "1"), await worksOf(api, "2")]).toEqual([1, 0]);
});

test("see-also lines in the browse list follow a rename, a merge, a deletion and their undoing", async () => {
  const api = await editing(
    authority(1, "111 2#$aFog Days"),
    authority(2, "111 2#$aRain Fair", "511 2#$wa$aFog Days"),
    authority(3, "111 2#$aSnow Week"),
  );
  const lines = async () => (await listOf(api)).filter((line) => /\|.*\| au2/.test(line));
  const [original] = await lines();
  await api.change("Update", { id: "au1", expectedVersion: 1, heading: { name: "Mist Days" } });
  expect(await lines()).toEqual([original.replace("Fog", "Mist")]);
  await api.load(authority(2, "111 2#$aRain Fair", "411 2#$wnnaa$aHidden", "511 2#$wa$aFog Days"));
  expect(await lines()).toEqual([original.replace("Fog", "Mist")]);
  await api.change("Merge", { id: "au1", intoId: "au3" });
  expect(await lines()).toEqual([original.replace("Fog Days", "Snow Week")]);
  for (const id of ["ba4", "ba2"]) await api.undo(id);
  expect(await lines()).toEqual([original]);

  const marks = () => api.find("2", "seeAlso { isDeleted } nameHistory { isDeleted }");
  expect((await marks()).seeAlso).toEqual([{ isDeleted: false }]);
  await api.change("Delete", { id: "au1", expectedVersion: 5 });
  expect(await lines()).toEqual([]);
  expect(await marks()).toEqual({
    seeAlso: [{ isDeleted: true }],
    nameHistory: [{ isDeleted: true }, { isDeleted: false }],
  });
  await api.load(authority(4, "111 2#$aFog Days"));
  expect(await lines()).toEqual([original]);
});

test("a change of name can lead to a record that exists", async () => {
  const api = await editing(
    authority(1, "111 2#$aFog Days", "511 2#$aMist Week"),
    authority(2, "111 2#$aMist Week", "411 2#$aFog Days"),
  );
  const change = (successorIds) =>
    api.change("ChangeName", { id: "au1", expectedVersion: 1, successorIds });
  expect((await change(["au1"])).refusals).toEqual(["INVALID_INPUT successorIds[0]"]);
  expect((await change(["au9"])).refusals).toEqual(["NOT_FOUND successorIds[0]"]);
  expect((await change(["au2"])).fields).toEqual([
    "111 2#$aFog Days",
    "511 2#$wb$aMist Week$0(Test)2",
  ]);
  expect(await api.find("2", "seeFrom { label } seeAlso { relation target { id } }")).toEqual({
    seeFrom: [],
    seeAlso: [{ relation: "EARLIER", target: { id: "au1" } }],
  });
});

test.each([
  ["$n(1st :$d2001)", "$n(2nd :$d2002)", ["OTHER_MEETING"]],
  ["$n(1st)", "$n(II)", ["OTHER_MEETING"]],
  ["$d(2001)", "", ["OTHER_MEETING"]],
  ["$n(1st :$d2001)", "$d(2001 :$cOslo)", []],
])("merging %s into %s warns of %j", async (one, other, expected) => {
  const api = await editing(
    authority(1, `111 2#$aFog Days${one}`),
    authority(2, `111 2#$aFog Week${other}`),
  );
  expect(codes(await api.change("Merge", { id: "au1", intoId: "au2" }))).toEqual(expected);
});

test.each([
  [{ number: "abc" }, ["NUMBER_DOUBTFUL"]],
  [{ number: "Oslo" }, ["NUMBER_DOUBTFUL"]],
  [{ dates: ["20199"] }, ["DATE_DOUBTFUL"]],
  [{ dates: ["219"] }, ["DATE_DOUBTFUL"]],
  [{ dates: ["2919"] }, ["DATE_DOUBTFUL"]],
  [{ dates: ["May"] }, ["DATE_DOUBTFUL"]],
  [{ number: "XIIe", dates: ["1962-65"] }, []],
  [{ number: "Third", dates: ["325"] }, []],
  [{ number: "1st-2nd", dates: ["2019 May 3-5"] }, []],
])("a heading with %j is saved with the warnings %j", async (parts, expected) => {
  const api = await editing();
  expect(codes(await api.change("Create", { heading: { name: "Fog Days", ...parts } }))).toEqual(
    expected,
  );
});

test("correcting a heading points to the variants and scripts that went with it, and to no old oddity", async () => {
  const api = await editing(
    authority(
      1,
      "111 2#$6880-01$aFog Days$d(2001)",
      "411 2#$aFD$d(2001)",
      "411 2#$aFD$d(5761)",
      "880 2#$6111-01/(N$aТуман$d(2001)",
    ),
  );
  const { warnings } = await api.change("Update", {
    id: "au1",
    expectedVersion: 1,
    heading: { name: "Fog Days", dates: ["2002"] },
  });
  expect(warnings.filter(({ code }) => code !== "FIELD_MISSING")).toEqual(
    ["411", "880"].map((place) => ({ code: "MAY_BE_OUTDATED", place })),
  );
});

test("an update that is based on an earlier version keeps the other editor's fields, and asks about a clash", async () => {
  const api = await editing(record("001 1", "111 2#$aFog Days", "670 ##$aReport, 1990"));
  const { marc } = await api.find("1", "marc(format: MRK)");
  await api.change("Update", {
    id: "au1",
    expectedVersion: 1,
    addFields: ["411 2#$aMist Days"],
    replaceFields: [{ field: "670 ##$aReport, 1990", by: "670 ##$aReport, 1991" }],
  });
  const input = {
    id: "au1",
    expectedVersion: 2,
    basedOnVersion: 1,
    marc: `${marc.replace("1990", "1992").trim()}\n=680  \\\\$iHeld on\nthe quay\n`,
  };
  expect((await api.change("Update", input)).refusals).toEqual(["EDIT_CONFLICT 670"]);
  expect((await api.change("Update", { ...input, basedOnVersion: 3 })).refusals).toEqual([
    "NOT_FOUND basedOnVersion",
  ]);
  const decisions = [
    { yours: "670 ##$aReport, 1992", theirs: "670 ##$aReport, 1991", keep: "YOURS" },
  ];
  expect((await api.change("Update", { ...input, decisions })).fields).toEqual([
    "111 2#$aFog Days",
    "411 2#$aMist Days",
    "670 ##$aReport, 1992",
    "680 ##$iHeld on the quay",
  ]);
});
