import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES_VERSION } from "../../src/rules/derive/derive.js";
import { DERIVED_TABLES } from "../../src/store/rows/derived-rows.js";
import { importBytes, importRecords, openTestPool } from "../support/database.js";
import { authority, deleted, record, toIso2709, withLeader } from "../support/records.js";

const work = (number, ...fields) => withLeader(authority(number, ...fields), 6, "a");
const holdings = (number, ...fields) => withLeader(authority(number, ...fields), 6, "x");

const RECORDS = [
  authority(
    7,
    "010 ##$an 79-1$zn 79-2",
    "035 ##$a(OCoLC)ocm00012",
    "087 0#$aY 4.N 16$bY 4.N 20",
    "111 2#$a\x98L'\x9cÉcole d’été S.E.G. & C++$n(2e :$d1990 :$cŁódź).$eComité",
    "411 2#$wnnaa$aШкола 國際论坛 مؤتمر الندوة",
    "510 2#$wa$aSociety.$bMeeting,$esponsor$0https://d-nb.info/gnd/2-4",
    "711 27$aSummer School$2fast$0(OCoLC)fst01",
  ),
  authority(8, "111 2#$aTagung Öl und Häfen$n3.$d1962-1965$cKöln", "411 2#$aTÖH '62"),
  authority(`long ${"9".repeat(700)}`, `111 2#$a${"Long ".repeat(150)}Fair`),
  deleted(authority(9, "010 ##$an 79-3", "111 2#$aOld Fair$d(1901)", "411 2#$aGone")),
  record("111 2#$aFair without a Number"),
  work(
    "w1",
    "035 ##$a(Other)77",
    "111 2#$aOld Fair$d(1901).$tActs.$0(Test)9",
    "245 14$aThe acts.",
    "264 #1$c1902.",
    "611 20$aSummer School$xHistory.",
  ),
  deleted(work("w2", "111 2#$aOld Fair")),
  holdings("h1", "004 w1", "852 ##$aMain"),
  deleted(holdings("h2", "004 w1")),
];

const UNIMARC_WORK = {
  ...record(
    "001 u1",
    "100 ##$a20200101d1990    u  y0frey50      ba",
    "200 1#$aActes",
    "710 12$aJournées des phares$d2$eBrest$f1990$38",
  ),
  leader: "00000nam0 2200000   450 ",
};

const RELEASED_VERSIONS = readdirSync("test/released").map((release) =>
  Number(
    /"derivation","rows":\["\((\d+)/.exec(
      readFileSync(`test/released/${release}/database.jsonl`, "utf8"),
    )[1],
  ),
);

// A database keeps its rows until the version rises, so the file of a released version is final.
// To write that of a new version, run this test with RECORD_RULES=1.
test("what is stored for a record changes only together with RULES_VERSION", async () => {
  const pool = await openTestPool();
  expect(await importRecords(pool, ...RECORDS)).toEqual({ read: 9, created: 6, deleted: 3 });
  await importBytes(pool, toIso2709(UNIMARC_WORK), { unimarc: true });
  const identities = "(select id, identity, agency, control_number, format from records)";
  let stored = "";
  for (const table of [identities, ...DERIVED_TABLES]) {
    const { rows } = await pool.query(
      `select t::text collate "C" as row from ${table} t order by 1`,
    );
    expect(rows, table).not.toEqual([]);
    stored += `${table}\n${rows.map(({ row }) => `  ${JSON.stringify(row).slice(1, -1)}\n`).join("")}`;
  }
  const file = `test/store/stored-by-rules-${RULES_VERSION}.txt`;
  if (process.env.RECORD_RULES && !RELEASED_VERSIONS.includes(RULES_VERSION))
    writeFileSync(file, stored);
  expect(stored).toBe(readFileSync(file, "utf8"));
});
