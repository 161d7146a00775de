import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority, book } from "../support/records.js";
import { post, serveOverHttp } from "../support/service.js";

const FORUM = [
  authority("series", "111 2#$aEel Forum"),
  authority("1990", "111 2#$aEel Forum$d(1990)", "411 2#$aEel Days$d(1990)"),
  authority("1991", "111 2#$aEel Forum$d(1991)"),
];

test("a work's address has its own values, escaped, and is null if it lacks one", async () => {
  const { url } = await serveOverHttp(
    [
      ...FORUM,
      book("a/b?c&d=é #1", "111 2#$aEel Forum.", '999 ##$c"><i>'),
      book("none", "111 2#$aEel Forum."),
    ],
    { catalogueUrl: "https://catalogue.example/record/{001}?n={999c}" },
  );
  const answer = await post(
    url,
    '{ authorityByIdentifier(identifier: "series") { works { nodes { url } } } }',
  );
  expect((await answer.json()).data.authorityByIdentifier.works.nodes).toEqual([
    { url: "https://catalogue.example/record/a%2Fb%3Fc%26d%3D%C3%A9%20%231?n=%22%3E%3Ci%3E" },
    { url: null },
  ]);
});

test("a work gives its standard numbers and its public links, and is found by any of its numbers", async () => {
  const api = await serve(
    book(
      "b1",
      "020 ##$a0-306-40615-2 (pbk.)$z9781861972712",
      "022 ##$a0317-8471",
      "024 7#$a10.1000/Eel.1$2doi",
      "035 ##$a(OCoLC)ocm00012345",
      "111 2#$aEel Forum.",
      "856 40$uhttps://doi.org/10.1000/eel.1$yFull text$xStaff password",
      "856 42$3Contents$uhttps://example.org/toc",
    ),
    book("b2", "020 ##$a9781861972712", "111 2#$aEel Forum."),
  );
  const find = async (identifier, selection = "controlNumber") =>
    (await api.ask(`{ workByIdentifier(identifier: "${identifier}") { ${selection} } }`))
      .workByIdentifier;
  expect(
    await find("b1", "url identifiers { source value isCancelled } links { uri label }"),
  ).toEqual({
    url: null,
    identifiers: [
      { source: "isbn", value: "0306406152", isCancelled: false },
      { source: "isbn", value: "9781861972712", isCancelled: true },
      { source: "issn", value: "0317-8471", isCancelled: false },
      { source: "doi", value: "10.1000/Eel.1", isCancelled: false },
    ],
    links: [
      { uri: "https://doi.org/10.1000/eel.1", label: "Full text" },
      { uri: "https://example.org/toc", label: "Contents" },
    ],
  });
  const numbers = [
    "(Test)b1",
    "(OCoLC)12345",
    "(OCoLC)ocn000012345",
    "978-0-306-40615-7",
    "0317-8471",
    "doi:10.1000/EEL.1",
  ];
  for (const number of numbers) expect(await find(number), number).toEqual({ controlNumber: "b1" });
  expect(await find("9781861972712")).toEqual({ controlNumber: "b2" });
  for (const number of ["b3", "(Other)b1", ""]) expect(await find(number), number).toBeNull();
});

test("one query gives a record page its meetings, their references and the series' other proceedings", async () => {
  const api = await serve(
    ...FORUM,
    book(1, "111 2#$aEel Days$d(1990)", "260 ##$c1990", "611 20$aZither Days$vPosters."),
    book(2, "111 2#$aEel Forum$d(1991)", "260 ##$c1991"),
  );
  const { workByIdentifier } = await api.ask(`{ workByIdentifier(identifier: "1") { meetings {
    input status heading { display }
    authority { seeFrom { heading { display } } series { works(includeOccurrences: true) { nodes { title meeting { controlNumber } } } } }
  } } }`);
  expect(workByIdentifier.meetings).toEqual([
    {
      input: "Eel Days (1990)",
      status: "VARIANT",
      heading: { display: "Eel Forum (1990)" },
      authority: {
        seeFrom: [{ heading: { display: "Eel Days (1990)" } }],
        series: {
          works: {
            nodes: [
              { title: "Book 1", meeting: { controlNumber: "1990" } },
              { title: "Book 2", meeting: { controlNumber: "1991" } },
            ],
          },
        },
      },
    },
    { input: "Zither Days--Posters.", status: "NOT_FOUND", heading: null, authority: null },
  ]);
});

test.each([
  ["has a record", FORUM, ["Book 0", "Book 1", "Book 2"]],
  ["has none", FORUM.slice(1), ["Book 1", "Book 2"]],
])("a meeting gives the works of its whole series, which %s", async (_, records, titles) => {
  const api = await serve(
    ...records,
    ...["", "$d(1990)", "$d(1991)"].map((date, at) => book(at, `111 2#$aEel Forum${date}`)),
  );
  const { works } = await api.find("1990", "works(wholeSeries: true) { nodes { title } }");
  expect(works.nodes.map(({ title }) => title)).toEqual(titles);
});
