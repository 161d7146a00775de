import fc from "fast-check";
import { expect, test } from "vitest";
import { buildHeading, inspectField } from "../../src/headings.js";

test.each([
  ["111 2#$aExpo,$n(2nd;$d1990,$cRome )", "111 2#$aExpo$n(2nd :$d1990 :$cRome)"],
  ["111 2#$aExpo$d(1990)$cRome", "111 2#$aExpo$d(1990 :$cRome)"],
  ["111 2#$aExpo$d(1990 :$cFrankfurt (Oder)", "111 2#$aExpo$d(1990 :$cFrankfurt (Oder))"],
  ["111 2#$aExpo$d(1990).", "111 2#$aExpo$d(1990)"],
  ["111 2#$aExpo$d(1990).$xHistory.", "111 2#$aExpo$d(1990)$xHistory"],
  ["111 2#$aExpo--$xHistory", "111 2#$aExpo$xHistory"],
  ["111 2#$aExpo (1974-)$d1980-", "111 2#$aExpo (1974- )$d(1980- )"],
  ['111 2#$aDays "Water".$eChoir', '111 2#$aDays "Water."$eChoir'],
  ["111 2#$aJournées « Eau »$tActes", "111 2#$aJournées « Eau. »$tActes"],
  ['111 2#$aDays "Why?"$tActs', '111 2#$aDays "Why?"$tActs'],
  ["411 2#$aPh.D. and B.Sc. Days of the U. S. A.", "411 2#$aPh. D. and B. Sc. Days of the U.S.A."],
  ["511 2#$wa$aExpo$d1990$jsponsor$0(X)1.", "511 2#$wa$aExpo$d(1990),$jsponsor$0(X)1."],
  ["087 0#$aHE20.3612/3:A5.", "087 0#$aHE 20.3612/3:A 5"],
  ["087 1#$aFs-20-$bFs-29$c(1987-)", "087 1#$aFs-20$bFs-29$c1987-"],
  ["087 ##$aGM 1$2ordocs.", "087 ##$aGM 1$2ordocs"],
])("repairs %s", (text, expected) => {
  expect(inspectField(text).punctuated).toBe(expected);
});

test.each([
  ["111 2#$aExpo$0(X)1", "111 2#$aExpo.$0(X)1"],
  ["111 2#$aExpo$d1990$jauthor$4aut", "111 2#$aExpo$d(1990),$jauthor.$4aut"],
  ["611 20$aExpo$d1990$vPosters", "611 20$aExpo$d(1990)$vPosters."],
  ["611 27$aRevolt (Iraq$d1920$2fast", "611 27$aRevolt (Iraq :$d1920)$2fast"],
  ["711 2#$aExpo,$cRome,$d1977", "711 2#$aExpo,$cRome,$d1977."],
  ["811 2#$aExpo$tActs$v3$w(X)1", "811 2#$aExpo.$tActs ;$v3.$w(X)1"],
])("closes the bibliographic field %s", (text, expected) => {
  expect(inspectField(text, "BIBLIOGRAPHIC").punctuated).toBe(expected);
});

test.each([
  "111 2#$aAcoustics Conf.",
  "111 2#$aTagung für Maschinenbauwiss.$xGeschichte",
  "111 2#$aMeeting on Vitamin C.",
  "111 2#$aAnd so on ...",
  "111 2#$aExpo,$n2nd,$cRome,$d1981",
  "111 2#$aExpo$d(1949 :$cParis ;$cPrague)",
  "111 2#$aExpo$d(1940 :$gProjected)",
  "111 2#$aExpo.$tSongs,$nop. 3",
  "111 2#$aExpo.$tActs.$n1.$pTides",
  "111 2#$aExample.com Days -- Spring",
  "111 2#$aمعرض$d(1990)\u200f",
  "087 ##$aSTA 9 Suppl.$2nydocs",
])("leaves %s alone, and finds no fault in it", (text) => {
  expect(inspectField(text)).toMatchObject({ punctuated: text, problems: [] });
});

test("builds every part into its subfield", () => {
  const heading = buildHeading({
    name: "Games,",
    number: "9th",
    dates: ["(1982)"],
    places: ["Delhi", " ", "Washington, D. C."],
    subordinateUnits: ["Committee on $"],
    title: "Acts",
    titleParts: [
      { kind: "PART_NUMBER", text: "2" },
      { kind: "PART_NAME", text: "Tides" },
      { kind: "LANGUAGE", text: "French" },
    ],
    subdivisions: [{ kind: "FORM", text: "Indexes." }],
  });
  expect(heading.field).toBe(
    "111 2#$aGames$n(9th :$d1982 :$cDelhi;$cWashington, D.C.).$eCommittee on {dollar}.$tActs.$n2,$pTides.$lFrench$vIndexes",
  );
  expect(buildHeading({ name: "Peace Days", jurisdiction: "Paris", role: "VARIANT" }).field).toBe(
    "411 1#$aParis.$qPeace Days",
  );
  expect(
    buildHeading({
      name: "Expo",
      subordinateUnits: ["Jury"],
      number: "2nd",
      qualifiesLastUnit: true,
    }).display,
  ).toBe("Expo. Jury (2nd)");
});

const word = fc.constantFrom(
  "Expo",
  "Congress",
  "Conf.",
  "Komitet",
  "S.",
  "E",
  "Ph.D",
  "Köln",
  "2nd",
  "7.",
  "1990",
  "1974-",
  "(Oder)",
  '"Water"',
  "« Eau »",
  "Why?",
  "北京",
);
const value = fc
  .tuple(
    fc.constantFrom("", "", "(", "( "),
    fc.array(word, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", ".", ",", " :", ":", ";", " ;", ")", ").", " )", "),", "--"),
  )
  .map(([before, words, after]) => before + words.join(" ") + after);
const anyField = fc
  .tuple(
    fc.constantFrom("111 2#", "411 1#", "611 20", "811 2#", "087 0#", "087 1#"),
    value,
    fc.array(fc.tuple(fc.constantFrom(..."bndcegjqtplvx0"), value), { maxLength: 5 }),
  )
  .map(
    ([start, name, rest]) =>
      `${start}$a${name}${rest.map(([code, text]) => `$${code}${text}`).join("")}`,
  );

test("punctuating twice is punctuating once", () => {
  fc.assert(
    fc.property(anyField, (text) => {
      const once = inspectField(text).punctuated;
      expect(inspectField(once).punctuated).toBe(once);
    }),
    { numRuns: 5000 },
  );
});

test("punctuating changes no word and no subfield code", () => {
  // A Canadian number has no spaces, so there only the letters and digits can be compared.
  const words = (text) =>
    text.match(text.startsWith("087 1") ? /\$.|\p{L}|\d/gu : /\$.|\p{L}+|\d+/gu);
  fc.assert(
    fc.property(
      anyField,
      (text) => void expect(words(inspectField(text).punctuated)).toEqual(words(text)),
    ),
    { numRuns: 2000 },
  );
});

test("a built heading has no problem, and gives its parts back", () => {
  const name = fc.stringMatching(/^[A-Z][a-z]{3,8} (Congress|Committee|Days)$/);
  const parts = fc.record({
    name,
    number: fc.option(
      fc.nat(99).map((number) => `${number}th`),
      { nil: undefined },
    ),
    dates: fc.subarray(["1962-1965", "1990"]),
    places: fc.subarray(["Ottawa, Ont.", "Frankfurt (Oder)", "Rome"]),
    subordinateUnits: fc.array(name, { maxLength: 2 }),
    title: fc.option(name, { nil: undefined }),
  });
  fc.assert(
    fc.property(parts, (input) => {
      const heading = buildHeading(input);
      expect(heading).toMatchObject({ ...input });
      expect(inspectField(heading.field).problems).toEqual([]);
    }),
  );
});
