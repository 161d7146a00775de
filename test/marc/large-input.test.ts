import fc from "fast-check";
import { expect, test } from "vitest";
import { readRecords } from "../../src/marc/read.js";
import { normalize } from "../../src/marc/text/normalize.js";
import { derive } from "../../src/rules/derive/derive.js";
import { readAll } from "../support/reading.js";
import { authority, toFile } from "../support/records.js";

const MEBIBYTE = 2 ** 20;
const fair = (number) => authority(number, `111 2#$aFair ${number}`);

test("text is normalized as Unicode says, and a tall stack of marks loses none", () => {
  const mark = fc.constantFrom("\u0301", "\u0316", "\u0345", "\u0f73", "\uff9e", "\u05bc");
  const stack = (minLength, maxLength) =>
    fc.array(mark, { minLength, maxLength }).map((marks) => `a${marks.join("")}`);
  const form = fc.constantFrom("NFC", "NFD", "NFKC", "NFKD");
  fc.assert(
    fc.property(fc.array(stack(0, 30)), stack(31, 200), form, (stacks, tall, chosen) => {
      const text = stacks.join("한");
      expect(normalize(text, chosen)).toBe(text.normalize(chosen));
      expect(normalize(text + tall, chosen).normalize(chosen)).toBe(
        (text + tall).normalize(chosen),
      );
    }),
  );
});

test("a heading of a great many words can be indexed", () => {
  const { searchable } = derive(authority(1, `111 2#$a${"a'b-c 1990 ".repeat(100_000)}`), "1");
  expect(searchable.headingWords).toEqual(expect.arrayContaining(["ab", "b", "abc"]));
});

test("a line that no record can hold is refused long before its end, and reading can stop in it", async () => {
  const stop = new AbortController();
  let mebibytes = 0;
  async function* endless() {
    yield Buffer.from("001 1\n111 2#$a");
    for (; ; mebibytes++) yield Buffer.alloc(MEBIBYTE, "a");
  }
  const readings = readRecords(endless(), { signal: stop.signal });
  expect((await readings.next()).value.fault).toMatch(/larger than the limit of 4 MiB/);
  expect(mebibytes).toBeLessThan(6);
  stop.abort();
  await expect(readings.next()).rejects.toThrow("interrupted");
});

test.each(["MRK", "MARCXML", "JSON"])(
  "in %s, the records around a huge one are read",
  async (format) => {
    const huge = authority(2, `111 2#$a${"a".repeat(9 * MEBIBYTE)}`);
    const { records, faults } = await readAll(toFile(format, [fair(1), huge, fair(3), fair(4)]));
    expect(records.map(({ fields }) => fields[0].value)).toEqual(["1", "3", "4"]);
    expect(faults).toEqual([expect.stringMatching(/^record 2 .* 4 MiB$/)]);
  },
);

test("the records before a break are read, even behind a large one", async () => {
  const large = authority(1, `111 2#$a${"a".repeat(MEBIBYTE)}`);
  async function* broken() {
    yield Buffer.from(toFile("MARCXML", [large, fair(2)]));
    throw new Error("cut off");
  }
  const numbers = [];
  const reading = async () => {
    for await (const { record } of readRecords(broken())) numbers.push(record.fields[0].value);
  };
  await expect(reading()).rejects.toThrow("cut off");
  expect(numbers).toEqual(["1", "2"]);
});
