import fc from "fast-check";
import { expect, test } from "vitest";
import { formatField, parseField } from "../../src/marc/field-text.js";
import { anyDataField, anyText } from "../support/arbitraries.js";

test.each([
  ["=111  2\\$aExpo$d(1982)", "111 2#$aExpo$d(1982)"],
  ["=087  \\\\$aGM$2ordocs", "087 ##$aGM$2ordocs"],
  ["111 2_ ‡a Expo ‡d (1982)", "111 2#$aExpo$d(1982)"],
  ["111 2_ |a Expo |d (1982)", "111 2#$aExpo$d(1982)"],
  ["111 2  Expo ǂd (1982)", "111 2#$aExpo$d(1982)"],
  ["111 2 Expo", "111 2#$aExpo"],
  ["1112 $aExpo", "111 2#$aExpo"],
  ["111\t2\t_\t|a Expo", "111 2#$aExpo"],
  ["611 2 0 Expo ǂv Congresses", "611 20$aExpo$vCongresses"],
  ["611 20 Expo", "611 20$aExpo"],
  ["111 2  1938-1988 Jubilee", "111 2#$a1938-1988 Jubilee"],
  ["087    $a FEL 350 $2 nydocs", "087 ##$aFEL 350$2nydocs"],
  ["852  0 $a DLC", "852 #0$aDLC"],
  ["111 2  The $5 Forum ǂd (1982)", "111 2#$aThe {dollar}5 Forum$d(1982)"],
  ["111 2#$aǂKhomani Forum|Part", "111 2#$aǂKhomani Forum|Part"],
  ["411 2#$w||a$aExpo", "411 2#$w||a$aExpo"],
])("reads %s", (pasted, expected) => {
  expect(formatField(parseField(pasted))).toBe(expected);
});

test("says what it expected of text that is no field", () => {
  expect(() => parseField("Asian Games")).toThrow(/three-digit tag.*"Asian Games"/);
});

test("reads back whatever it writes", () => {
  const field = anyDataField(anyText.map((text) => text.trim()));
  fc.assert(fc.property(field, (one) => void expect(parseField(formatField(one))).toEqual(one)));
});
