import { expect, test } from "vitest";
import { identityOf } from "../../src/rules/records/identity.js";
import { record } from "../support/records.js";

// These keys are stored. A change to any of them would duplicate records at the next import.
test.each([
  [["001 0019", "003 DE-101", "010 ##$an 79000001"], "(de-101)0019", "0019"],
  [["001 n  79000001 ", "003 DLC"], "(dlc)n79000001", "n  79000001"],
  [["001 8076", "010 ##$an 79-1", "040 ##$aIaU"], "(dlc)n79000001", "8076"],
  [["001 8076", "010 ##$anone", "040 ##$aIaU"], "(iau)8076", "8076"],
  [["001 8076"], "()8076", "8076"],
  [["003 Test", "010 ##$ano2001000001"], "(dlc)no2001000001", "no2001000001"],
  [["111 2#$aExpo"], "()ours", "ours"],
])("%j is %s", (fields, key, controlNumber) => {
  expect(identityOf(record(...fields), () => "ours")).toMatchObject({ key, controlNumber });
});

test("a UNIMARC work with an 004 of its own system is not taken for holdings", () => {
  const keyOf = (...fields) =>
    identityOf({ ...record("001 7", "004 9", ...fields), isUnimarc: true }).key;
  expect([keyOf("200 1#$aActes"), keyOf()]).toEqual(["UNIMARC ()7", "UNIMARC HOLDINGS ()7"]);
});
