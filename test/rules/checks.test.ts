import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkRecord, inspectField } from "../../src/headings.js";
import { describePath } from "../../src/rules/checks/problem.js";
import { readAll } from "../support/reading.js";
import { authority, deleted, record, withLeader } from "../support/records.js";

const summary = (problems) => problems.map((one) => `${one.code} ${describePath(one)}`.trim());

test.each([
  ["111 ##$aExpo", "INDICATOR_INVALID 111 ind1"],
  ["711 2#$aExpo", "INDICATOR_INVALID 711 ind2"],
  ["111 2#$aExpo$0(X)1$uHall$9local", "SUBFIELD_UNDEFINED 111 $0", "SUBFIELD_UNDEFINED 111 $u"],
  ["411 2#$aExpo.$tActs.$tMore", "SUBFIELD_REPEATED 411 $t"],
  ["111 2#$a$c", "SUBFIELD_MISSING 111 $a", "SUBFIELD_EMPTY 111 $c"],
  ["711 20$aExpo$2gnd", "SOURCE_UNEXPECTED 711 $2"],
  ["611 27$aExpo", "SOURCE_MISSING 611 $2"],
  ["087 0#$aA 1$2sudocs", "SOURCE_UNEXPECTED 087 $2"],
  ["411 2#$w|nea$aExpo"],
  ["511 2#$wcxbz$aExpo", ...[0, 1, 2, 3].map((at) => `CONTROL_CODE_INVALID 511 $w/${at}`)],
  ["411 2#$wjnnnn$aExpo", "OBSOLETE 411 $w/0", "OBSOLETE 411 $w/4"],
  ["711 20$wdna$aExpo", "CONTROL_CODE_INVALID 711 $w/0", "CONTROL_CODE_INVALID 711 $w/2"],
  ["511 2#$wr$aExpo", "RELATIONSHIP_MISSING 511 $w/0"],
  ["511 2#$aExpo$30001", "OBSOLETE 511 $3"],
  ["087 20$a551.5$220$5CaOONL", "OBSOLETE 087 ind1", "OBSOLETE 087 ind2", "OBSOLETE 087 $5"],
  ["511 1#$aParis.$qExpo", "JURISDICTION_FORM 511 $q"],
  ["411 2#$aParis.$qExpo", "NAME_TYPE_MISMATCH 411 ind1"],
  ["111 1#$aParis Expo", "NAME_TYPE_MISMATCH 111 ind1"],
  ["111 2#$aExpo$n(2015 :$cRome)", "YEAR_IN_NUMBER 111 $n"],
  ["111 2#$aExpo.$tActs.$n2015"],
  ["111 2#$aExpo (2nd : 1990)", "QUALIFIER_MISCODED 111 $a"],
  ["111 2#$aExpo$c(Rome :$d1990)", "SUBFIELD_ORDER 111 $d"],
  ["111 2#$aExpo$6880-01", "SUBFIELD_ORDER 111 $6"],
  ["111 2#$aExpo.$lFrench", "TITLE_MISSING 111 $l"],
  ["111 2#$aExpo (Rome", "UNBALANCED_PARENTHESES 111 $a"],
  ["111 2#$aExpo$d(1990", "UNBALANCED_PARENTHESES 111 $d", "QUALIFIER_PUNCTUATION 111 $d"],
  ["111 2#$aExpo$d(1990).", "CLOSING_MARK 111 $d"],
  ["111 2#$aExpo.$d(1990)", "SEPARATING_MARK 111 $a"],
  ["111 2#$aExpo,$xHistory", "MARK_BEFORE_SUBDIVISION 111 $a"],
  ["611 20$aExpo", "CLOSING_MARK 611 $a"],
  ["087 1#$aFs-85.$c(1987-)", "DISPLAY_CONSTANT_STORED 087 $c"],
  ["087 1#$aFs-85.", "CLOSING_MARK 087 $a"],
  ["880 3#$6111-01/$1$a博览会", "INDICATOR_INVALID 880 ind1"],
  ["111 2#$aTagung$gVeranstaltung$n7.$d2015$cKassel"],
  ["611 27$aExpo$2fast"],
  ["245 00$aTitle", "FIELD_NOT_CHECKED 245"],
  ["Expo", "UNREADABLE"],
  ["111 2#$aExpo\n411 2#$aFair", "UNREADABLE"],
])("%j", (text, ...expected) => {
  expect(summary(inspectField(text).problems)).toEqual(expected);
});

test("a message says how to mend it, in both languages", () => {
  expect(inspectField("111 2#$aExpo$b(3rd)").problems[0].message).toMatchObject({
    EN: "$b has been obsolete since 1980. Put the meeting's number in $n.",
    FR: "L’emploi de $b est périmé depuis 1980. Mettez le numéro de la réunion en $n.",
  });
  expect(inspectField("111 2#$aExpo$n(10th$d2015)").problems[0].message.EN).toContain(
    "In $n, write “(10th :” for “(10th”.",
  );
});

const ESTABLISHED = "260105n| azannaabn          |a ana      ";
const REFERENCE = "260105n| bzannbbbn          |n ann      ";
const complete = (fixed, ...fields) =>
  authority(1, "005 20260105120000.0", `008 ${fixed}`, "040 ##$aTest", ...fields);
const at = (text, position, code) => text.slice(0, position) + code + text.slice(position + 1);
const EXPO = "111 2#$aExpo";

test.each([
  ["two headings", complete(ESTABLISHED, EXPO, "110 2#$aBody"), ["FIELD_REPEATED 1XX"]],
  ["no heading, but deleted", deleted(record("001 1")), []],
  [
    "few control fields",
    authority(1, EXPO),
    ["FIELD_MISSING 005", "FIELD_MISSING 008", "FIELD_MISSING 040"],
  ],
  [
    "an undefined status",
    withLeader(complete(ESTABLISHED, EXPO), 5, "q"),
    ["FIXED_FIELD_INVALID LDR/05"],
  ],
  ["a short 008", complete("260105n| a", EXPO), ["FIXED_FIELD_INVALID 008"]],
  ["no kind of record", complete(at(ESTABLISHED, 9, "|"), EXPO), ["FIXED_FIELD_INVALID 008/09"]],
  ["a legacy value", complete(at(ESTABLISHED, 17, " "), EXPO), ["OBSOLETE 008/17"]],
  [
    "tracings that 008 denies",
    complete(at(ESTABLISHED, 29, "n"), EXPO, "411 2#$aFair"),
    ["FIXED_FIELD_MISMATCH 008/29"],
  ],
  [
    "a meeting coded as a person",
    complete(at(ESTABLISHED, 32, "a"), EXPO),
    ["FIXED_FIELD_MISMATCH 008/32"],
  ],
  [
    "marks that the leader denies",
    withLeader(complete(ESTABLISHED, `${EXPO}$d(1990)`), 18, "c"),
    ["FIXED_FIELD_MISMATCH LDR/18"],
  ],
  [
    "a reference note, but established",
    complete(ESTABLISHED, EXPO, "664 ##$aSee$bFair"),
    ["FIELD_NOT_ALLOWED 664"],
  ],
  [
    "a reference with tracings and no note",
    complete(REFERENCE, EXPO, "411 2#$aFair"),
    ["FIELD_NOT_ALLOWED 411", "REFERENCE_NOTE_MISSING 008/09"],
  ],
  [
    "no note where $w promises one",
    complete(ESTABLISHED, EXPO, "511 2#$wnnnc$aFair"),
    ["FIELD_MISSING 663"],
  ],
  [
    "a $6 without partner",
    complete(ESTABLISHED, "111 2#$6880-01$aExpo"),
    ["LINKAGE_BROKEN 111 $6"],
  ],
  ["$q under earlier rules", complete(at(ESTABLISHED, 10, "a"), "111 1#$aParis.$qExpo,$d1900"), []],
  ["minimal punctuation in a book", withLeader(withLeader(record(EXPO), 6, "a"), 18, "i"), []],
])("a record with %s", (_, checked, expected) => {
  expect(summary(checkRecord(checked))).toEqual(expected);
});

test.each(["meetings", "proceedings"])("the sample %s have no problem", async (name) => {
  const { records } = await readAll(readFileSync(`samples/${name}.mrk`));
  expect(summary(records.flatMap((one) => checkRecord(one)))).toEqual([]);
});
