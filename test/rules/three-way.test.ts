import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldText } from "../../src/marc/field-text.js";
import { mergeEdits } from "../../src/rules/editing/three-way/record.js";
import { record } from "../support/records.js";

function merged(sides, decisions) {
  const { record: result, conflicts } = mergeEdits(
    sides.map((fields) => record(...fields)),
    decisions,
  );
  return { fields: result.fields.map(fieldText), conflicts };
}

test.each([
  [
    "both correct a source alike, and each adds another",
    ["670 ##$aProgrme, 1990"],
    ["670 ##$aProgramme, 1990", "670 ##$aPoster, 1990"],
    ["670 ##$aProgramme, 1990", "670 ##$aReport, 1990"],
    ["670 ##$aProgramme, 1990", "670 ##$aReport, 1990", "670 ##$aPoster, 1990"],
  ],
  [
    "one corrects the date and the other the place",
    ["111 2#$aFog Days$d(2001 :$cOslo)"],
    ["111 2#$aFog Days$d(2002 :$cOslo)"],
    ["111 2#$aFog Days$d(2001 :$cBergen)"],
    ["111 2#$aFog Days$d(2002 :$cBergen)"],
  ],
  [
    "one adds a place and the other corrects the date",
    ["111 2#$aFog Days$d(2001)"],
    ["111 2#$aFog Days$d(2001 :$cOslo)"],
    ["111 2#$aFog Days$d(2002)"],
    ["111 2#$aFog Days$d(2002 :$cOslo)"],
  ],
  [
    "each changes another position of the 008",
    ["008 260105n| azannaabn          |a ana     d"],
    ["008 260105n| azannaabn          |a ana     c"],
    ["008 260105n| azannaabn          |b ana     d"],
    ["008 260105n| azannaabn          |b ana     c"],
  ],
  [
    "a text without control fields has not removed them",
    ["001 1", "005 2001", "111 2#$aFog Days"],
    ["111 2#$aFog Days", "680 ##$iLoud"],
    ["001 1", "005 2002", "111 2#$aFog Days"],
    ["001 1", "005 2002", "111 2#$aFog Days", "680 ##$iLoud"],
  ],
])("no conflict when %s", (_, base, yours, theirs, fields) => {
  expect(merged([base, yours, theirs])).toEqual({ fields, conflicts: [] });
});

test.each([
  ["111 2#$aFog Days$c(Oslo)", "111 2#$aFog Days$c(Hull)", "111 2#$aFog Days$c(Brest)", false],
  ["670 ##$aReport, 1990", "670 ##$aReport, 1991", "670 ##$aReport, 1992", true],
  ["670 ##$aReport, 1990", undefined, "670 ##$aReport, 1992", false],
  ["670 ##$aReport, 1990", "670 ##$aReport, 1991", undefined, false],
  ["670 ##$aReport$bp. 1", "670 ##$aReport", "670 ##$aReport$bp. 2", true],
  [undefined, "046 ##$s2013-10-21", "046 ##$s2013-10-22", true],
  ["548 ##$a1963", "548 ##$a1962", "548 ##$a1964", true],
  [undefined, "010 ##$an 1", "010 ##$an 2", false],
])("%s, changed to %s and to %s, is a conflict to decide", (base, yours, theirs, canKeepBoth) => {
  const list = (...fields) => fields.filter(Boolean);
  const sides = [list(base), list(yours), list(theirs)];
  const deciding = (keep) => merged(sides, [{ yours, theirs, keep }]);
  expect(merged(sides).conflicts).toEqual([{ base, yours, theirs, canKeepBoth, keep: undefined }]);
  expect(deciding("YOURS").fields).toEqual(list(yours));
  expect(deciding("THEIRS").fields).toEqual(list(theirs));
  if (canKeepBoth) expect(deciding("BOTH").fields).toEqual([theirs, yours]);
  else expect(deciding("BOTH").conflicts[0].keep).toBeUndefined();
  expect(
    merged(sides, [{ yours: "670 ##$aOlder", theirs, keep: "YOURS" }]).conflicts[0].keep,
  ).toBeUndefined();
});

const word = fc.constantFrom("Fog", "Rain", "Snow");
const field = fc
  .tuple(
    fc.constantFrom("111", "411", "670", "670", "675"),
    fc.subarray(["a", "b", "c"], { minLength: 1 }),
    fc.array(word, { minLength: 3, maxLength: 3 }),
  )
  .map(
    ([tag, codes, words]) => `${tag} ##${codes.map((code, at) => `$${code}${words[at]}`).join("")}`,
  );
const edits = fc.record({
  fates: fc.array(fc.constantFrom("keep", "keep", "remove", "Hail", "Mist"), {
    minLength: 5,
    maxLength: 5,
  }),
  subfield: fc.nat(2),
  added: fc.array(field, { maxLength: 2 }),
});

function edit(base, { fates, subfield, added }) {
  const kept = base.flatMap((text, at) => {
    if (fates[at] === "keep" || fates[at] === "remove") return fates[at] === "keep" ? text : [];
    const parts = text.split("$");
    const changed = 1 + (subfield % (parts.length - 1));
    return parts.with(changed, `${parts[changed]} ${fates[at]}`).join("$");
  });
  return [...kept, ...added];
}

test("no field that either editor added or changed is lost without a conflict", () => {
  const partsOf = (text) => text.split("$").slice(1);
  let conflictCount = 0;
  fc.assert(
    fc.property(fc.uniqueArray(field, { maxLength: 5 }), edits, edits, (base, own, other) => {
      const [yours, theirs] = [edit(base, own), edit(base, other)];
      const { fields, conflicts } = merged([base, yours, theirs]);
      conflictCount += conflicts.length;
      const shown = [...fields, ...conflicts.flatMap((one) => [one.yours, one.theirs])];
      const isCombined = (text) => ![...base, ...yours, ...theirs].includes(text);
      for (const written of [...yours, ...theirs].filter((text) => !base.includes(text))) {
        const keepsItsChanges = (text) =>
          base.some((old) =>
            partsOf(written).every((part) => [...partsOf(old), ...partsOf(text)].includes(part)),
          );
        const wasCombined = fields.some(
          (text) => text.startsWith(written.slice(0, 3)) && keepsItsChanges(text),
        );
        expect(shown.includes(written) || wasCombined, written).toBe(true);
      }
      for (const old of base)
        if (yours.includes(old) && theirs.includes(old)) expect(fields).toContain(old);
      expect(fields.filter(isCombined).length).toBeLessThanOrEqual(base.length);
      for (const sides of [
        [base, yours, base],
        [base, base, yours],
        [base, yours, yours],
      ]) {
        const alone = merged(sides);
        expect([alone.fields.toSorted(), alone.conflicts]).toEqual([yours.toSorted(), []]);
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 500) },
  );
  expect(conflictCount).toBeGreaterThan(50);
});
