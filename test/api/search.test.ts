import fc from "fast-check";
import { expect, test } from "vitest";
import { meetings, serve, serveSamples } from "../support/api.js";
import { authority, deleted } from "../support/records.js";

async function search(api, text, variables) {
  const { search: page } = await api.ask(
    `query ($text: String!, $first: Int, $after: String, $fromYear: Int, $toYear: Int, $place: String, $thesaurus: String, $partial: Boolean) {
      search(text: $text, first: $first, after: $after, fromYear: $fromYear, toYear: $toYear, place: $place, thesaurus: $thesaurus, partial: $partial) {
        nodes { kind form matched { display } highlights { text } authority { controlNumber } }
        correctedText
        isPartial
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
    expect(await search(api, text, { partial: false }), text).toMatchObject({
      correctedText,
      numbers,
    });
  }
});

test("a correction never makes or unmakes an acronym", async () => {
  const api = await serve(...meetings("SDM$d(2017)", "Fair for All", "Lighthouse Days"));
  for (const [text, correctedText] of [
    ["WSDM 2017", null],
    ["sdn 2017", null],
    ["Fair ACL", null],
    ["LIGHTHUOSE DAYS", "lighthouse days"],
  ]) {
    expect(await search(api, text), text).toMatchObject({ correctedText });
  }
});

test("when no record has all the words, the best that have some are given as partial", async () => {
  const api = await serve(
    ...meetings(
      "Herring Congress$d(1990 :$cOslo)",
      "Herring and Sprat Fishing Congress$d(1995)",
      "Sprat Days",
      "Kite Congress",
    ),
  );
  const text = "herring sprat quotas";
  const page = await search(api, text, { first: 2 });
  expect(page).toMatchObject({ isPartial: true, hasNextPage: true });
  const rest = await search(api, text, { after: page.endCursor });
  expect([...page.numbers, ...rest.numbers].sort()).toEqual(["0", "1", "2"]);
  expect(page.nodes.find(({ authority: found }) => found.controlNumber === "1").highlights).toEqual(
    [{ text: "Herring" }, { text: "Sprat" }],
  );
  expect(await search(api, text, { place: "oslo" })).toMatchObject({
    isPartial: true,
    numbers: ["0"],
  });
  expect(await search(api, text, { partial: false })).toMatchObject({
    isPartial: false,
    numbers: [],
  });
  expect(await search(api, "herring sprat")).toMatchObject({ isPartial: false, numbers: ["1"] });
  expect(await search(api, "Proceedings of the Walrus Congress, Oslo, 1990")).toMatchObject({
    isPartial: false,
    numbers: [],
  });
});

test("the meeting that a citation means leads the list, and does not come again", async () => {
  const api = await serve(
    ...meetings("ACL2$d(2014)", "ACL Sprint$d(2014)"),
    authority(
      "meant",
      "111 2#$aMeeting of the Association for Computational Linguistics$d(2014)",
      "411 2#$aACL$n(52nd :$d2014)",
    ),
  );
  const numbers = [];
  for (let page = { hasNextPage: true }; page.hasNextPage; numbers.push(...page.numbers))
    page = await search(api, "2014 ACL", { first: 1, after: page.endCursor });
  expect(numbers).toEqual(["meant", "0", "1"]);
});

test("an identifier finds its record, but a year is not taken for one", async () => {
  const api = await serve(
    authority(1990, "010 ##$an 85276502", "111 2#$aExpo"),
    authority(2, "111 2#$aFair$d(1990)"),
  );
  for (const [text, filters, ...numbers] of [
    ["n 85276502", {}, "1990"],
    ["n85-276502", { partial: false }, "1990"],
    ["(Test)2", {}, "2"],
    ["(Test)2", { fromYear: 2000 }],
    ["1990", {}, "2"],
  ]) {
    expect((await search(api, text, filters)).numbers, text).toEqual(numbers);
  }
});

test.each([
  ["Tagung Öl und Häfen", "Haefen", "Tagung Oel"],
  ["Tagung der Haefen", "Häfen", "Tagung der Häf"],
  ["Århus Festuge", "Aarhus", "aarh"],
  ["國際燈塔會議", "国际灯塔会议", "国际灯"],
  ["国际灯塔会议", "國際燈塔會議", "燈塔"],
  ["図書館大会", "圖書館大會", "图书馆"],
  ["الندوة الدولية", "الندوه الدوليه", "الندوه الد"],
  ["همایش بین‌المللی کتاب", "بين المللي كتاب", "همايش بينالم"],
  ["همایش بین المللی کتاب", "بین‌المللی کتاب", "همایش بین‌الم"],
  ["Sámi Oaŋŋa Ɓeɗe Days", "oanna bede", "sami oann"],
])("%s is found by rule as %s, and suggested for %s", async (held, typed, prefix) => {
  const api = await serve(...meetings(held));
  const { numbers, correctedText, isPartial, nodes } = await search(api, typed);
  expect({ numbers, correctedText, isPartial }).toEqual({
    numbers: ["0"],
    correctedText: null,
    isPartial: false,
  });
  expect(nodes[0].highlights).not.toEqual([]);
  const { suggest, identify, resolve } = await api.ask(
    `{ suggest(prefix: "${prefix}") { kind } identify(texts: ["${typed}"]) { candidates { score } } resolve(headings: ["${typed}"]) { status } }`,
  );
  expect([suggest.length, identify[0].candidates.length, resolve[0].status]).toEqual([
    1,
    1,
    "NOT_FOUND",
  ]);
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
        identify(texts: [$text]) { candidates { score } } resolve(headings: [$text]) { candidates { kind } } findGovernmentNumber(number: $text, scheme: $text) { number { display } } }`;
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
