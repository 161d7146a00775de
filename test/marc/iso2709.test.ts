import fc from "fast-check";
import { expect, test } from "vitest";
import { anyRecord } from "../support/arbitraries.js";
import { readAll } from "../support/reading.js";
import { authority, toIso2709 } from "../support/records.js";

const good = toIso2709(authority(1, "111 2#$aFête"));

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
  expect(faults).toEqual(["record 2 (byte 79): the file ends in the middle of this record"]);
});

test("gives up on an endless record, and goes on after it", async () => {
  const endless = Buffer.alloc(9 * 1024 * 1024, "x");
  const { records, faults } = await readAll(Buffer.concat([good, endless, good, good]));
  expect(records).toHaveLength(2);
  expect(faults).toEqual(["record 2 (byte 79): the record is larger than the limit of 4 MiB"]);
});
