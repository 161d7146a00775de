import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority, book, deleted, fixedField } from "../support/records.js";

const HELD = [
  authority("series", "111 2#$aEel Forum", "411 2#$aEF"),
  authority("1990", "111 2#$aEel Forum$d(1990 :$cHull)", "411 2#$aAal-Forum$d(1990 :$cHull)"),
  authority("kelp", "111 2#$aKelp Fair$d(2004 :$cBrest)", "511 2#$wb$aWrack Fair"),
  authority(
    "guide",
    fixedField({ kind: "b" }),
    "111 2#$aSeaweed",
    "664 ##$aSee$bKelp Fair (2004 : Brest)",
  ),
];
const NOT_HELD = [
  authority("1991", "111 2#$aEel Forum$d(1991 :$cOslo)", "411 2#$aAal-Forum$d(1991 :$cOslo)"),
  authority("other series", "111 2#$aEel Days"),
  authority("other", "111 2#$aEel Days$d(1985 :$cHull)"),
  authority("other guide", fixedField({ kind: "b" }), "111 2#$aAnguilla", "664 ##$aSee$bEel Days"),
  authority("wrack", "111 2#$aWrack Fair"),
];
const BOOKS = [
  book("b1", "111 2#$aEel Forum$d(1990 :$cHull)"),
  book("b2", "611 20$aKelp Fair$d(2004 :$cBrest)$vPosters."),
];

const PAGE = `precedingCount nodes { kind isMatch heading { display } authority { controlNumber } }
  pageInfo { hasNextPage hasPreviousPage startCursor endCursor }`;
const browse = async (api, args) => (await api.ask(`{ browse(${args}) { ${PAGE} } }`)).browse;
const names = ({ nodes }) => nodes.map(({ heading }) => heading.display);

test("the list has the meetings with works, their series, and the references that lead to them", async () => {
  const api = await serve(...BOOKS, ...HELD, ...NOT_HELD);
  expect(names(await browse(api, "withWorks: true"))).toEqual([
    "Aal-Forum (1990 : Hull)",
    "Eel Forum",
    "Eel Forum (1990 : Hull)",
    "EF",
    "Kelp Fair (2004 : Brest)",
    "Seaweed",
    "Wrack Fair",
  ]);
  expect(await browse(api, "withWorks: false")).toEqual(await browse(api, "first: 20"));

  await api.load(deleted(BOOKS[0]), book("b2", "111 2#$aEel Days$d(1985 :$cHull)"));
  expect(names(await browse(api, "withWorks: true"))).toEqual([
    "Eel Days",
    "Eel Days (1985 : Hull)",
  ]);
  await api.load(book("b3", "111 2#$aEel Days."));
  expect(names(await browse(api, "withWorks: true"))[0]).toBe("Anguilla");
});

test("it pages as a file of only those records would, from any point and both ways", async () => {
  const [whole, small] = [await serve(...HELD, ...BOOKS, ...NOT_HELD), await serve(...HELD)];
  for (const from of ["", "aal-forum 1991", "eel days", "Eel Forum", "eel forum 1991", "f", "zz"]) {
    for (const size of [
      "first: 2",
      "first: 3, preceding: 2",
      "last: 2",
      "first: 2, kinds: AUTHORIZED",
    ]) {
      const start = `from: "${from}", ${size}`;
      const expected = await browse(small, start);
      const { startCursor, endCursor } = expected.pageInfo;
      const moves = startCursor
        ? [`after: "${endCursor}", first: 2`, `before: "${startCursor}", last: 2`]
        : [];
      for (const args of [start, ...moves])
        expect(await browse(whole, `${args}, withWorks: true`), args).toEqual(
          await browse(small, args),
        );
    }
  }
});

test("a search counts and narrows only what is held, also when it corrects the text or matches in part", async () => {
  const [whole, small] = [await serve(...HELD, ...BOOKS, ...NOT_HELD), await serve(...HELD)];
  const search = async (api, args) =>
    (
      await api.ask(`{ search(${args}) { totalCount isPartial nodes { authority { controlNumber } }
        facets { decades { fromYear count } places { place count } } } }`)
    ).search;
  const texts = [
    "eel",
    "forum 1990",
    "fair",
    "froum",
    "Proceedings of the Eel Forum held in winter",
  ];
  for (const args of [...texts.map((text) => `text: "${text}"`), 'text: "", place: "Hull"']) {
    const held = await search(whole, `${args}, withWorks: true`);
    expect(held.totalCount, args).toBeGreaterThan(0);
    expect(held, args).toEqual(await search(small, args));
  }
  expect((await search(whole, 'text: "eel"')).totalCount).toBe(5);
  for (const text of ["(Test)1991", "##works", "anguilla"])
    expect((await search(whole, `text: "${text}", withWorks: true`)).totalCount, text).toBe(0);
  expect((await search(whole, 'text: "", withWorks: true')).totalCount).toBe(HELD.length);
  expect((await search(whole, 'text: "(Test)1990", withWorks: true')).totalCount).toBe(1);
});

test("suggestions are only of what is held", async () => {
  const api = await serve(...HELD, ...BOOKS, ...NOT_HELD);
  const suggest = async (prefix) =>
    (
      await api.ask(
        `{ suggest(prefix: "${prefix}", withWorks: true) { authority { controlNumber } } }`,
      )
    ).suggest.map((one) => one.authority.controlNumber);
  expect(await suggest("ee")).toEqual(["series", "1990"]);
  expect(await suggest("aal")).toEqual(["1990"]);
  expect(await suggest("fair")).toEqual(["kelp"]);
  expect(await suggest("days")).toEqual([]);
});
