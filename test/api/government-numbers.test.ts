import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority } from "../support/records.js";

const holders = (fields) =>
  fields.map((field, at) => authority(at, `087 ${field}`, "110 2#$aBody"));

test("browses a scheme in shelf order, both ways", async () => {
  const shelf = [
    "A 93.73:89",
    "A 93.73/2:62",
    "D 1.1",
    "D 1.3",
    "D 1.12",
    "D 1.122",
    "HE 20.3612/3:",
    "HE 20.3612/3-2:",
    "HE 20.3612/4:",
    "L 36.202:F 15/2",
    "L 36.202:F 15/2/980",
    "L 36.202:F 15/3",
    "Y 4.EC 7:C 73/7",
    "Y 4.EC 7:C 73/10",
    "Y 4.EC 7:S.HRG.110-646",
    "Y 4.EC 7:SA 9/2",
  ];
  const { ask } = await serve(
    ...holders([...shelf.toReversed().map((number) => `0#$a${number}`), "1#$aFs-1"]),
  );
  const browse = async (args) => {
    const { page } = await ask(
      `{ page: browseGovernmentNumbers(scheme: "sudocs", ${args}) { nodes { number { display } } pageInfo { endCursor startCursor hasNextPage hasPreviousPage } } }`,
    );
    return { ...page.pageInfo, numbers: page.nodes.map(({ number }) => number.display) };
  };
  const first = await browse("first: 9");
  const second = await browse(`after: "${first.endCursor}"`);
  expect([...first.numbers, ...second.numbers]).toEqual(shelf);
  expect([
    first.hasPreviousPage,
    first.hasNextPage,
    second.hasPreviousPage,
    second.hasNextPage,
  ]).toEqual([false, true, true, false]);
  expect((await browse(`before: "${second.startCursor}"`)).numbers).toEqual(first.numbers);
  expect((await browse('from: "d1.4", first: 1')).numbers).toEqual(["D 1.12"]);
  expect(await ask("{ classificationSchemes { indicator code } }")).toEqual({
    classificationSchemes: [
      { indicator: "1", code: "gccn" },
      { indicator: "0", code: "sudocs" },
    ],
  });
});

test("finds the heading for a number, inside a range or under a stem", async () => {
  const { ask } = await serve(
    ...holders(["1#$aFs-20$bFs-29", "1#$aEn-5$b7", "0#$aY 4.N 1", "0#$aY 4.N 16:", "0#$aY 4"]),
  );
  for (const [number, ...expected] of [
    ["Fs-25", "Fs-20-Fs-29"],
    ["Fs29-4/2001E", "Fs-20-Fs-29"],
    ["Fs-20", "Fs-20-Fs-29"],
    ["En-7", "En-5-7"],
    ["Fs-250"],
    ["Fs-2"],
    ["Y 4.N 16:97-1", "Y 4.N 16:", "Y 4"],
    ["y4.n1", "Y 4.N 1", "Y 4"],
  ]) {
    const { found } = await ask(
      `{ found: findGovernmentNumber(number: "${number}") { number { display } } }`,
    );
    expect(
      found.map((entry) => entry.number.display),
      number,
    ).toEqual(expected);
  }
});
