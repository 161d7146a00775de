import fc from "fast-check";
import { expect, test } from "vitest";
import { anyRecord } from "../support/arbitraries.js";
import { readAll } from "../support/reading.js";
import { authority, toIso2709 } from "../support/records.js";

const FETE = authority(1, "111 2#$aFête");
const good = toIso2709(FETE);

test("reads any records, however the stream is cut into chunks", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyRecord(), { minLength: 1 }),
      fc.integer({ min: 1, max: 99 }),
      async (records, chunkSize) => {
        const { fields } = await readAll(Buffer.concat(records.map(toIso2709)), { chunkSize });
        expect(fields).toEqual(records.map((record) => record.fields));
      },
    ),
  );
});

test("a short leader spoils only its own record, even the first", async () => {
  const shortLeader = Buffer.concat([good.subarray(0, 7), good.subarray(10)]);
  const { records, faults } = await readAll(Buffer.concat([shortLeader, good, shortLeader, good]));
  const cause = "the leader is not 24 characters long, or the directory after it is damaged";
  expect(records).toHaveLength(2);
  expect(faults).toEqual([`record 1 (byte 0): ${cause}`, `record 3 (byte 155): ${cause}`]);
});

test("reports a file that is cut off", async () => {
  const { records, faults } = await readAll(Buffer.concat([good, good.subarray(0, 70)]));
  expect(records).toHaveLength(1);
  expect(faults).toEqual(["record 2 (byte 79): the record is cut off before its end"]);
});

test("gives up on an endless record, and goes on after it", async () => {
  const endless = Buffer.alloc(9 * 1024 * 1024, "x");
  const { records, faults } = await readAll(Buffer.concat([good, endless, good, good]));
  expect(records).toHaveLength(2);
  expect(faults).toEqual(["record 2 (byte 79): the record is larger than the limit of 4 MiB"]);
});

const text = good.toString("latin1");

test.each([
  ["a wrong record length", text.replace("00079", "00078"), "the stated lengths are wrong"],
  [
    "lengths counted in characters",
    text.replace("1110010", "1110009"),
    "the stated lengths are wrong",
  ],
  ["a line break after it", `${text}\r\n`, "there are line breaks or padding between records"],
  [
    "a line break inside it",
    `${text.slice(0, 40)}\n${text.slice(40)}`,
    "line breaks were put into the record",
  ],
  ["no terminator", text.slice(0, -1), "the record has no terminator"],
  ["a delimiter too many", text.replace("te\x1e", "te\x1f\x1e"), "the stated lengths are wrong"],
])("recovers a record with %s, and says so", async (_, damaged, warning) => {
  const { fields, faults, warnings } = await readAll(Buffer.from(damaged + text, "latin1"));
  expect([fields, faults]).toEqual([[FETE.fields, FETE.fields], []]);
  expect(warnings[0]).toContain(warning);
});

test.each([
  ["that lost its end", text.slice(0, 70), "the record is cut off before its end"],
  [
    "with a field too many",
    text.replace("Test", "Te\x1et"),
    "the directory lists 3 fields, but the record has 4",
  ],
  [
    "with text for indicators",
    text.replace("2 \x1fa", "Expo"),
    'field 111 has text but no subfields: "ExpoFête"',
  ],
])("rejects a record %s, and no other", async (_, damaged, cause) => {
  const { records, faults } = await readAll(Buffer.from(damaged + text, "latin1"));
  expect([records.length, faults]).toEqual([1, [`record 1 (byte 0): ${cause}`]]);
});

test.each([
  [[`111 2#$a${"é".repeat(5000)}`], "field 111 has 10005 bytes, and ISO 2709 holds 9999 at most"],
  [Array(12).fill(`670 ##$a${"x".repeat(9000)}`), "ISO 2709 holds 99999 at most"],
  [["111 2#$aEx\x1epo"], "field 111 holds a character that ISO 2709 uses as a delimiter"],
  [["111 é#$aExpo"], 'field 111 has "é" as an indicator or subfield code'],
])("refuses to write what it cannot hold (%#)", (fields, cause) => {
  expect(() => toIso2709(authority(1, ...fields))).toThrow(cause);
});
