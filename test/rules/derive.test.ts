import { expect, test } from "vitest";
import { derive, RULES_VERSION } from "../../src/rules/records/derive.js";
import { authority } from "../support/records.js";

test("derived rows change only together with RULES_VERSION", async () => {
  const record = authority(
    7,
    "010 ##$an 79-1$zn 79-2",
    "035 ##$a(OCoLC)ocm00012",
    "087 0#$aY 4.N 16",
    "111 2#$a\x98L'\x9cÉcole d’été S.E.G. & C++$n(2e :$d1990 :$cŁódź).$eComité",
    "411 2#$wnnaa$aШкола 国际论坛 مؤتمر",
    "510 2#$wa$aSociety.$bMeeting,$esponsor$0https://d-nb.info/gnd/2-4",
    "711 27$aSummer School$2fast$0(OCoLC)fst01",
  );
  await expect(JSON.stringify(derive(record, "7"), null, 1)).toMatchFileSnapshot(
    `derived-by-rules-${RULES_VERSION}.txt`,
  );
});

test("a coded date that is no year is passed over", () => {
  const { searchable } = derive(authority(1, "046 ##$s9e99$t1990", "111 2#$aExpo"), "1");
  expect(searchable.years).toEqual([1990, 1990]);
});
