import { expect, test } from "vitest";
import { derive } from "../../src/rules/derive/derive.js";
import { authority } from "../support/records.js";

test("a coded date that is no year is passed over", () => {
  const { searchable } = derive(authority(1, "046 ##$s9e99$t1990", "111 2#$aExpo"), "1");
  expect(searchable.years).toEqual([1990, 1990]);
});
