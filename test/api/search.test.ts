import fc from "fast-check";
import { expect, test } from "vitest";
import { meetings, serve, serveSamples } from "../support/api.js";
import { authority, deleted } from "../support/records.js";

async function search(api, text, variables) {
  const { search: page } = await api.ask(
    `query ($text: String!, $first: Int, $after: String, $fromYear: Int, $toYear: Int, $place: String, $thesaurus: String) {
      search(text: $text, first: $first, after: $after, fromYear: $fromYear, toYear: $toYear, place: $place, thesaurus: $thesaurus) {
        nodes { kind form matched { display } highlights { text } authority { controlNumber } }
        correctedText
        pageInfo { hasNextPage endCursor }
      }
    }`,
    { text, ...variables },
  );
  return {
    ...page,
    ...page.pageInfo,
    numbers: page.nodes.map(({ authority: found }) => found.controlNumber),
  };
}

test("finds a meeting however its name is typed, and says where it matched", async () => {
  const api = await serveSamples();
  for (const [text, number, ...highlights] of [
    ["ICLK 2015", "005", "ICLK 2015"],
    ["gdansk iclk", "006", "Gdańsk"],
    ["rimouski vergers 1978", "024", "vergers", "1978", "Rimouski"],
    ["torshavn 3e", "004", "3rd", "Tórshavn"],
    ["koln 7th", "023", "7", "Köln"],
    ["meeting SAIL", "054", "S.A.I.L", "Meeting"],
    ["meeting s. a. i. l.", "054", "S.A.I.L", "Meeting"],
    ["rigging and rope", "055", "Rope", "Rigging"],
    ["hiver coeur", "050", "cœur", "hiver"],
    ["ete cadrans ecole", "048", "École", "été", "cadrans"],
    ["maiakam mezhdunarodnaia", "040", "Mezhdunarodnai︠a︡", "mai︠a︡kam"],
    ["manarat mutamar", "041", "Muʼtamar", "Manārāt"],
    ["МАЯКАМ", "040", "маякам"],
    ["منارات", "041", "المنارات"],
    ["灯塔文", "042", "灯塔文"],
    ["坛", "042", "坛"],
    ["등대음악", "043", "등대 음악"],
    ["φαρους", "044", "Φάρους"],
    ["2008 seasickness balance", "029", "Seasickness", "Balance", "2008"],
    ["prediction of tides symposium on the", "011", "Prediction of Tides, Symposium on the"],
  ]) {
    const { nodes, correctedText } = await search(api, text);
    expect(
      [
        nodes[0]?.authority.controlNumber,
        correctedText,
        ...(nodes[0]?.highlights ?? []).map((one) => one.text),
      ],
      text,
    ).toEqual([`sample-${number}`, null, ...highlights]);
  }
});

test("exact comes before prefix before words, and authorized before variant, once for each record", async () => {
  const api = await serve(
    authority("variant words", "111 2#$aA", "411 2#$aWorld Congress"),
    authority("longer words", "111 2#$aGreat Big World Congress"),
    authority("words", "111 2#$aWorld Congress", "411 2#$aOld Congress"),
    authority("variant prefix", "111 2#$aBig Congress", "411 2#$aCongress A", "411 2#$aCongress B"),
    authority("prefix", "111 2#$aCongress of Z", "411 2#$aCongress of A"),
    authority("equivalent", "111 2#$aKongress", "711 20$aCongress"),
    authority("exact", "111 2#$aCongress.", "411 2#$aCONGRESS"),
    deleted(authority("deleted", "111 2#$aCongress")),
    authority("no meeting", "087 0#$aY", "110 2#$aCongress"),
  );
  const { nodes } = await search(api, "Congress");
  expect(
    nodes.map(({ authority: found, kind, form, matched }) => [
      found.controlNumber,
      kind,
      form,
      matched.display,
    ]),
  ).toEqual([
    ["exact", "EXACT", "AUTHORIZED", "Congress."],
    ["equivalent", "EXACT", "EQUIVALENT", "Congress"],
    ["prefix", "PREFIX", "AUTHORIZED", "Congress of Z"],
    ["variant prefix", "PREFIX", "VARIANT", "Congress A"],
    ["words", "WORDS", "AUTHORIZED", "World Congress"],
    ["longer words", "WORDS", "AUTHORIZED", "Great Big World Congress"],
    ["variant words", "WORDS", "VARIANT", "World Congress"],
  ]);
});

test("Köln stored decomposed is found as Köln and as koln", async () => {
  const api = await serve(...meetings("Messe$d(1990 :$cKo\u0308ln)"));
  for (const text of ["Köln", "koln"]) expect((await search(api, text)).numbers).toEqual(["0"]);
});

test("filters by years, place and thesaurus", async () => {
  const api = await serve(
    authority(1, "111 2#$aExpo$d(1962-1965 :$cRome, Italy)", "711 27$aX$2gnd"),
    authority(2, "046 ##$s19900312", "111 2#$aExpo Rome", "370 ##$eNew York (N.Y.)"),
    authority(3, "008 260105n| azv", "111 2#$aBig Expo"),
  );
  for (const [filters, numbers] of [
    [{ fromYear: 1965, toYear: 1989 }, ["1"]],
    [{ fromYear: 1966 }, ["2"]],
    [{ place: "rome" }, ["1"]],
    [{ place: "York, New" }, ["2"]],
    [{ thesaurus: "GND" }, ["1"]],
    [{ thesaurus: "rvm" }, ["3"]],
    [{ thesaurus: "rvm", place: "rome" }, []],
  ]) {
    expect((await search(api, "expo", filters)).numbers, JSON.stringify(filters)).toEqual(numbers);
  }
});

test("corrects a typo and says so, but never a number", async () => {
  const api = await serve(
    ...meetings("Form Days$n(3rd :$d1990)", "Letters from Lighthouses", "Конференция маяков"),
  );
  for (const [text, correctedText, ...numbers] of [
    ["lighthoases", "lighthouses", "1"],
    ["leters lighthousess", "letters lighthouses", "1"],
    ["from days", "form days", "0"],
    ["form 3rx", "form 3", "0"],
    ["маяклв", "маяков", "2"],
    ["form days 1991", null],
    ["form dyas 4th", null],
    ["zzzzzz", null],
  ]) {
    expect(await search(api, text), text).toMatchObject({ correctedText, numbers });
  }
});

test("any text gets an answer", async () => {
  const api = await serve(...meetings("!!!", "A Fair"));
  expect((await search(api, "!!!")).numbers).toEqual(["0"]);
  expect((await search(api, "fair & !(a:* | '\\")).numbers).toEqual(["1"]);
  const anything = fc.oneof(
    fc.string(),
    fc.string({ unit: "binary" }),
    fc.constantFrom("", " ", "\0", "a".repeat(900)),
  );
  await fc.assert(
    fc.asyncProperty(anything, async (text) => {
      const query = `query ($text: String!) { search(text: $text, place: $text, thesaurus: $text) { correctedText }
        all: search(text: $text) { nodes { highlights { text } } } suggest(prefix: $text) { highlights { text } }
        resolve(headings: [$text]) { candidates { kind } } findGovernmentNumber(number: $text, scheme: $text) { number { display } } }`;
      expect(await api.refusal(query, { text })).toBe("");
    }),
  );
});

test("pages lose and repeat nothing, for rare words, common ones and corrected ones", async () => {
  const api = await serve(
    ...Array.from({ length: 3000 }, (_, at) =>
      authority(
        at,
        `111 2#$a${["Common Days", "Big Common Fair", "Other Days"][at % 3]} ${at % 100 === 0 ? "Rare" : ""} ${at}`,
        `411 2#$a${at % 6 === 5 ? "Common" : "The Common"} Variant ${at}`,
      ),
    ),
  );
  for (const [text, first, total] of [
    ["common", 100, 3000],
    ["fair common", 70, 1000],
    ["rare", 7, 30],
    ["rarr", 7, 30],
  ]) {
    const numbers = [];
    for (let page = { hasNextPage: true }; page.hasNextPage; numbers.push(...page.numbers)) {
      page = await search(api, text, { first, after: page.endCursor });
    }
    expect([numbers.length, new Set(numbers).size], text).toEqual([total, total]);
  }
});

test("suggests headings that start so, then later words, and a variant with its heading", async () => {
  const { ask } = await serve(
    ...meetings("World Congress", "Congressional Days", "Congress of Tides"),
    authority("v", "111 2#$aKongress", "411 2#$aCongress 2015"),
  );
  const suggest = async (prefix) =>
    (
      await ask(
        `{ suggest(prefix: "${prefix}") { matched { display } authority { heading { display } } } }`,
      )
    ).suggest.map(({ matched, authority: found }) =>
      [...new Set([matched.display, found.heading.display])].join(" → "),
    );
  const all = [
    "Congress of Tides",
    "Congressional Days",
    "Congress 2015 → Kongress",
    "World Congress",
  ];
  expect([await suggest("Congress"), await suggest("c")]).toEqual([all, all]);
  expect(await suggest("congress 20")).toEqual(["Congress 2015 → Kongress"]);
  expect(await suggest("tides co")).toEqual(["Congress of Tides"]);
});
