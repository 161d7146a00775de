import fc from "fast-check";
import { expect, test } from "vitest";
import { parseField } from "../../src/marc/field-text.js";
import { keyText } from "../../src/rules/fields/elements.js";
import { displayHeading, headingOf } from "../../src/rules/headings/heading.js";
import { filingKey, matchKey } from "../../src/rules/headings/keys.js";

const byFilingKey = (one, other) =>
  Buffer.compare(Buffer.from(filingKey(one)), Buffer.from(filingKey(other)));
const anyString = fc.string({ unit: "grapheme" });

test.each([
  [
    [
      "Forum",
      "Forum (2nd : 1990)",
      "Forum (9e : 1997)",
      "Forum (10. : 1998)",
      "Forum on Tides",
      "Forums",
    ],
  ],
  [["New York Fair", "New-Zealand Fair", "Newark Fair"]],
  [["Fair (V : 1950)", "Fair (IX : 1954)", "Fair (10th : 1955)", "Fair (XLI : 1986)"]],
  [["3rd Congress", "3D Printing Days", "20 Years After", "100 Days", "Aachen Fair"]],
  [["École", "E\u0301glise", "Ezra", "Łódź Days", "Lyon Days", "Œuvre", "Øresund"]],
  [["Zurich", "Αθήνα", "Москва", "القاهرة", "北京", "서울"]],
])("files %j in this order", (names) => {
  expect(names.toReversed().sort(byFilingKey)).toEqual(names);
});

test.each([
  ["Expo (2nd : 1990)", "expo 2e 1990"],
  ["Expo (2d : 1990)", "Expo (2. : 1990)"],
  ["Expo (1ère : ١٩٩٠)", "Expo (01 : 1990)"],
  ["Congrès d’acoustique", "CONGRES D'ACOUSTIQUE"],
  ["Mezhdunarodnai︠a︡ kontrolʹ Muʼtamar", "Mezhdunarodnaia kontrol Mutamar"],
  ["İstanbul Uluslararası Große", "istanbul uluslararasi grosse"],
  ["\x98The \x9cHague Forum", "Hague Forum"],
])("files %s with %s", (one, other) => {
  expect(filingKey(one)).toBe(filingKey(other));
});

test.each([
  ["Forum.", "Forum", true],
  ["Expo (Rome).", "Expo (Rome)", true],
  ["S.E.G. Meeting", "SEG Meeting", true],
  ["\x98The \x9cHague Forum", "The Hague Forum", true],
  ["Expo (9th : 1982)", "Expo (10th : 1982)", false],
  ["Expo (1 : 1982)", "Expo 11982", false],
  ["C++ Days", "C# Days", false],
  ["C Days", "C♯ Days", false],
  ["F# Days", "F♯ Days", true],
  ["!!!", "???", false],
  ["किताब", "कातिब", false],
])("%s matches %s: %s", (one, other, expected) => {
  expect(matchKey(one) === matchKey(other)).toBe(expected);
});

test("any two meeting numbers file by value", () => {
  const ordinal = fc.tuple(fc.nat(), fc.constantFrom("th", "e", ".", "", "es"));
  fc.assert(
    fc.property(ordinal, ordinal, (one, other) => {
      const names = [one, other].map((number) => `Expo (${number.join("")} : 1990)`);
      expect(byFilingKey(...names)).toBe(Math.sign(one[0] - other[0]));
    }),
  );
});

test("keys are blind to Unicode form, and hold no control character", () => {
  fc.assert(
    fc.property(fc.oneof(anyString, fc.string({ unit: "binary" })), (text) => {
      expect(filingKey(text.normalize("NFD"))).toBe(filingKey(text.normalize("NFC")));
      expect(matchKey(text)).not.toMatch(/\p{Cc}/u);
    }),
  );
});

test("a heading's display, typed in, has the heading's keys", () => {
  const word = fc.stringMatching(/^[A-Z][a-zé]{1,8}( [a-z]{2,6})?$/);
  fc.assert(
    fc.property(word, fc.nat(99), word, word, (name, number, place, unit) => {
      const field = parseField(
        `511 2#$wa$a${name}$n${number}.$c${place}$e${unit}$jauthor$x${name}`,
      );
      expect(filingKey(displayHeading(headingOf(field)))).toBe(filingKey(keyText(field)));
    }),
  );
});
