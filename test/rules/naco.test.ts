import fc from "fast-check";
import { expect, test } from "vitest";
import { parseField } from "../../src/marc/field-text.js";
import { nacoKey } from "../../src/rules/records/naco.js";

const key = (subfields, tag = "111") =>
  nacoKey(parseField(`${tag} 2#${subfields}`)).replaceAll("\x1f", "$");

test.each([
  [
    "$aJeux olympiques$n(21es :$d1976 :$cMontréal, Québec).$eComité organisateur",
    "$aJEUX OLYMPIQUES$n21ES$d1976$cMONTREAL QUEBEC$eCOMITE ORGANISATEUR",
  ],
  ["$wnnaa$aCanadian Arctic Expedition,$d1913-1918", "$aCANADIAN ARCTIC EXPEDITION$d1913 1918"],
  ["$aConference on Steel, Iron, and Coal", "$aCONFERENCE ON STEEL, IRON AND COAL"],
  ["$aS.E.G. Meeting", "$aS E G MEETING"],
  ["$aGroße Œuvre-Tagung Łódź", "$aGROSSE OEUVRE TAGUNG LODZ"],
  ["$aCongrès d'acoustique", "$aCONGRES DACOUSTIQUE"],
  ["$aCongrès d’acoustique", "$aCONGRES DACOUSTIQUE"],
  ["$a\x98The \x9cC++ & ١٢ [Days]$0(X)1", "$aC++ & 12 DAYS"],
  ["$a!!!", "$a!!!"],
])("%s", (subfields, expected) => {
  expect(key(subfields)).toBe(expected);
});

test("$e is a relator, and left out, in all but a meeting", () => {
  expect(key("$aBody,$eauthor", "110")).toBe("$aBODY");
});

test("the short way for ASCII gives what the long way does", () => {
  const field = (value) => ({ tag: "111", subfields: [{ code: "a", value }] });
  fc.assert(
    fc.property(
      fc.string(),
      (text) => void expect(nacoKey(field(`é${text}`))).toBe(nacoKey(field(`e${text}`))),
    ),
  );
});
