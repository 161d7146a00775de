import { expect, test } from "vitest";
import { meetings, serve } from "../support/api.js";
import { authority } from "../support/records.js";

async function drafted(api, text) {
  const query = "query ($text: String!) { proposeHeading(text: $text) { heading { display } } }";
  return (await api.ask(query, { text })).proposeHeading.heading.display;
}

async function identified(api, text) {
  const query =
    "query ($text: String!) { identify(texts: [$text]) { status authority { heading { display } } } }";
  const [{ status, authority: found }] = (await api.ask(query, { text })).identify;
  return found?.heading.display ?? status;
}

test("a series that has records gives a draft its name and the style of its number", async () => {
  const api = await serve(
    ...meetings("Annual Symposium on ICE Roads$n(XI :$d2001 :$cTromsø)"),
    authority("s", "111 2#$aKelp Growers' Forum", "411 2#$aForum of Kelp Growers"),
  );
  expect(await drafted(api, "Proceedings of the 12th annual symposium on ice roads, 2002")).toBe(
    "Annual Symposium on ICE Roads (XII : 2002)",
  );
  expect(await drafted(api, "3rd Forum of Kelp Growers, 2002")).toBe(
    "Kelp Growers' Forum (3rd : 2002)",
  );
});

test("a town that the file knows is told from the tail of a name", async () => {
  const api = await serve(...meetings("Fog Days$d(2001 :$cSaint John, N.B.)"));
  expect(await drafted(api, "2nd Workshop on Buoy Design Saint John 2019")).toBe(
    "Workshop on Buoy Design (2nd : 2019 : Saint John)",
  );
  expect(await drafted(api, "2nd Workshop on Buoy Design Methods 2019")).toBe(
    "Workshop on Buoy Design Methods (2nd : 2019)",
  );
});

test("the other meetings of a series tie a number to a year, if they leave no doubt", async () => {
  const name = "Symposium on Buoy Design";
  const held = [
    "$n(1st :$d1990)",
    "$d(1992)",
    "$n(3rd :$d1994)",
    "$n(4th)",
    "$n(5th :$d1998)",
    "$d(2003)",
    "$n(9th :$d2005)",
  ];
  const api = await serve(...meetings(...held.map((qualifier) => name + qualifier)));
  expect(await identified(api, `Proceedings of the Second ${name}`)).toBe(`${name} (1992)`);
  expect(await identified(api, `${name}, 1996`)).toBe(`${name} (4th)`);
  expect(await identified(api, `Proceedings of the Seventh ${name}`)).toBe("UNSURE");
});

test("romanized Arabic is identified by its ordinal, or by a year of its own calendar", async () => {
  const name = "Muʼtamar al-Baḥrī al-ʻArabī";
  const api = await serve(
    ...meetings(
      `${name}$n(1st :$d1965 :$cCairo, Egypt)`,
      `${name}$n(2nd :$d1969 :$cDamascus, Syria)`,
    ),
  );
  for (const text of [
    `Aʻmāl al-${name} al-Thānī`,
    "Buḥūth al-Mu’tamar al-Baḥrī al-‘Arabī al-mun‘aqid fī Dimashq sanat 1389",
  ])
    expect(await identified(api, text), text).toBe(`${name} (2nd : 1969 : Damascus, Syria)`);
});

test("an exact heading is sure beside a near twin, and an unknown thesaurus is refused", async () => {
  const api = await serve(
    ...meetings("Symposium on Buoys$d(1990 :$cHull)", "Symposium on Buoy$d(1990 :$cHull, England)"),
  );
  expect(await identified(api, "Symposium on Buoys (1990 : Hull)")).toBe(
    "Symposium on Buoys (1990 : Hull)",
  );
  expect(
    await api.refusal('{ identify(texts: ["Symposium on Buoys"], thesaurus: "xx") { status } }'),
  ).toMatch(/^BAD_INPUT.*"xx"/);
});
