import { Readable } from "node:stream";
import { MarcError } from "../../src/marc/errors.js";
import { readRecords } from "../../src/marc/read.js";
import { WRITERS } from "../../src/marc/write.js";
import { checkRecord } from "../../src/rules/checks/check-record.js";
import { odditiesOf } from "../../src/rules/checks/oddities.js";
import { inTheirFields } from "../../src/rules/checks/problem-fields.js";
import { derive } from "../../src/rules/derive/derive.js";
import { record } from "../records.js";

/** A place in a file that takes a text. */
export interface FileText {
  readonly name: string;
  readonly fileWith: (text: string) => string;
}

const FIELDS = [
  ["z ", "111 2#$a§$d(1990)"],
  ["z ", "111 2#$aFair$n§$d§$c§$e§"],
  ["z ", "111 2#$aFair", "411 2#$a§$x§", "511 2#$i§$aShow$0§"],
  ["z ", "010 ##$a§", "035 ##$a§", "046 ##$s§", "087 0#$a§", "111 2#$aFair", "370 ##$c§"],
  ["am", "111 2#$a§$e§", "245 10$a§", "264 #1$c§", "852 ##$a§$f§"],
] as const;

const FORMATS = {
  MARCXML: "<collection><record><leader>00000nz  a2200000n  4500</leader>§</record></collection>",
  "a MARCXML subfield":
    '<record><datafield tag="111" ind1="2" ind2=" "><subfield code="a">§</subfield></datafield></record>',
  JSON: '[{"leader":"00000nz  a2200000n  4500","fields":[§]}]',
  MarcEdit: "=LDR  00000nz  a2200000n  4500\n=111  2\\$a§\n",
  Aleph: "000000001 LDR   L 00000nz^^a2200000n^^4500\n000000001 1112  L $$a§\n",
  text: "001 1\n111 2#$a§\n",
  "ISO 2709": "00000nz  a2200037n  4500111000900000\x1e2 \x1fa§\x1e\x1d",
  "no format": "§",
};

export const FILE_TEXTS: readonly FileText[] = [
  ...FIELDS.map(([type, ...fields]) => {
    const json = WRITERS.JSON.write(record(type, "1", "2020", fields));
    const fileWith = (text: string): string =>
      json.split("§").join(JSON.stringify(text).slice(1, -1));
    return { name: `import of ${fields.join(" ")}`, fileWith };
  }),
  ...Object.entries(FORMATS).map(([name, file]) => ({
    name: `import of ${name}`,
    fileWith: (text: string) => file.split("§").join(text),
  })),
];

/** Does to a file all that `import` and `check` do, short of storing it. */
export async function takeIn(file: string): Promise<void> {
  try {
    for await (const reading of readRecords(Readable.from([Buffer.from(file)]))) {
      if (!("record" in reading)) continue;
      derive(reading.record, "1");
      odditiesOf(reading.record);
      inTheirFields(checkRecord(reading.record), reading.record);
    }
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
  }
}
