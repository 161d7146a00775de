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
  ["111 2_ $$a Expo $$n (3rd : $$d 1999)", "111 2#$aExpo$n(3rd :$d1999)"],
  ["111\t2#\t$$a The $5 Forum $$d (1999)", "111 2#$aThe {dollar}5 Forum$d(1999)"],
  ["111 2  _aExpo _n(3rd : _d1999)", "111 2#$aExpo$n(3rd :$d1999)"],
  ["670    _aSite _uhttp://example.org/a_b", "670 ##$aSite$uhttp://example.org/a_b"],
  ["650 _0 Water", "650 #0$aWater"],
  ["650 0Water ǂv Congresses", "650 #0$aWater$vCongresses"],
  ["24510Papers", "245 10$aPapers"],
  ["040  Uk ǂb eng", "040 ##$aUk$beng"],
  ["040 Uk ǂb eng", "040 ##$aUk$beng"],
  ["670  25 years of geology: ǂb p. 3", "670 ##$a25 years of geology:$bp. 3"],
  ["670  3 days: ǂb p. 3", "670 ##$a3 days:$bp. 3"],
  ["670  25 ǂb p. 3", "670 ##$a25$bp. 3"],
  ["670\t\t\t25 years", "670 ##$a25 years"],
  ["4112 3M Symposium", "411 2#$a3M Symposium"],
  ["4112 3 Days", "411 2#$a3 Days"],
  ["411 2 3 Days", "411 2#$a3 Days"],
  ["411\t2\t\t10 Days", "411 2#$a10 Days"],
  ["377  fr ǂ2 iso639-1", "377 ##$afr$2iso639-1"],
  ["377  fr ǂa en", "377 ##$afr$aen"],
  ["377 7fr ǂ2 iso639-1", "377 #7$afr$2iso639-1"],
  ["087    WR ǂc 1987- ǂ2 ordocs", "087 ##$aWR$c1987-$2ordocs"],
  ["852 0  $b MAIN", "852 0#$bMAIN"],
  ["852  0 $b MAIN", "852 #0$bMAIN"],
  ["111\u00a02\u00a0\u00a0Expo\u00a0ǂd\u00a0(1982)", "111 2#$aExpo$d(1982)"],
  ["111 xy$aExpo", "111 xy$aExpo"],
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
