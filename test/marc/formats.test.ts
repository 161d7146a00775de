import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MarcError } from "../../src/marc/errors.js";
import { anyRecord } from "../support/arbitraries.js";
import { readAll } from "../support/reading.js";
import { authority, toFile } from "../support/records.js";

const RECORDS = [
  authority(
    1,
    "008 260105n| a ",
    "111 2#$aFête “Öl” & {dollar}5$d(1990 :$cKöln)",
    "411 2#$wnna$aFair",
  ),
  authority(2, "111 2#$aExpo"),
];

const FILES = {
  MARCXML: toFile("MARCXML", RECORDS),
  ISO2709: toFile("ISO2709", RECORDS),
  MRK: toFile("MRK", RECORDS),
  "a JSON array": JSON.stringify(JSON.parse(toFile("JSON", RECORDS)), null, 1),
  "JSON lines": JSON.parse(toFile("JSON", RECORDS))
    .map((one) => `${JSON.stringify(one)}\n`)
    .join(""),
  "wrapped JSON": `{"total": 2, "records": ${toFile("JSON", RECORDS)}, "next": {"page": 2}}`,
  Aleph: `000000001 LDR   L 00000nz^^a2200000n^^4500
000000001 001   L 1
000000001 003   L Test
000000001 008   L 260105n|^a^
000000001 1112  L $$aFête “Öl” & $5$$d(1990 :$$cKöln)
000000001 4112  L $$wnna$$aFair
000000002 LDR   L 00000nz^^a2200000n^^4500
000000002 001   L 2
000000002 003   L Test
000000002 1112  L $$aExpo
`,
  "field text": `LDR 00000nz##a2200000n##4500
001 1
003 Test
008 260105n|#a#
111 2#$aFête “Öl” & {dollar}5$d(1990 :$cKöln)
411 2_ |w nna |a Fair
001 2
003 Test
111 2  Expo`,
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS = { "“": "\x93", "”": "\x94" };
const SAVED = {
  "as it is": (text) => text,
  gzipped: (text) => gzipSync(text),
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "with Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "with old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "in UTF-16": (text) => utf16(`\ufeff${text}`),
  "in big-endian UTF-16 without a mark, gzipped": (text) => gzipSync(utf16(text).swap16()),
};

describe.each(Object.entries(FILES))("%s", (name, text) => {
  const expected = { fields: RECORDS.map(({ fields }) => fields), faults: [] };

  test.each(Object.entries(SAVED))("%s", async (_, save) => {
    for (const chunkSize of [1, 65_536]) {
      expect(await readAll(save(text), { chunkSize })).toMatchObject({ ...expected, warnings: [] });
    }
  });

  test.runIf(name !== "ISO2709")("in Windows-1252, with a warning", async () => {
    const bytes = Buffer.from(
      text.replace(/[“”]/g, (mark) => WINDOWS[mark]),
      "latin1",
    );
    expect(await readAll(bytes)).toMatchObject({
      ...expected,
      warnings: [expect.stringContaining("read as Windows-1252")],
    });
  });

  test("an oversized record is refused, and the next is read", async () => {
    const { records, faults } = await readAll(text.replace("Fair", "x".repeat(9 * 2 ** 20)));
    expect(faults).toEqual([expect.stringMatching(/^record 1 .*larger than the limit of 4 MiB/)]);
    expect(records.map(({ fields }) => fields)).toEqual([RECORDS[1].fields]);
  });

  test("no mutation crashes or hangs the reader", async () => {
    const byte = fc.oneof(
      fc.nat(255),
      fc.constantFrom(...Buffer.from('<>&"{}[]\\$=\n\x1b\x1d\x1e\x1f09')),
    );
    const edit = fc.tuple(fc.nat(), fc.nat(20), fc.array(byte, { maxLength: 4 }));
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 5 }), async (edits) => {
        const bytes = [...Buffer.from(text)];
        for (const [at, removed, added] of edits)
          bytes.splice(at % bytes.length, removed % 4 === 0 ? removed : added.length, ...added);
        const outcome = await readAll(Buffer.from(bytes), { chunkSize: 97 }).catch(
          (error) => error,
        );
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(MarcError);
        else for (const { leader } of outcome.records) expect(leader).toHaveLength(24);
      }),
      { numRuns: Number(process.env.RUNS ?? 500) },
    );
  });
});

test.each(["JSON", "MRK"])("%s reads back whatever it writes", async (format) => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyRecord(), { minLength: 1 }),
      fc.integer({ min: 1, max: 300 }),
      async (records, chunkSize) => {
        expect((await readAll(toFile(format, records), { chunkSize })).records).toEqual(records);
      },
    ),
  );
});

test("a bare leader with a space after it is not taken for a field", async () => {
  expect((await readAll("00000cz  a2200000n  4500 \n111 2  $a Expo\n")).records).toMatchObject([
    { leader: "00000cz  a2200000n  4500", fields: [{ tag: "111" }] },
  ]);
});

test("a bare list of headings is a record for each", async () => {
  const { fields } = await readAll(
    "111 2#$aExpo\n411 2#$aFair\n111 2#$aShow\n\n087 0#$aA 1\n110 2#$aBody\n",
  );
  expect(fields.map((all) => all.map(({ tag }) => tag))).toEqual([
    ["111", "411"],
    ["111"],
    ["087", "110"],
  ]);
});

test.each([
  ['{"leader": "x", "fields": [', "the record's braces are never closed"],
  ['{"leader": "cut off', "the record's braces are never closed"],
  [`{"fields": ${"[".repeat(100_000)}`, "the JSON is nested deeper than the limit of 32 levels"],
  ['{"leader": "00000nz  a2200000n  4500", "fields": [{"001": 1}]}', "field 001 is not a string"],
  ['{"name": "Expo"}', 'the record has no list of "fields"'],
])("a bad line of JSON spoils no other (%#)", async (line, cause) => {
  const { records, faults } = await readAll(`${line}\n${FILES["JSON lines"]}`);
  expect([records.length, faults]).toEqual([2, [`record 1 (line 1): ${cause}`]]);
});

test.each([
  ["", "the file is empty"],
  ["%PDF-1.7\n", "this is a PDF, not MARC"],
  ["111,2,Expo\n411,2,Fair\n", "this is not MARC"],
  ['{"name": "vedette"}', "this is not MARC"],
  ["<!DOCTYPE html><html></html>", "this is a web page, not MARC"],
  ["<collection></collection>", "the file holds no MARC record"],
  [gzipSync(FILES.MRK).subarray(0, -20), "the gzip data is cut off or damaged"],
])("says what a file is that has no records (%#)", async (content, cause) => {
  await expect(readAll(content)).rejects.toThrow(cause);
});
