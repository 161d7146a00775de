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
  [
    "a record packed as a string",
    `<r><record><recordData>${bare.replaceAll("<", "&lt;")}</recordData></record></r>`,
  ],
  [
    "a record packed in CDATA",
    `<r><record><recordData><![CDATA[${bare}]]></recordData></record></r>`,
  ],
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
  ["</subfield>", "", "the XML is not well formed: unexpected close tag"],
  ["Expo", "<subfield>Expo</subfield>", 'MARCXML has no "subfield" element inside <subfield>'],
  ["<subfield", "Fair<subfield", 'field 111 has text outside its subfields: "Fair"'],
  ['tag="111"', 'tag="11"', 'the tag "11" is not three digits or letters'],
  ['code="a"', "", 'field 111 has a subfield code that is not one character: ""'],
  ["Expo", "&lol9;", "the XML uses an entity of its own, and those are never expanded"],
  [
    "Expo",
    "\x1b(NExpo",
    "the XML holds a MARC-8 escape or a subfield delimiter: it was not converted properly",
  ],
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

test.each([
  ["Ex\x07po&#x1;&#8;", "Expo", "control characters"],
  ["E<b>xp</b>o", "Expo", "an element that MARCXML does not"],
  ["R & D", "R & D", "an & that is not escaped"],
])("recovers %j, and says so", async (damaged, name, warning) => {
  const { records, warnings } = await readAll(bare.replace("Expo", damaged));
  expect([records, warnings]).toEqual([
    [authority(1, `111 2#$a${name}`)],
    [expect.stringContaining(warning)],
  ]);
});

test("a file that ends between two records is not whole", async () => {
  await expect(readAll(`<collection>${bare}`)).rejects.toThrow(
    "the file ends before its closing </collection>, so records may be missing",
  );
});
