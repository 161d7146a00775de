import { expect, test } from "vitest";
import { nameIn, readAll } from "../support/reading.js";
import { authority, rawIso2709, toFile } from "../support/records.js";

test.each([
  ["Gro\xc7e \xc8", "Große €"],
  ["Congr\xe1es \xa1\xe2od\xe2z Vi\xf2\xe3et", "Congrès Łódź Việt"],
  ["na\xebi\xeca Mu\xaetamar", "nai\u0361a Muʼtamar"],
  ["\x88The \x89Forum", "\x98The \x9cForum"],
  ["\x1b(NmOSKWA\x1b(B H\x1bb2\x1bsO", "Москва H₂O"],
  ["\x1b$1!0!\x1b(B", "一"],
  ["\x1b)N\xed\xcf\x1b)!E\xe2e", "Моé"],
  ["Snow &#x2603; \xe2&#x25B;", "Snow ☃ ɛ\u0301"],
])("reads MARC-8 %j", async (bytes, name) => {
  expect(await nameIn(rawIso2709(" ", bytes))).toBe(name);
});

test("a reference in a Unicode record is text", async () => {
  expect(await nameIn(rawIso2709("a", "&#x2603;"))).toBe("&#x2603;");
});

test("both encodings in one file, whatever the leaders say", async () => {
  const [marc8, utf8] = ["K\xe8oln", "K\xc3\xb6ln"];
  const { fields, warnings } = await readAll(
    Buffer.concat([
      rawIso2709(" ", marc8),
      rawIso2709("a", utf8),
      rawIso2709("a", marc8),
      rawIso2709(" ", utf8),
    ]),
  );
  expect(fields.map((all) => all[2].subfields[0].value.normalize())).toEqual(Array(4).fill("Köln"));
  expect(warnings).toEqual([
    "the leader says UTF-8, but the record is MARC-8; read as MARC-8",
    "the leader says MARC-8, but the record is UTF-8; read as UTF-8",
  ]);
});

test.each([
  ["Congrès", " "],
  ["Köln", " "],
  ["Zürich", " "],
  ["Montréal", " "],
  ["Conférence", "a"],
])(
  "%s in Latin-1 is not misread as MARC-8, and --encoding settles it",
  async (name, leaderCode) => {
    const bytes = rawIso2709(leaderCode, `${name}`);
    expect(await nameIn(bytes)).toMatch(/its encoding is unclear .*--encoding windows-1252/);
    expect(await nameIn(bytes, { encoding: "windows-1252" })).toBe(name);
  },
);

test.each([
  ["a", "K\xc3\xb6ln \xc3", "partly UTF-8 and partly not"],
  [" ", "\x1b(Zabc", "field 111 has the bytes 1B285A, which mean nothing in MARC-8"],
])("rejects damaged text (%#)", async (leaderCode, bytes, cause) => {
  expect(await nameIn(rawIso2709(leaderCode, bytes))).toContain(cause);
});

test("a text file in another code page needs its name, from the file or the user", async () => {
  const cyrillic = (format, change = (text) => text) =>
    Buffer.from(
      change(toFile(format, [authority(1, "111 2#$a\xcc\xee\xf1\xea\xe2\xe0")])),
      "latin1",
    );
  expect(await nameIn(cyrillic("MRK"))).toContain("its encoding is unclear");
  expect(await nameIn(cyrillic("MRK"), { encoding: "windows-1251" })).toBe("Москва");
  expect(await nameIn(cyrillic("MARCXML", (xml) => xml.replace("UTF-8", "windows-1251")))).toBe(
    "Москва",
  );
});

test.each([
  ["Congr{grave}es {Lstrok}{oacute}d{acute}z", "Congrès Łódź"],
  ["{E8}Ol {dollar}5 {lcub}x{rcub} Москва", "Öl $5 {x} Москва"],
  ["{esc}(NmOSKWA{esc}(B &#x2603; {U+00E9}", "Москва ☃ é"],
  ["{unknown} a\\b", "{unknown} a\\b"],
  ["A long\n  name", "A long name"],
])("reads the MarcEdit text %j", async (text, name) => {
  expect(await nameIn(`=LDR  00000nz\\\\\\2200000n\\\\4500\n=111  2\\$a${text}\n`)).toBe(name);
});
