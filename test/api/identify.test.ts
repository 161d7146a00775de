import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority, deleted, record } from "../support/records.js";

const ML = "111 2#$aInternational Conference on Machine Learning";

const RECORDS = [
  authority("ml", ML, "411 2#$aICML"),
  authority("ml8", `${ML}$n(8th :$d1991 :$cEvanston, Ill.)`),
  authority("ml9", "010 ##$an 85276502", `${ML}$n(9th :$d1992 :$cAberdeen, Scotland)`),
  authority("ml25", `${ML}$n(25th :$d2008 :$cHelsinki, Finland)`),
  authority("mla", `${ML} and Applications$n(7th :$d2008 :$cSan Diego, Calif.)`),
  authority("sdm", "111 2#$aSIAM Conference on Data Mining$d(2017)", "411 2#$aSDM$d(2017)"),
  authority("acl2", "111 2#$aACL2 Workshop$d(2014)", "411 2#$aACL2$d(2014)"),
  authority(
    "acl",
    "111 2#$aAnnual Meeting of the Association for Computational Linguistics$n(52nd :$d2014)",
    "411 2#$aACL$n(52nd :$d2014)",
  ),
  authority(
    "hist11",
    "111 2#$aCongrès international des sciences historiques$n(11e :$d1960 :$cStockholm, Suède)",
  ),
  authority(
    "hist12",
    "111 2#$aCongrès international des sciences historiques$n(12e :$d1965 :$cVienne, Autriche)",
  ),
  authority("vatican1", "111 2#$aVatican Council$n(1st :$d1869-1870)"),
  authority("vatican2", "111 2#$aVatican Council$n(2nd :$d1962-1965)"),
  authority("hafen3", "111 2#$aTagung Öl und Häfen$n3$d2001$cKiel"),
  authority("hafen24", "111 2#$aTagung Öl und Häfen$n24$d2022$cEmden"),
  authority("faros", "111 2#$aCongreso Nacional de Faros$n(21o :$d1999 :$cVigo, España)"),
  authority("fari", "111 2#$aConvegno di studi sui fari$n(23. :$d2004 :$cGenova)"),
  authority("farois", "111 2#$aSimpósio Brasileiro de Faróis$n(12. :$d2010 :$cRecife)"),
  authority("third", "111 2#$aThird World Rigging Forum$n(5th :$d1985)"),
  authority("fog", "111 2#$aWorkshop on Fog Signals$d(1992 :$cAberdeen, Scotland)"),
  authority("kites", "111 2#$aNorthern Kite Builders Symposium$d(2009)"),
  authority("only", "111 2#$aColloquium on Tide Tables"),
  authority("winnipeg", "111 2#$aFolk Festival$d(1990 :$cWinnipeg, Man.)"),
  authority("cambridge", "111 2#$aFolk Festival$d(1990 :$cCambridge, England)"),
  authority("jury", `${ML}$n(9th :$d1992 :$cAberdeen, Scotland).$eProgram Jury`),
  authority("bells", "111 2#$aDeutscher Glockengießertag$n(23. :$d1982)"),
  authority("locks1", "111 2#$aMeeting on Canal Locks$n(1st :$d1910)"),
  authority("locks101", "111 2#$aMeeting on Canal Locks$n(101st :$d2010)"),
  authority("puppets", "111 2#$aConference on Twentieth Century Puppetry$n(2nd :$d1995)"),
  authority("knit", "111 2#$aWorkshop on 3D Knitting$n(2nd :$d2018)"),
  authority("century", "111 2#$aForum on 21st Century Rigging"),
  authority("feast", "111 2#$aFeast (Festival : Adelaide, S. Aust.)"),
  deleted(authority("gone-12345", "111 2#$aOld Fair", "682 ##$0(Test)kites")),
];

async function identify({ ask }, text, thesaurus) {
  const answer = await ask(
    `query ($text: String!, $thesaurus: String) {
      identify(texts: [$text], thesaurus: $thesaurus) {
        status authority { controlNumber }
        candidates { score isSeries number year place form matched { display } authority { controlNumber } } }
      search(text: $text, first: 1) { correctedText nodes { authority { controlNumber } } } }`,
    { text, thesaurus },
  );
  const [{ status, authority: sure, candidates }] = answer.identify;
  return {
    status,
    sure: sure?.controlNumber,
    first: candidates[0]?.authority.controlNumber,
    searched: answer.search.nodes[0]?.authority.controlNumber,
    correctedText: answer.search.correctedText,
    candidates,
  };
}

test("a citation is found first by search, and surely by identify, however it is written", async () => {
  const api = await serve(...RECORDS);
  const filler = "Lorem ipsum dolor sit amet. ".repeat(170);
  for (const [number, ...texts] of [
    [
      "ml9",
      "The 9th International Conference on Machine Learning",
      "Proceedings of the Ninth International Conference on Machine Learning",
      "9th International Conference for Machine Learning",
      "9th Int. Conf. Mach. Learn.",
      "ICML 1992",
      "ICML'92",
      "ICML92",
      "icml-92",
      "PROCEEDINGS OF THE NINTH INTERNATIONAL CONFERENCE ON MACHINE LEARNING",
      "Machine Learning: Proceedings of the International Conference, July 8-25, 1992, vol. 8, pp. 1991-2008",
      `${filler}Ninth International Conference\non Machine Learning\nAberdeen, 1992\n${filler}`,
      "n 85276502",
      "https://id.loc.gov/authorities/names/n85276502",
    ],
    ["ml25", "ICML '08", "ICML08", "Twenty-Fifth Intl. Conference on Machine Learning"],
    ["mla", "International Conference on Machine Learning and Applications, 2008"],
    ["acl", "ACL, 2014", "52nd Annual Meeting of the Assoc. for Comput. Linguist."],
    ["acl2", "ACL2 2014"],
    [
      "hist12",
      "Actes du XIIe congrès international des sciences historiques",
      "douzième congrès international des sciences historiques",
      "Congrès des sciences historiques, du 11 au 12 août 1965",
    ],
    ["vatican1", "Vatican I", "First Vatican Council"],
    ["vatican2", "Vatican Council 1963", "Vatican II"],
    [
      "hafen24",
      "Tagungsband zur vierundzwanzigsten Tagung Oel und Haefen",
      "24. Tagung Öl und Häfen, 3. bis 5. März",
    ],
    ["faros", "Actas del vigésimo primer Congreso Nacional de Faros", "XXI Congreso de Faros"],
    ["fari", "Atti del ventitreesimo Convegno di studi sui fari"],
    ["farois", "Anais do décimo segundo Simpósio Brasileiro de Faróis"],
    ["third", "Third World Rigging Forum 1985", "Fifth Third World Rigging Forum"],
    [
      "fog",
      "Fog Signal Workshop, co-located with the 9th International Conference on Machine Learning (ICML 1992)",
    ],
    ["kites", "Symposium of Northern Kite Builders", "(Test)gone-12345"],
    ["winnipeg", "Folk Festival, Winnipeg, 1990"],
    ["ml", "ICML"],
    [
      "ml25",
      "PROCEEDINGS OF THE TWENTY-\nFIFTH INTERNATIONAL CONFERENCE ON MACHINE LEARNING",
      "Twenty-fifth International Confer-\r\nence on Machine Learning",
      "Smith, J. A second look at trees. In Proceedings of the International Conference on Machine Learning, 2008",
    ],
    ["hist12", "XIIᵉ CONGRÈS INTERNATIONAL DES SCIENCES HISTORIQUES"],
    ["faros", "21ro Congreso Nacional de Faros"],
    ["bells", "Verhandlungen des dreiundzwanzigsten Deutschen Glockengießertages"],
    [
      "locks101",
      "One Hundred and First Meeting on Canal Locks",
      "cent unième Meeting on Canal Locks",
    ],
    ["puppets", "2nd Conference on 20th Century Puppetry"],
    ["century", "Forum on 21st Century Rigging"],
    ["feast", "Feast (Festival : Adelaide, S. Aust.)"],
  ]) {
    for (const text of texts) {
      const { sure, searched, correctedText } = await identify(api, text);
      expect
        .soft({ sure, searched, correctedText }, text.slice(0, 120))
        .toEqual({ sure: number, searched: number, correctedText: null });
    }
  }
});

test("it is not sure of a meeting that is not held, or that the text leaves open", async () => {
  const api = await serve(...RECORDS);
  for (const [text, status, first] of [
    ["Proceedings of the 9th Colloquium on Tide Tables", "ONLY_SERIES", "only"],
    ["10th International Conference on Machine Learning", "ONLY_SERIES", "ml"],
    ["ICML 1993", "ONLY_SERIES", "ml"],
    ["Third Vatican Council", "ONLY_SERIES", "vatican1"],
    ["International Conference on Machine Learning and Applications, 1992", "UNSURE", "ml9"],
    ["9th International Conference on Machine Learning, 2008", "UNSURE", "ml25"],
    ["Vatican Council", "UNSURE", "vatican1"],
    ["Folk Festival 1990", "UNSURE", "winnipeg"],
    ["Folk Festival, Newport, USA, 1990", "UNSURE", "winnipeg"],
    ["25th Asian Conference on Machine Learning", "UNSURE", "ml25"],
    ["25th International Conference on Quantum Machine Learning", "UNSURE", "ml25"],
    ["Ninth National Conference on Machine Learning", "UNSURE", "ml9"],
    ["9th International Conference on Machine Learning. Berlin: Springer, 1993", "UNSURE", "ml"],
    ["2nd Workshop on 2D Knitting", "UNSURE", "knit"],
    ["First-order logic for locks. In Proc. Meeting on Canal Locks", "UNSURE", "locks1"],
    ["Meeting on Canal Locks, 1st ed.", "UNSURE", "locks1"],
    ["ICML 2008 Workshop on Nib Wear", "UNSURE", "ml25"],
    ["NibWear@ICML 2008", "UNSURE", "ml25"],
    ["Workshop on Fog Signals, Dakar, Senegal, 1992", "UNSURE", "fog"],
    ["Workshop on Fog Signals, Dakar", "UNSURE", "fog"],
    ["NKBS 2009", "UNSURE", "kites"],
    ["WSDM 2017", "NOT_FOUND"],
    ["wsdm 2017", "NOT_FOUND"],
    ["Proceedings of the Second International Conference, Aberdeen, 1992", "NOT_FOUND"],
    ["", "NOT_FOUND"],
  ]) {
    const found = await identify(api, text);
    expect
      .soft([found.status, found.first, found.sure, found.correctedText], text)
      .toEqual([status, first, undefined, null]);
  }
});

test("each candidate has its evidence, and the scores fall", async () => {
  const api = await serve(...RECORDS);
  const { candidates } = await identify(api, "9th ICML, Aberdeen, Scotland, 1992");
  const scores = candidates.map(({ score }) => score);
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect(candidates.slice(0, 2)).toMatchObject([
    {
      isSeries: false,
      number: "AGREES",
      year: "AGREES",
      place: "AGREES",
      form: "VARIANT",
      matched: { display: "ICML" },
    },
    { isSeries: true, number: "NOT_STATED", year: "NOT_STATED", place: "NOT_STATED" },
  ]);
  const [wrong] = (await identify(api, "2nd Congreso Nacional de Faros, Paris, France, 2000"))
    .candidates;
  expect(wrong).toMatchObject({
    number: "CONFLICTS",
    year: "CONFLICTS",
    place: "CONFLICTS",
    form: "AUTHORIZED",
  });
});

test("of equal records of two agencies, it is sure only when told the thesaurus", async () => {
  const heading = "111 2#$aHerring Congress$n(3rd :$d1990)";
  const api = await serve(
    record(
      "001 lc",
      "003 DLC",
      "008 260105n| aza",
      heading,
      "711 27$aHerring Congress$n3$d1990$2gnd",
    ),
    record("001 gnd", "003 DE-101", "111 2#$aHerring Congress$n3$d1990"),
  );
  const sure = async (thesaurus) => (await identify(api, "Third Herring Congress", thesaurus)).sure;
  expect([await sure(), await sure("naf"), await sure("GND"), await sure("rvm")]).toEqual([
    undefined,
    "lc",
    "gnd",
    undefined,
  ]);
});

test("a meeting answers to the acronym of a series that only a see-also ties it to", async () => {
  const api = await serve(
    authority("series", "111 2#$aGathering of Lamplighters", "411 2#$aGLOW"),
    authority(
      "meeting",
      "111 2#$aWinter Lantern Days$d(2003)",
      "511 2#$wg$aGathering of Lamplighters",
    ),
  );
  expect((await identify(api, "GLOW 2003")).sure).toBe("meeting");
});

test("the cited meeting is found among hundreds that have its words", async () => {
  const api = await serve(
    ...Array.from({ length: 300 }, (_, at) =>
      authority(`other${at}`, `111 2#$aMachine Learning Seminar ${"ABC"[at % 3]}$d(${1700 + at})`),
    ),
    ...Array.from({ length: 100 }, (_, at) =>
      authority(at + 1, `${ML}$n(${at + 1} :$d${1921 + at})`),
    ),
  );
  for (const text of [
    "Ninety-Ninth Int. Conf. on Machine Learning",
    "International Conference on Machine Learning, 2019",
  ])
    expect((await identify(api, text)).sure, text).toBe("99");
});

test("a hundred texts are answered in order, and no more are taken", async () => {
  const { ask, refusal } = await serve(...RECORDS);
  const query =
    "query ($texts: [String!]!) { identify(texts: $texts) { input candidates { score } } }";
  const texts = Array.from({ length: 101 }, (_, at) => `ICML ${1920 + at}`);
  expect((await ask(query, { texts: texts.slice(1) })).identify.map(({ input }) => input)).toEqual(
    texts.slice(1),
  );
  expect(await refusal(query, { texts })).toMatch(/^TOO_MANY_ITEMS/);
});
