import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority, deleted, record, withLeader } from "../support/records.js";

const RECORDS = [
  authority("9th", "111 2#$aWorld Expo$n(9th :$d1982 :$cRome)", "411 2#$wnnaa$aWE 82"),
  authority("series", "111 2#$aWorld Expo", "411 2#$aWE"),
  authority("history", "111 2#$aWorld Expo$xHistory"),
  authority("forum", "111 2#$aForum", "411 2#$aWE"),
  authority("dashed", "111 2#$aForum -- East"),
  authority("seg", "111 2#$aSEG Days", "411 2#$aS.E.G. Days"),
  withLeader(authority("gone", "111 2#$aOld Forum", "682 ##$0(Test)forum"), 5, "x"),
  deleted(authority("withdrawn", "111 2#$aNever RecordWithId")),
  authority("twin", "111 2#$aTwin Fair"),
  record("001 other", "003 Other", "111 2#$aTwin Fair"),
];

test("resolves headings as bibliographic records have them", async () => {
  const cases = [
    ["Forum.", "AUTHORIZED", "forum"],
    ["World Expo (9th : 1982 : Rome).", "AUTHORIZED", "9th"],
    ["World Expo (9th : 1982 : Rome), issuing body.", "AUTHORIZED", "9th"],
    ["World Expo, author.", "AUTHORIZED", "series"],
    ["World Expo (9th : 1982 : Rome)-Posters", "AUTHORIZED", "9th"],
    ["World Expo — Posters", "AUTHORIZED", "series"],
    ["World Expo--History--20th century.", "AUTHORIZED", "history"],
    ["World Expo-History-Sources", "AUTHORIZED", "history"],
    ["Forum -- East -- History", "AUTHORIZED", "dashed"],
    ["611 20$aWorld Expo$n9.$d1982$cRome$vPosters.", "AUTHORIZED", "9th"],
    ["=711  2\\$aWorld Expo,$jhost.$4his", "AUTHORIZED", "series"],
    ["$aTwin Fair$0(Other)other", "AUTHORIZED", "other"],
    ["we 82", "VARIANT", "9th"],
    ["S.E.G. Days", "VARIANT", "seg"],
    ["Old Forum", "REPLACED", "forum"],
    ["WE", "AMBIGUOUS"],
    ["Twin Fair", "AMBIGUOUS"],
    ["World Expo (10th : 1982 : Rome)", "NOT_FOUND"],
    ["111 2#$aWorld Expo$n(10th :$d1982 :$cRome)$0(Test)9th", "AMBIGUOUS"],
    ["111 2#$aWorld Expo.$eJury", "NOT_FOUND"],
    ["Forum-Asia", "NOT_FOUND"],
    ["World Expo - 1990", "NOT_FOUND"],
    ["Never RecordWithId", "NOT_FOUND"],
    ["", "NOT_FOUND"],
  ];
  const api = await serve(...RECORDS);
  let statements = 0;
  api.pool.on("acquire", () => statements++);
  const { resolve } = await api.ask(
    "query ($headings: [String!]!) { resolve(headings: $headings) { input status authority { controlNumber } } }",
    { headings: cases.map(([input]) => input) },
  );
  expect(
    resolve.map(({ input, status, authority: found }) => [
      input,
      status,
      ...(found ? [found.controlNumber] : []),
    ]),
  ).toEqual(cases);
  expect(statements).toBeLessThanOrEqual(3);
});

test("a near miss is only a candidate, the nearest first", async () => {
  const { ask, refusal } = await serve(...RECORDS);
  const { resolve } = await ask(
    `{ resolve(headings: ["World Expo (10th : 1982 : Rome)", "WE", "Wrold Expo"]) { candidates { authority { controlNumber } } } }`,
  );
  expect(
    resolve.map(({ candidates }) => candidates.map((one) => one.authority.controlNumber)),
  ).toEqual([
    ["9th", "series"],
    ["series", "forum"],
    ["series", "9th", "history"],
  ]);
  expect(
    await refusal(`{ resolve(headings: ${JSON.stringify(Array(101).fill("x"))}) { status } }`),
  ).toMatch(/^TOO_MANY_ITEMS: "headings" has 101 items/);
});
