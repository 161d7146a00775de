import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRecordElement } from "../../src/marc/marcxml/record-element.js";
import { readRegularRecord } from "../../src/marc/marcxml/regular-record.js";
import { writeMarcXml } from "../../src/marc/marcxml/write.js";
import { authority } from "../support/records.js";

const XML = writeMarcXml(authority(1, '111 2#$aR&D <"été">$d(1999)', "670 ##$a [x] $b語")).trim();
const LAYOUTS = [
  XML,
  XML.replace(/<(\/?)(?=\w)/g, "<$1marc:"),
  ...["s", "datafield"].map((prefix) => XML.replace(/<(\/?)(?=\w)/g, `<$1${prefix}:`)),
  XML.replace(/>\s+</g, "><").replace(/( tag="\d+")( ind1="." ind2=".")/g, "$2$1"),
  XML.replaceAll("\n", "\r\n"),
];

test("the usual layouts are read without the parser, and to the same record", () => {
  for (const xml of LAYOUTS)
    expect(readRegularRecord(xml)).toEqual(parseRecordElement(XML, () => {}));
});

test("whatever it accepts of a damaged record, the parser reads alike and without a warning", () => {
  const junk = fc.constantFrom(
    "",
    "<",
    ">",
    "&",
    "&amp;",
    "&#65;",
    "]]>",
    "]]",
    "\x1f",
    "\uffff",
    "\r",
    "\t",
    '"',
    "x",
    "/",
    "<!-- -->",
    ' tag="500"',
  );
  let accepted = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...LAYOUTS),
      fc.nat(),
      fc.nat(3),
      junk,
      (layout, place, cut, put) => {
        const start = layout.indexOf("4500") + 4;
        const at = start + 1 + (place % (layout.length - start));
        const xml = layout.slice(0, at) + put + layout.slice(at + cut);
        const regular = readRegularRecord(xml);
        if (!regular) return;
        accepted++;
        expect(regular).toEqual(parseRecordElement(xml, (warning) => expect.fail(warning)));
      },
    ),
    { numRuns: 4000 },
  );
  expect(accepted).toBeGreaterThan(100);
});
