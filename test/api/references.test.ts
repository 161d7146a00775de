import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority, deleted, record } from "../support/records.js";

async function seeAlso(api, number, args = "") {
  const found = await api.find(
    number,
    `seeAlso${args} { relation heading { display } target { controlNumber } }`,
  );
  return found.seeAlso.map(({ relation, heading, target }) => [
    relation,
    heading.display,
    target?.controlNumber,
  ]);
}

test("a relator does not change the link, but another unit does", async () => {
  const api = await serve(
    authority(1, "111 2#$aGames.$eCommittee"),
    authority(2, "111 2#$aB", "511 2#$aGames.$eCommittee,$jauthor$4aut"),
    authority(3, "111 2#$aC", "511 2#$aGames.$eOrchestra"),
  );
  expect(await seeAlso(api, "2")).toEqual([["RELATED", "Games. Committee", "1"]]);
  expect(await seeAlso(api, "3")).toEqual([["RELATED", "Games. Orchestra", undefined]]);
  expect(await seeAlso(api, "1")).toEqual([["RELATED", "B", "2"]]);
});

test("three 511s make three links, whatever the order of loading", async () => {
  const api = await serve(
    authority(1, "111 2#$aA", "511 2#$wa$aÉxpo$d(1990)", "511 2#$wb$aC", "511 2#$aD"),
  );
  await api.load(
    authority(2, "111 2#$aExpo$d1990"),
    authority(3, "111 2#$aC"),
    authority(4, "111 2#$aD"),
  );
  expect(await seeAlso(api, "1")).toEqual([
    ["EARLIER", "Éxpo (1990)", "2"],
    ["LATER", "C", "3"],
    ["RELATED", "D", "4"],
  ]);
});

test("a series leads to the meetings that name it, in their order", async () => {
  const api = await serve(
    authority(1, "111 2#$aExpo"),
    authority(2, "111 2#$aExpo$n(10th)", "511 2#$wg$aExpo"),
    authority(3, "111 2#$aExpo$n(2nd)", "511 2#$wg$aExpo"),
  );
  expect(await seeAlso(api, "2")).toEqual([["BROADER", "Expo", "1"]]);
  expect(await seeAlso(api, "1")).toEqual([
    ["NARROWER", "Expo (2nd)", "3"],
    ["NARROWER", "Expo (10th)", "2"],
  ]);
});

test("a pair that names each other appears once, with the relation that either gives", async () => {
  const api = await serve(
    authority(1, "111 2#$aA", "511 2#$aB", "511 2#$wa$aC", "511 2#$wb$aC"),
    authority(2, "111 2#$aB", "511 2#$wa$aA"),
    authority(3, "111 2#$aC", "511 2#$wb$aA"),
  );
  expect(await seeAlso(api, "1")).toEqual([
    ["LATER", "B", "2"],
    ["EARLIER", "C", "3"],
    ["LATER", "C", "3"],
  ]);
  expect(await seeAlso(api, "2")).toEqual([["EARLIER", "A", "1"]]);
});

test("$0 wins over the name, at both ends", async () => {
  const api = await serve(
    authority(1, "111 2#$aExpo"),
    authority(2, "035 ##$a(DE-588)2-4", "111 2#$aRenamed"),
    authority(3, "111 2#$aFair", "511 2#$wa$aExpo$0(X)unknown$0http://d-nb.info/gnd/2-4"),
  );
  expect(await seeAlso(api, "3")).toEqual([["EARLIER", "Expo", "2"]]);
  expect(await seeAlso(api, "2")).toEqual([["LATER", "Fair", "3"]]);
  expect(await seeAlso(api, "1")).toEqual([]);
});

test("a name leads to its own agency's record, of its own type, and never to itself", async () => {
  const api = await serve(
    record("001 other", "003 Another", "111 2#$aExpo"),
    authority(1, "111 2#$aExpo"),
    authority(2, "111 2#$aFair", "511 2#$aExpo", "551 ##$aExpo", "511 2#$aFair", "599 ##$aLocal"),
  );
  expect((await seeAlso(api, "2")).map(([, , target]) => target)).toEqual([
    "1",
    undefined,
    undefined,
  ]);
  expect(await seeAlso(api, "other")).toEqual([]);
});

test("a deleted record's links go with it", async () => {
  const fair = authority(2, "111 2#$aFair", "511 2#$aExpo");
  const api = await serve(authority(1, "111 2#$aExpo"), fair);
  await api.load(deleted(fair));
  expect(await seeAlso(api, "1")).toEqual([]);
});

test("reads the relation from $w, $i or $4, and says it at both ends in both languages", async () => {
  const cases = [
    ["$wa", "EARLIER", "earlier heading", "vedette antérieure", "LATER"],
    ["$wb", "LATER", "later heading", "vedette postérieure", "EARLIER"],
    ["$wd", "ACRONYM", "acronym", "sigle", "FULL_FORM"],
    [
      "$wf",
      "LITERARY_SOURCE",
      "based on the literary work",
      "d’après l’œuvre littéraire",
      "MUSICAL_COMPOSITION",
    ],
    ["$wh", "NARROWER", "narrower term", "terme spécifique", "BROADER"],
    ["$wt", "PARENT_BODY", "parent body", "collectivité mère", "SUBORDINATE_BODY"],
    ["$wr$iPredecessor:", "EARLIER", "earlier heading", "vedette antérieure", "LATER"],
    ["$wr$iSuccesseur :", "LATER", "later heading", "vedette postérieure", "EARLIER"],
    ["$wr$iVorgaenger", "EARLIER", "earlier heading", "vedette antérieure", "LATER"],
    ["$94:nach", "LATER", "later heading", "vedette postérieure", "EARLIER"],
    [
      "$wr$4http://rdaregistry.info/Elements/a/P50012",
      "EARLIER",
      "earlier heading",
      "vedette antérieure",
      "LATER",
    ],
    ["$wr$iSponsor:", "RELATED", "Sponsor", "Collectivité commanditaire", "RELATED"],
    ["$wi$iSuccessor", "RELATED", "see also", "voir aussi", "RELATED"],
    ["$w|", "RELATED", "see also", "voir aussi", "RELATED"],
  ];
  const api = await serve(
    authority(
      "hub",
      "111 2#$aHub",
      ...cases.map(([control], at) => `511 2#${control}$aExpo ${at}`),
    ),
    ...cases.map((_, at) => authority(at, `111 2#$aExpo ${at}`)),
  );
  const hub = await api.find(
    "hub",
    "seeAlso { relation en: label fr: label(language: FR) target { seeAlso { relation isReciprocal } } }",
  );
  expect(hub.seeAlso).toEqual(
    cases.map(([, relation, en, fr, reverse]) => ({
      relation,
      en,
      fr,
      target: { seeAlso: [{ relation: reverse, isReciprocal: true }] },
    })),
  );
});

test("gives variants of every type with all four positions of $w", async () => {
  const { find } = await serve(
    authority(
      1,
      `008 ${"260105n| azannaabn".padEnd(40)}`,
      "111 2#$aExpo",
      "410 2#$aSociety.$bExpo",
      "411 2#$wdce$aE",
      "411 2#$wnnaa$aOld",
      "411 2#$wnh$aUnused",
    ),
  );
  const selection = "heading { display } relation label uses formerHeading hiddenReason";
  const { shown, all } = await find(
    "1",
    `shown: seeFrom { relation } all: seeFrom(includeHidden: true) { ${selection} }`,
  );
  expect(shown).toHaveLength(2);
  expect(all.map(({ heading, ...rest }) => [heading.display, ...Object.values(rest)])).toEqual([
    ["Society. Expo", "VARIANT", "variant", ["NAME", "SUBJECT"], null, null],
    ["E", "ACRONYM", "acronym", ["SERIES"], "NATIONAL_FILE", null],
    ["Old", "VARIANT", "former heading", ["NAME", "SUBJECT"], "PRE_AACR2", "SUPPRESSED"],
    ["Unused", "VARIANT", "variant", [], null, "NO_USE"],
  ]);
});

test("a hidden see-also is hidden at both ends until asked for", async () => {
  const api = await serve(authority(1, "111 2#$aA", "511 2#$wannd$aB"), authority(2, "111 2#$aB"));
  expect([await seeAlso(api, "1"), await seeAlso(api, "2")]).toEqual([[], []]);
  expect(await seeAlso(api, "2", "(includeHidden: true)")).toEqual([["LATER", "A", "1"]]);
});
