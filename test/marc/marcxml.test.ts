import fc from "fast-check";
import { expect, test } from "vitest";
import { writeMarcXml } from "../../src/marc/marcxml/write.js";
import { anyRecord } from "../support/arbitraries.js";
import { readAll } from "../support/reading.js";
import { authority, toMarcXml } from "../support/records.js";

const expo = authority(1, "111 2#$aExpo");
const withDefaultNamespace = writeMarcXml(expo);
const bare = withDefaultNamespace.replace(/ xmlns="[^"]*"/, "");

test.each([
  ["a default namespace", withDefaultNamespace],
  ["no namespace", `<collection>${bare}</collection>`],
  [
    "a prefix",
    `<m:collection xmlns:m="http://www.loc.gov/MARC21/slim">${bare.replace(/<(\/?)/g, "<$1m:")}</m:collection>`,
  ],
  ["an envelope", `<response><record><header/><metadata>${bare}</metadata></record></response>`],
  ["a record in a comment", `<collection><!-- ${bare} -->${bare}</collection>`],
  ["CDATA", bare.replace("Expo", "<![CDATA[Ex]]>po")],
])("reads MARCXML with %s", async (_, xml) => {
  expect(await readAll(xml)).toMatchObject({ records: [expo], faults: [] });
});

test("reads back whatever it writes, however the stream is cut into chunks", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyRecord(), { minLength: 1 }),
      fc.integer({ min: 1, max: 300 }),
      async (records, chunkSize) => {
        expect((await readAll(toMarcXml(records), { chunkSize })).records).toEqual(records);
      },
    ),
  );
});

test.each([
  ["  a22", "", "the leader has 19 characters, not 24"],
  ["</subfield>", "", "the XML is not well formed: unexpected close tag"],
  ["Expo", "<b>Expo</b>", 'MARCXML has no "b" element inside <subfield>'],
  ['tag="111"', 'tag="11"', 'the tag "11" is not three digits or letters'],
  ['code="a"', "", 'the subfield code "" is not one character'],
  ["</record>", "", "the record has no closing </record> tag"],
])("with %j changed to %j, rejects that record alone", async (from, to, cause) => {
  const { records, faults } = await readAll(
    `<collection>\n${bare}${bare.replace(from, to)}${bare}</collection>`,
  );
  expect(records).toEqual([expo, expo]);
  expect(faults).toEqual([`record 2 (line 10): ${cause}`]);
});

test("refuses to write a character that XML cannot carry", () => {
  expect(() => writeMarcXml(authority(1, "111 2#$aEx\x07po"))).toThrow(
    "field 111 holds the character U+0007, which XML cannot carry",
  );
});
