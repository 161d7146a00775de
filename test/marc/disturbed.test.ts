import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatField } from "../../src/marc/field-text.js";
import { doublyEncodedWord } from "../../src/rules/text/double-encoding.js";
import { nameIn, readAll } from "../support/reading.js";
import { authority, LEADER, record, toFile, toMarcXml } from "../support/records.js";

const words = fc
  .array(
    fc.constantFrom("Expo", "Fête", "Uk", "25", "3M", "fr", "1985", "250", "of", "Москва", "a_b"),
    { minLength: 1, maxLength: 5 },
  )
  .map((all) => all.join(" "));

const anyRecords = fc
  .array(fc.tuple(words, words, words, words), { minLength: 1, maxLength: 3 })
  .map((all) =>
    all.map(([agency, name, variant, source], at) =>
      authority(
        at + 1,
        `040 ##$a${agency}$beng`,
        `111 2#$a${name}$d(1990 :$cKöln)`,
        `411 2#$a${variant}`,
        `670 ##$a${source}$bp. 3`,
      ),
    ),
  );

const indicators = ({ indicator1, indicator2 }, blank) =>
  (indicator1 + indicator2).replaceAll(" ", blank);
const subfields = (field, write, between = " ") =>
  field.subfields.map(({ code, value }) => write(code, value)).join(between);
const withoutFirstCode = (field) => subfields(field, (code, value) => `ǂ${code} ${value}`).slice(3);
const display =
  (gap, write) =>
  ({ leader, fields }) => [
    `LDR${gap}${leader}`,
    ...fields.map((field) => (field.subfields ? write(field) : field.tag + gap + field.value)),
  ];

const NOTATIONS = {
  Vedette: display(" ", formatField),
  Connexion: display(" ", (field) => field.tag + indicators(field, " ") + withoutFirstCode(field)),
  "Connexion with tabs": display("\t", (field) =>
    [field.tag, ...indicators(field, " "), withoutFirstCode(field)].join("\t"),
  ),
  "OCLC in columns": display(
    " ",
    (field) => `${field.tag} ${indicators(field, " ")} ${withoutFirstCode(field)}`,
  ),
  Alma: display(
    "\t",
    (field) =>
      `${field.tag}\t${indicators(field, "#")}\t${subfields(field, (code, value) => `$$${code} ${value}`)}`,
  ),
  Koha: display(
    " ",
    (field) =>
      `${field.tag} ${indicators(field, " ")} ${subfields(field, (code, value) => `_${code}${value}`, "\n       ")}`,
  ),
  LC: display(
    "\t",
    (field) =>
      `${field.tag}\t${indicators(field, "_")} ${subfields(field, (code, value) => `|${code} ${value}`)}`,
  ),
  MarcEdit: (one) => toFile("MRK", [one]).trimEnd().split("\n"),
  Aleph: ({ leader, fields }) =>
    [{ tag: "LDR", value: leader.replaceAll(" ", "^") }, ...fields].map(
      (field) =>
        `00000000${fields[0].value} ${field.tag}${field.subfields ? `${indicators(field, " ")} L ${subfields(field, (code, value) => `$$${code}${value}`, "")}` : `   L ${field.value}`}`,
    ),
};

const joined = (records, between = "\n\n") =>
  records.map((lines) => lines.join("\n")).join(between);
const eachLine = (change) => (records) => joined(records).replace(/^.+$/gm, change);

const HARMLESS = {
  "as it is": (records) => joined(records),
  "with no separator": (records) => joined(records, "\n"),
  "with rules between records": (records) => joined(records, "\n--------\n"),
  "with a blank line after every line": (records) => joined(records).replaceAll("\n", "\n\n"),
  "with blank lines and no wider separator": (records) =>
    joined(records, "\n").replaceAll("\n", "\n\u00a0\n"),
  indented: eachLine((line) => `  ${line}`),
  "with trailing spaces": eachLine((line) => `${line}  `),
  "with spaces after every other line": (records) =>
    joined(records.map((lines) => lines.map((line, at) => line + " ".repeat(at % 2)))),
  "with trailing no-break spaces": eachLine((line) => `${line}\u00a0`),
};

const WARNED = {
  "with a title and a footer": (records) =>
    `Export of names\n\n${joined(records)}\n\n3 records printed\n`,
  "with page numbers": (records) => joined(records, "\nPage 1 of 2\n"),
  "with a blank line inside": (records) =>
    joined(records.map((lines) => lines.toSpliced(5, 0, ""))),
};

describe.each(Object.entries(NOTATIONS))("%s", (_, write) => {
  const holds = (check) =>
    fc.assert(fc.asyncProperty(anyRecords, fc.nat(), check), {
      numRuns: Number(process.env.RUNS ?? 25),
    });

  test.each(Object.entries(HARMLESS))("%s", (_, disturb) =>
    holds(async (records, size) => {
      const read = await readAll(disturb(records.map(write)), { chunkSize: 1 + (size % 200) });
      expect(read).toMatchObject({ records, faults: [], warnings: [] });
    }),
  );

  test.each(Object.entries(WARNED))("%s", (_, disturb) =>
    holds(async (records) => {
      const twice = [...records, authority(9, "040 ##$aA", "111 2#$aExpo", "411 2#$aFair")];
      const read = await readAll(disturb(twice.map(write)));
      expect(read).toMatchObject({ records: twice, faults: [] });
      expect(read.warnings).not.toEqual([]);
    }),
  );

  test("wrapped at any space, it comes back equal or with a message", () =>
    holds(async (records, place) => {
      const text = joined(records.map(write));
      const spaces = [...text.matchAll(/(?<=^.{14,}\S) (?=\S)/gm)];
      fc.pre(spaces.length > 0);
      const { index } = spaces[place % spaces.length];
      // "250 25" is a tag with two indicators to any reader.
      fc.pre(!text.startsWith(" 250 25", index));
      const read = await readAll(`${text.slice(0, index)}\n${text.slice(index + 1)}`);
      expect(read.records.length + read.faults.length).toBe(records.length);
      if (read.warnings.length + read.faults.length === 0) expect(read.records).toEqual(records);
    }));
});

test("records with neither leader nor number are parted before the fields that lead up to a heading", async () => {
  const { fields } = await readAll(
    "010  n 1\n040  Uk\n1112 Expo\n670  Papers\n010  n 2\n1112 Fair\n4112 Show",
  );
  expect(fields.map((all) => all.map(({ tag }) => tag).join())).toEqual([
    "010,040,111,670",
    "010,111,411",
  ]);
});

test.each([
  ["001 1\n111 2#$aExpo\n411 2#$aShow\n111 2#$aFair", ["001,111,411", "111"]],
  ["001 1\n111 2#$aExpo\n411 2#$aShow\n\n245 10$aPapers\n711 2#$aExpo", ["001,111,411", "245,711"]],
  ["245 10$aPapers\n711 2#$aExpo\n\n111 2#$aExpo", ["245,711", "111"]],
  ["001 1\n111 2#$aExpo\nCAT ##$aBATCH\nFMT AU", ["001,111,CAT,FMT"]],
])("%j is parted as %j", async (text, tags) => {
  const { fields, warnings } = await readAll(text);
  expect([fields.map((all) => all.map(({ tag }) => tag).join()), warnings]).toEqual([tags, []]);
});

test.each([
  ["851203n| acannaabn |a aaa", "851203n| acannaabn          |a aaa      "],
  ["851203n| azannaabn |n ana c", "851203n| azannaabn          |n ana     c"],
])("the 008 %j gets its blanks back", async (squeezed, whole) => {
  const { fields, warnings } = await readAll(`008 ${squeezed}\n111 2#$aExpo`);
  expect([fields[0][0].value, warnings.length]).toEqual([whole, 1]);
});

test.each([
  ["001 1\n111 2#$aExpo\n670 ##$aSite (tel. 555\n001 2345)\n675 ##$aOther", "joined it to the 670"],
  ["001 1\n111 2#$aExpo\n670 ##$aBox\n003 Dayton", "stands below the data fields"],
  ["1112 Expo\nARN 1234568", "left it out"],
  ["=001  1\n=111  2\\$aExpo=411  2\\$aFair", "the start of another"],
])("%j is one record, with a warning", async (text, warning) => {
  const { records, warnings } = await readAll(text);
  expect([records.length, warnings]).toEqual([1, [expect.stringContaining(warning)]]);
});

test("a leader's label may be in lower case", async () => {
  const { records } = await readAll("leader\t00300dz  a2200100n  4500\n111\t2#\t$$a Expo");
  expect(records[0].leader[5]).toBe("d");
});

test("a view that has the fields' names is refused", async () => {
  const { faults } = await readAll("001 - CONTROL NUMBER\n111 2# - HEADING--MEETING NAME\n a Expo");
  expect(faults).toEqual([expect.stringContaining("copy the plain MARC view")]);
});

test("the end of a record whose start was lost is refused", async () => {
  const { records, faults } = await readAll(
    `411 2#$aFair\n670 ##$aPapers\n\nLDR ${LEADER}\n111 2#$aExpo`,
  );
  expect([records, faults]).toEqual([
    [record("111 2#$aExpo")],
    [expect.stringMatching(/^record 1 .*only part of a record/)],
  ]);
});

test.each([
  ["00571cz a2200157n 4500", "cz  a"],
  ["dz a22 n 4500", "dz  a"],
  ["01234nam a22001234a 45", "nam a"],
  ["00000n   a2200000n  4500", "nz  a"],
  ["", "nz  a"],
])("the leader %j is mended, with a warning", async (leader, kind) => {
  const { records, warnings } = await readAll(
    toMarcXml([{ ...authority(1, "111 2#$aExpo"), leader }]),
  );
  expect([records[0].leader.length, records[0].leader.slice(5, 10), warnings.length]).toEqual([
    24,
    kind,
    1,
  ]);
});

test("foreign elements in a record are passed over", async () => {
  const expo = authority(1, "111 2#$aExpo");
  const xml = toMarcXml([expo])
    .replace("<leader>", "<header><identifier>1</identifier></header><leader>")
    .replace("<subfield", "<x:note>Old</x:note><subfield");
  expect(await readAll(xml)).toMatchObject({
    records: [expo],
    warnings: [expect.stringContaining("left it out")],
  });
});

test.each([
  "Simpósio São Paulo",
  "Logroño",
  "Nordiska mötet i Gävle",
  "Importância",
  "Física",
  "« Été\u00a0»",
])("%s in a Windows-1252 text file is not taken for MARC-8", async (name) =>
  expect(await nameIn(Buffer.from(`111 2#$a${name}`, "latin1"))).toBe(name),
);

test.each(["Montr\xe2eal", "K\xe8oln", "Espa\xe4na", "Journ\xc2ees"])(
  "%s in a text file is not taken for Windows-1252",
  async (name) =>
    expect(await nameIn(Buffer.from(`111 2#$a${name}`, "latin1"))).toContain("unclear"),
);

test.each([
  "Congrès",
  "Łódź",
  "École",
  "Москва",
  "國際會議",
  "Việt",
  "l’eau",
  "SÃO PAULO",
  "„Maß“",
  "« PÅ »",
  "été\u00a0»",
])("%s is told from its doubly encoded form", (text) => {
  expect(doublyEncodedWord(text)).toBeUndefined();
  expect(doublyEncodedWord(Buffer.from(text).toString("latin1"))).toBeDefined();
});

test.each([
  ["Name;Year\nExpo;1990\n", /spreadsheet saved as text \(line 1 is "Name;Year"\)/],
  ["PK\x03\x04....xl/workbook.xml", /this is a spreadsheet, not MARC/],
  [
    "\nDear colleague, here\nare the names",
    /this is not MARC \(line 2 is "Dear colleague, here"\)/,
  ],
])("says what it found in place of MARC (%#)", async (content, cause) => {
  await expect(readAll(content)).rejects.toThrow(cause);
});
