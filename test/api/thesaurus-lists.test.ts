import { expect, test } from "vitest";
import { asEditor, serve } from "../support/api.js";
import { authority, book, deleted, fixedField } from "../support/records.js";

const [LCSH, RVM] = ["a", "v"].map((thesaurus) => fixedField({ thesaurus }));
const HARENG = authority("hareng", RVM, "111 2#$aCongrès du hareng");
const RECORDS = [
  authority("herring", LCSH, "111 2#$aHerring Congress", "711 26$aCongrès du hareng$0(Test)hareng"),
  HARENG,
  authority("oyster", LCSH, "111 2#$aOyster Forum"),
  authority("huître", RVM, "111 2#$aOyster Forum"),
  authority("eel", LCSH, "111 2#$aEel Days", "711 26$aJournées de l'anguille"),
  authority("kelp", LCSH, "111 2#$aKelp Fair"),
];

async function list(api, args) {
  const { browse } = await api.ask(
    `{ browse(${args}) { nodes { label heading { display name } authority { controlNumber } } } }`,
  );
  return browse.nodes.map(({ label, heading, authority: { controlNumber } }) => {
    expect(heading.name).toBe(heading.display);
    return [heading.display, label, controlNumber].filter(Boolean).join(" | ");
  });
}

test("a thesaurus lists each meeting once, and its name in another as a reference", async () => {
  const api = await serve(...RECORDS);
  expect(await list(api, 'thesaurus: "rvm"')).toEqual([
    "Congrès du hareng | hareng",
    "Eel Days | eel",
    "Herring Congress | see | hareng",
    "Journées de l'anguille | see | eel",
    "Oyster Forum | huître",
  ]);
  expect(await list(api, 'thesaurus: "LCSH"')).toEqual([
    "Congrès du hareng | see | herring",
    "Eel Days | eel",
    "Herring Congress | herring",
    "Journées de l'anguille | see | eel",
    "Kelp Fair | kelp",
    "Oyster Forum | oyster",
  ]);
  const both = await serve(...RECORDS);
  await both.load(
    authority("hareng", RVM, "111 2#$aCongrès du hareng", "711 20$aHerring Congress"),
  );
  expect(await list(both, 'thesaurus: "rvm"')).toEqual(await list(api, 'thesaurus: "rvm"'));
});

test("its list pages both ways, and can keep to what is held", async () => {
  const api = await serve(...RECORDS, book(1, "611 26$aCongrès du hareng."));
  const whole = await list(api, 'thesaurus: "rvm"');
  const { browse } = await api.ask('{ browse(thesaurus: "rvm") { edges { cursor } } }');
  for (const [at, { cursor }] of browse.edges.entries()) {
    expect(await list(api, `thesaurus: "rvm", after: "${cursor}"`)).toEqual(whole.slice(at + 1));
    expect(await list(api, `thesaurus: "rvm", before: "${cursor}", last: 9`)).toEqual(
      whole.slice(0, at),
    );
  }
  expect(await list(api, 'thesaurus: "rvm", withWorks: true')).toEqual([whole[0], whole[2]]);
});

test("suggest and resolve lead from the name in one thesaurus to the record in another", async () => {
  const api = await serve(...RECORDS);
  const { suggest, resolve } = await api.ask(`{
    suggest(prefix: "herr", thesaurus: "rvm") { matched { display } authority { controlNumber } }
    resolve(headings: ["Herring Congress--History", "Oyster Forum", "Eel Days", "Kelp Fair"], thesaurus: "rvm") {
      status authority { controlNumber } heading { display }
    }
  }`);
  expect(suggest).toEqual([
    { matched: { display: "Herring Congress" }, authority: { controlNumber: "hareng" } },
  ]);
  expect(
    resolve.map(({ status, authority: found, heading }) => [
      status,
      found?.controlNumber,
      heading?.display,
    ]),
  ).toEqual([
    ["VARIANT", "hareng", "Congrès du hareng-History"],
    ["AUTHORIZED", "huître", "Oyster Forum"],
    ["VARIANT", "eel", "Journées de l'anguille"],
    ["NOT_FOUND", undefined, undefined],
  ]);
});

test("an equivalent works from both ends, for as long as both records are there", async () => {
  const api = await serve(...RECORDS);
  const read = (number) =>
    api.find(
      number,
      `en: headingIn(thesaurus: "lcsh") { display } fr: headingIn(thesaurus: "rvm") { display }
       equivalents { isReciprocal thesaurus { code } target { controlNumber } }`,
    );
  const names = { en: { display: "Herring Congress" }, fr: { display: "Congrès du hareng" } };
  expect(await read("herring")).toEqual({
    ...names,
    equivalents: [
      { isReciprocal: false, thesaurus: { code: "rvm" }, target: { controlNumber: "hareng" } },
    ],
  });
  expect(await read("hareng")).toEqual({
    ...names,
    equivalents: [
      { isReciprocal: true, thesaurus: { code: "lcsh" }, target: { controlNumber: "herring" } },
    ],
  });
  expect(await read("kelp")).toEqual({ en: { display: "Kelp Fair" }, fr: null, equivalents: [] });

  await api.load(deleted(RECORDS[0]));
  expect(await read("hareng")).toEqual({ en: null, fr: names.fr, equivalents: [] });
  expect(await list(api, 'thesaurus: "rvm", from: "h", first: 1')).toEqual([
    "Journées de l'anguille | see | eel",
  ]);
});

test("only thesauri with records of their own are offered as lists", async () => {
  const api = await serve(authority(1, LCSH, "111 2#$aExpo", "711 27$aExpo$2fast"));
  const codes = async () =>
    (await api.ask("{ thesauri(withRecords: true) { code } }")).thesauri.map(({ code }) => code);
  expect(await codes()).toEqual(["lcsh"]);
  await api.load(HARENG);
  expect(await codes()).toEqual(["lcsh", "rvm"]);
});

test("in a thesaurus's list, a meeting is held if its record in another thesaurus has the works", async () => {
  const api = await serve(...RECORDS, book(1, "611 20$aHerring Congress."));
  const held = ["Congrès du hareng | hareng", "Herring Congress | see | hareng"];
  expect(await list(api, 'thesaurus: "rvm", withWorks: true')).toEqual(held);
  expect(await list(api, "withWorks: true")).toEqual(["Herring Congress | herring"]);
  const { suggest } = await api.ask(
    '{ suggest(prefix: "hareng", thesaurus: "rvm", withWorks: true) { authority { controlNumber } } }',
  );
  expect(suggest).toEqual([{ authority: { controlNumber: "hareng" } }]);
  expect(
    await api.find(
      "hareng",
      "own: works { totalCount } works(includeEquivalents: true) { nodes { title } }",
    ),
  ).toEqual({ own: { totalCount: 0 }, works: { nodes: [{ title: "Book 1" }] } });

  await api.load(authority("herring", LCSH, "111 2#$aHerring Congress"));
  expect(await list(api, 'thesaurus: "rvm", withWorks: true')).toEqual([]);
});

test("a subject in the form that a 7XX gives for its thesaurus is right as it is", async () => {
  const api = asEditor(await serve(...RECORDS, book(1, "611 26$aJournées de l'anguille.")));
  expect(
    await api.ask(`{
      audit(kinds: WORK_HEADING_VARIANT) { nodes { field } }
      workByIdentifier(identifier: "1") { meetings { status heading { display } authority { controlNumber } } }
    }`),
  ).toEqual({
    audit: { nodes: [] },
    workByIdentifier: {
      meetings: [
        {
          status: "AUTHORIZED",
          heading: { display: "Journées de l'anguille" },
          authority: { controlNumber: "eel" },
        },
      ],
    },
  });
});

test("a code that names no thesaurus here is refused, and one without records is not", async () => {
  const api = await serve(...RECORDS);
  const queries = (code) => [
    `{ browse(thesaurus: "${code}") { nodes { kind } } }`,
    `{ suggest(prefix: "eel", thesaurus: "${code}") { form } }`,
    `{ resolve(headings: "Eel Days", thesaurus: "${code}") { status } }`,
  ];
  for (const query of queries("rmv"))
    expect(await api.refusal(query)).toMatch(/^BAD_INPUT: .*"rmv"/);
  for (const query of [...queries("mesh"), ...queries("NAF")])
    expect(await api.refusal(query)).toBe("");
});
