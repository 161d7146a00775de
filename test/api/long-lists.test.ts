import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority, deleted } from "../support/records.js";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const spoke = (at) => authority(at, `111 2#$aSpoke$d(${1001 + at})`, "511 2#$wg$aHub");
const hub = (variants) =>
  authority(
    "hub",
    "111 2#$aHub",
    ...times(variants, (at) => `411 2#$aAxle ${at}`),
    "510 2#$aGuild",
  );
const PAGE =
  "totalCount precedingCount pageInfo { hasPreviousPage hasNextPage startCursor endCursor }";

async function pageOf(api, list, args, number = "hub") {
  const selection = `${list}Connection(${args}) { ${PAGE} nodes { heading { display } } }`;
  const { page } = await api.find(number, `page: ${selection}`);
  return { ...page, ...page.pageInfo, names: page.nodes.map(({ heading }) => heading.display) };
}

test.each(["seeAlso", "seeFrom", "occurrences"])(
  "the pages of %s are the whole list, in either direction",
  async (list) => {
    const api = await serve(hub(11), ...times(11, spoke));
    const whole = (await api.find("hub", `${list} { heading { display } }`))[list].map(
      ({ heading }) => heading.display,
    );
    const [forwards, backwards] = [[], []];
    for (
      let page = {}, args = "first: 4";
      page.hasNextPage !== false;
      args = `first: 4, after: "${page.endCursor}"`
    ) {
      page = await pageOf(api, list, args);
      expect(page).toMatchObject({ totalCount: whole.length, precedingCount: forwards.length });
      forwards.push(...page.names);
    }
    for (
      let page = {}, args = "last: 4";
      page.hasPreviousPage !== false;
      args = `last: 4, before: "${page.startCursor}"`
    ) {
      page = await pageOf(api, list, args);
      backwards.unshift(...page.names);
    }
    expect(whole.length).toBeGreaterThan(10);
    expect([forwards, backwards]).toEqual([whole, whole]);
  },
);

test("a cursor keeps its position when items before it, or its own, come and go", async () => {
  const api = await serve(hub(0), ...[2, 3, 4, 5].map(spoke));
  const { endCursor } = await pageOf(api, "occurrences", "first: 2");
  const next = async () =>
    (await pageOf(api, "occurrences", `first: 1, after: "${endCursor}"`)).names;
  await api.load(spoke(0));
  expect(await next()).toEqual(["Spoke (1005)"]);
  await api.load(deleted(spoke(0)), deleted(spoke(3)));
  expect(await next()).toEqual(["Spoke (1005)"]);
  expect(
    await api.refusal(
      `{ authority(id: "au1") { seeAlsoConnection(after: "${endCursor}") { totalCount } } }`,
    ),
  ).toMatch(/^BAD_CURSOR/);
});

test("a series opens at the meeting in hand, and an empty list has an empty page", async () => {
  const api = await serve(hub(0), ...times(11, spoke));
  expect(await pageOf(api, "occurrences", "first: 4, aroundThis: true", "9")).toMatchObject({
    precedingCount: 8,
    names: ["Spoke (1009)", "Spoke (1010)", "Spoke (1011)"],
  });
  expect(await pageOf(api, "seeFrom", "first: 4")).toMatchObject({
    totalCount: 0,
    names: [],
    hasNextPage: false,
  });
});

test("a list that is too long to be given whole can be read in pages", async () => {
  const api = await serve(hub(0), ...times(2000, spoke));
  const fields = times(25, (at) => `a${at}: relation`);
  const asking = (list) => api.refusal(`{ authority(id: "au1") { ${list} } }`);
  expect(await asking(`seeAlso { label ${fields} }`)).toMatch(/^TOO_MANY_NODES/);
  expect(await asking(`seeAlsoConnection(last: 100) { nodes { label ${fields} } }`)).toBe("");
});

test("a series that is put together for each of its meetings is paid for each time", async () => {
  const api = await serve(hub(0), ...times(2000, spoke));
  const asking = (field) => api.refusal(`{ authority(id: "au1") { ${field} } }`);
  expect(await asking("occurrencesConnection(first: 100) { nodes { nextHeading { name } } }")).toBe(
    "",
  );
  for (const field of [
    "nextHeading { name }",
    "series { seeAlsoConnection(first: 1) { totalCount } }",
  ])
    expect(await asking(`occurrences { ${field} }`)).toMatch(/^TOO_MANY_NODES/);
});

test("so is one whose meetings all have names of their own", async () => {
  const named = (at) => authority(at + 1, `111 2#$aSpoke ${at}$d(1990)`, "511 2#$wg$aHub");
  const api = await serve(authority(0, "111 2#$aHub"), ...times(2000, named));
  expect(
    await api.refusal('{ authority(id: "au1") { occurrences { nextHeading { name } } } }'),
  ).toMatch(/^TOO_MANY_NODES/);
});
