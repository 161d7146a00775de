import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decodeIso5426, mayBeIso5426 } from "../../src/marc/encoding/iso5426.js";
import { mapText } from "../../src/marc/record.js";
import { scratchFolder } from "../support/command.js";
import { installed } from "../support/installed.js";
import { readAll } from "../support/reading.js";
import { authority, toFile } from "../support/records.js";

const YAZ = installed("yaz-marcdump");
const { records, fields } = await readAll(readFileSync("samples/meetings.mrk"));

function yaz(content, ...args) {
  return execFileSync(YAZ, [...args, join(scratchFolder({ input: content }), "input")]);
}

describe.runIf(YAZ)("yaz-marcdump", () => {
  const iso = toFile("ISO2709", records);

  test("makes the same ISO 2709 from our MARCXML, and from our JSON", () => {
    expect(yaz(toFile("MARCXML", records), "-i", "marcxml", "-o", "marc").toString()).toBe(iso);
    const json = JSON.stringify(JSON.parse(toFile("JSON", records))[40]);
    expect(yaz(json, "-i", "json", "-o", "marc").toString()).toBe(toFile("ISO2709", [records[40]]));
  });

  test.each(["marc", "marcxml", "marcxchange", "json", "line"])(
    "writes %s that we read",
    async (format) => {
      expect(await readAll(yaz(iso, "-o", format))).toMatchObject({
        fields,
        faults: [],
        warnings: [],
      });
    },
  );

  test("and we read the same text from MARC-8, in every script", async () => {
    const scripts = authority(
      1,
      "111 2#$aשלום Їжак پژوهش Ελλάδα ひらがな 한국 x² Große € ☃",
      "411 2#$aṭāʼ Ǿ ñ",
    );
    const marc8 = yaz(
      toFile("ISO2709", [...records, scripts]),
      "-f",
      "utf8",
      "-t",
      "marc8lossless",
      "-l",
      "9=32",
      "-o",
      "marc",
    );
    const composed = (all) => all.map((one) => mapText(one, (text) => text.normalize()).fields);
    const theirs = await readAll(
      yaz(marc8, "-f", "marc8", "-t", "utf8", "-l", "9=97", "-o", "marc"),
    );
    const ours = await readAll(marc8);
    const references = (text) =>
      text.replace(/&#x(\w+);/g, (_, hex) => String.fromCodePoint(`0x${hex}`));
    expect(ours.faults).toEqual([]);
    expect(composed(ours.records)).toEqual(
      composed(theirs.records.map((one) => mapText(one, references))),
    );
    expect(composed(ours.records).at(-1)).toEqual(scripts.fields);
  });
});

test.runIf(YAZ)("yaz-iconv reads ISO 5426 as we do", () => {
  const bytes = Array.from({ length: 96 }, (_, at) => String.fromCharCode(0xa0 + at));
  const defined = bytes.filter((byte) => mayBeIso5426(`${byte}a`) || /[\xc0-\xdb]/.test(byte));
  expect(defined.length).toBeGreaterThan(70);
  // One at a time, because it misplaces an accent that falls at the end of its buffer.
  for (const text of [...defined.map((byte) => `${byte}a`), "\x88Le \x89phare", "\xc2\xc3e"]) {
    const input = Buffer.from(text, "latin1");
    const theirs = execFileSync(installed("yaz-iconv"), ["-f", "iso5426", "-t", "utf-8"], {
      input,
    });
    expect(decodeIso5426(text)).toBe(theirs.toString().normalize());
  }
});
