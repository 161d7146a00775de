import fc from "fast-check";
import { expect, test } from "vitest";
import { formatField } from "../../src/marc/field-text.js";
import { inspectField } from "../../src/rules/checks/inspect-field.js";
import { parseDisplay } from "../../src/rules/headings/parsing/parse.js";

const codesOf = (text) => inspectField(text).problems.map(({ code }) => code);

test("a number, a year and a place are coded rightly in any order and with any marks", () => {
  const parts = fc.tuple(
    fc.constantFrom("5th", "21st", "3e", "XIIe"),
    fc.constantFrom("1964", "1962-65"),
    fc.constantFrom("Tromsø, Norway", "Marseille", "Augsburg", "St. Louis, Mo."),
  );
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  fc.assert(
    fc.property(parts, order, fc.constantFrom(" : ", ", ", " ", " - "), (own, indexes, mark) => {
      const text = `Name (${indexes.map((at) => own[at]).join(mark)})`;
      const right = `Name (${own.join(" : ")})`;
      expect(inspectField(text).suggestion, text).toBe(
        `111 2#$aName$n(${own[0]} :$d${own[1]} :$c${own[2]})`,
      );
      expect(codesOf(text).includes("QUALIFIER_PUNCTUATION"), text).toBe(text !== right);
    }),
  );
});

test.each([
  ["(5th : 1964 : )", "$n(5th :$d1964)"],
  ["(5th : : Oslo)", "$n(5th :$cOslo)"],
  ["(1964, Oslo)", "$d(1964 :$cOslo)"],
  ["(5th : 1964 May 3-5 : Oslo)", "$n(5th :$d1964 May 3-5 :$cOslo)"],
  ["(5th : 7-11 February 2016 : Oslo)", "$n(5th :$d7-11 February 2016 :$cOslo)"],
  ["(5th : 1964 Kesäkuu 3 : Oulu)", "$n(5th :$d1964 Kesäkuu 3 :$cOulu)"],
  ["(2nd Battalion)", " (2nd Battalion)"],
  ["(3D, Inc.)", " (3D, Inc.)"],
  ["(5th 1964 May 3-5 Oslo)", undefined],
  ["(5th : 6th : 1964)", undefined],
])("Name %s is coded as %s", (qualifier, coded) => {
  const field = parseDisplay(`Name ${qualifier}`);
  expect(field && formatField(field)).toBe(coded && `111 2#$aName${coded}`);
});

test.each([
  "$n(5th, 1964, Oslo)",
  "$d(1964 :$c5th :$cOslo)",
  "$n(5th :$d1964 Oslo)",
  " (5th 1964 Oslo)",
])("the field with %s is called miscoded, and its right form is offered", (qualifier) => {
  const text = `111 2#$aName${qualifier}`;
  expect(codesOf(text)).toContain("QUALIFIER_MISCODED");
  expect(inspectField(text).suggestion).toBe("111 2#$aName$n(5th :$d1964 :$cOslo)");
});

test.each([
  "5th : 1964 : Oslo",
  "[5th : 1964 : Oslo]",
  "((5th : 1964 : Oslo))",
  "(5th) (1964) (Oslo)",
])("Name %s is told that its brackets are wrong", (qualifier) => {
  expect(codesOf(`Name ${qualifier}`)).toContain("QUALIFIER_PUNCTUATION");
  expect(inspectField(`Name ${qualifier}`).suggestion).toBe("111 2#$aName$n(5th :$d1964 :$cOslo)");
});

test("a parenthesis that is never closed is named as the fault", () => {
  const { problems, suggestion } = inspectField("Name (5th : 1964 : Oslo");
  expect(suggestion).toBe("111 2#$aName$n(5th :$d1964 :$cOslo)");
  expect(problems[1].message.EN).toMatch(/never closed/);
});
