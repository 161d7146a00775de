import { expect, test } from "vitest";
import { asEditor, serve, serveSamples } from "../support/api.js";
import { authority } from "../support/records.js";

async function family(api, number) {
  const found = await api.find(number, "series { controlNumber } occurrences { controlNumber }");
  return [
    found.series?.controlNumber,
    found.occurrences.map(({ controlNumber }) => controlNumber).join(" "),
  ];
}

async function history(api, number) {
  const found = await api.find(
    number,
    "nameHistory { heading { name } authority { id } isInHand step follows }",
  );
  return found.nameHistory.map(
    ({ heading, authority: held, isInHand, step, follows }) =>
      `${step} ${heading.name}${isInHand ? "*" : ""}${held ? "" : "?"} <${follows}`,
  );
}

test("a series has its meetings in order, by name or by link", async () => {
  const api = await serve(
    authority("series", "111 2#$aExpo"),
    authority("10th", "111 2#$aExpo$n(10th :$d1999)"),
    authority("2nd", "111 2#$aExpo$n2.$d1991"),
    authority("linked", "111 2#$aSpring Show$d(1995)", "511 2#$aExpo"),
    authority("jury", "111 2#$aExpo$n(10th :$d1999).$eJury"),
    authority("sponsored", "111 2#$aRace$d(1990)", "511 2#$wr$iSponsor:$aExpo"),
    authority("renamed", "111 2#$aFair$d(1980)", "511 2#$wb$aExpo"),
    authority("longer", "111 2#$aExpo Two$d(1990)"),
  );
  const all = "2nd linked 10th";
  expect(await family(api, "series")).toEqual([undefined, all]);
  for (const number of ["10th", "linked", "jury"])
    expect(await family(api, number)).toEqual(["series", all]);
  expect(await family(api, "sponsored")).toEqual([undefined, "sponsored"]);
});

test("meetings of one name find each other without a series record", async () => {
  const api = await serve(
    authority("b", "111 2#$aExpo$n(10th)"),
    authority("a", "111 2#$aExpo$n(IX)"),
  );
  expect(await family(api, "b")).toEqual([undefined, "a b"]);
});

test("a history has its mergers and splits, from whichever name it is asked", async () => {
  const api = await serveSamples();
  const expected = [
    "0 Storm Surge Forum <",
    "0 Workshop on Tide Tables <",
    "1 Symposium on Tidal Prediction <1",
    "2 Congress on Tides and Surges <0,2",
    "3 Coastal Flooding Days <3",
    "3 Sea Level Summit <3",
    "4 Coastal Flooding Week? <4",
  ];
  expect(await history(api, "sample-013")).toEqual(expected.with(0, "0 Storm Surge Forum* <"));
  expect(await history(api, "sample-014")).toEqual(expected.with(5, "3 Sea Level Summit* <3"));
  expect(await history(api, "sample-001")).toEqual([]);
});

test("a history goes through a name that is not held, and round a circle once", async () => {
  const api = await serve(
    authority("a", "111 2#$aA", "511 2#$wb$aB"),
    authority("c", "111 2#$aC", "511 2#$wa$aB", "511 2#$wb$aD", "511 2#$wb$aAfter"),
    authority("d", "111 2#$aD", "511 2#$wb$aC"),
    authority("bystander", "111 2#$aZ", "511 2#$aB"),
  );
  expect(await history(api, "a")).toEqual([
    "0 A* <",
    "1 B? <0",
    "2 C <1,4",
    "3 After? <2",
    "3 D <2",
  ]);
});

test("a series holds together after a rename, and its see-alsos offer the current name", async () => {
  const api = asEditor(
    await serve(
      authority("series", "111 2#$aExpo"),
      authority("named", "111 2#$aExpo$d(1990)"),
      authority("linked", "111 2#$aShow$d(1991)", "511 2#$wg$aExpo"),
      authority("later", "111 2#$aWorld Fair$d(1992)"),
    ),
  );
  await api.change("Update", { id: "au1", expectedVersion: 1, heading: { name: "World Fair" } });
  expect(await family(api, "series")).toEqual([undefined, "named linked later"]);
  for (const number of ["named", "linked", "later"])
    expect(await family(api, number)).toEqual(["series", "named linked later"]);
  expect(
    (await api.find("linked", "seeAlso { heading { display } currentHeading { display } }"))
      .seeAlso,
  ).toEqual([{ heading: { display: "Expo" }, currentHeading: { display: "World Fair" } }]);
});

test.each(["$c(", " ("])(
  "two series of one name stay apart, with their places after %j",
  async (opening) => {
    const api = await serve(
      authority("c", `111 2#$aFolk Festival${opening}Cambridge, England)`),
      authority("w", `111 2#$aFolk Festival${opening}Winnipeg, Man.)`),
      authority("c5", "111 2#$aFolk Festival$n(5th :$d1969 :$cCambridge, England)"),
      authority("w5", "111 2#$aFolk Festival$n(5th :$d1978 :$cWinnipeg, Man.)"),
      authority("w6", "111 2#$aFolk Festival (Winnipeg, Man.)$n(6th :$d1979)"),
      authority("m", "111 2#$aFolk Festival$d(1980 :$cCambridge, Mass.)"),
    );
    expect(await family(api, "c")).toEqual([undefined, "c5"]);
    expect(await family(api, "c5")).toEqual(["c", "c5"]);
    for (const number of ["w5", "w6"]) expect(await family(api, number)).toEqual(["w", "w5 w6"]);
    expect(await family(api, "m")).toEqual([undefined, "m"]);
    await asEditor(api).change("Update", {
      id: "au1",
      expectedVersion: 1,
      heading: { name: "Fenland Folk" },
    });
    expect(await family(api, "c")).toEqual([undefined, "c5"]);
    expect(await family(api, "c5")).toEqual(["c", "c5"]);
  },
);

test("a series whose numbering starts again is in year order", async () => {
  const api = await serve(
    authority("new1", "111 2#$aExpo$n(1st :$d1990)"),
    authority("old9", "111 2#$aExpo$n(9th :$d1938)"),
    authority("old1", "111 2#$aExpo$n(1st :$d1930)"),
  );
  expect(await family(api, "new1")).toEqual([undefined, "old1 old9 new1"]);
});

test.each([
  ["Absorbed corporate body", "Mergee", "Product of merger"],
  ["Component of a merger", "Mergee (corporate body)", "Absorbing corporate body"],
  ["Collectivité absorbée", "Fusionné avec", "Produit de la fusion"],
  ["Composante d’une fusion", "Collectivité fusionnée", "Collectivité absorbante"],
])("%s, %s and %s are in a history", async (earlier, beside, later) => {
  const api = await serve(
    authority(
      "b",
      "111 2#$aB",
      `511 2#$wr$i${earlier}:$aA`,
      `511 2#$wr$i${beside}:$aC`,
      `511 2#$wr$i${later} :$aD`,
    ),
    authority("x", "111 2#$aX", `511 2#$wr$i${beside}:$aY`),
  );
  expect(await history(api, "b")).toEqual(["0 A? <", "0 C? <", "1 B* <0", "2 D? <1,2"]);
  expect(await history(api, "x")).toEqual(["0 X* <", "0 Y? <"]);
});
