import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { MarcRecord } from "../src/marc/record.js";
import { WRITERS } from "../src/marc/write.js";
import { record } from "./records.js";
import { median } from "./report.js";
import { importInto, startVedette, TOKEN } from "./vedette.js";

interface Shape {
  readonly name: string;
  readonly size: number;
  readonly recordsOf: (size: number) => MarcRecord[];
  readonly query: string;
  /** Something that the answer has once for each item. */
  readonly item: RegExp;
  readonly itemsOf?: (size: number) => number;
}

const authority = (number: number, ...fields: string[]): MarcRecord =>
  record("z ", `g${number}`, "2020", fields);
const many = <T>(size: number, make: (number: number) => T): T[] =>
  Array.from({ length: size }, (_, at) => make(at + 1));
const HUB = authority(0, "111 2#$aHub");

export const SHAPES: readonly Shape[] = [
  {
    name: "see-alsos that point at one record",
    size: 500,
    recordsOf: (size) => [
      HUB,
      ...many(size, (n) => authority(n, `111 2#$aSpoke ${n}`, "511 2#$aHub")),
    ],
    query: '{authority(id:"au1"){seeAlso{heading{display}}}}',
    item: /Spoke/g,
  },
  {
    name: "a series tied by 511s",
    size: 200,
    recordsOf: (size) => [
      HUB,
      ...many(size, (n) => authority(n, `111 2#$aSpoke ${n}$d(${n} :$cRome)`, "511 2#$wg$aHub")),
    ],
    query: '{authority(id:"au1"){occurrences{series{id} heading{display}}}}',
    item: /Spoke/g,
  },
  {
    name: "equal headings in an audit",
    size: 200,
    recordsOf: (size) => many(size, (n) => authority(n, "111 2#$aHub", "411 2#$aSpoke")),
    query: "{audit(first:100){nodes{kind}}}",
    item: /HEADING_CONFLICT/g,
    itemsOf: () => 100,
  },
  {
    name: "the works of a record with many variants",
    size: 300,
    recordsOf: (size) => [
      authority(0, "111 2#$aHub", ...many(size, (n) => `411 2#$aSpoke ${n}`)),
      ...many(size, (n) =>
        record("am", `b${n}`, "2020", [`111 2#$aSpoke ${n}`, "245 10$aPapers."]),
      ),
    ],
    query: '{authority(id:"au1"){works(first:100){totalCount nodes{title}}}}',
    item: /Papers/g,
    itemsOf: () => 100,
  },
];

/** The median milliseconds of the shape's query. Fails unless the answer has every item. */
export async function timeShape(folder: string, shape: Shape, size: number): Promise<number> {
  const data = join(folder, `shape-${SHAPES.indexOf(shape)}-${size}`);
  const records = shape.recordsOf(size);
  writeFileSync(`${data}.json`, records.map(WRITERS.JSON.write).join("\n"));
  await importInto(data, `${data}.json`, { created: records.length });
  const { url, stop } = await startVedette(data);
  try {
    const times: number[] = [];
    for (let repeat = 0; repeat < 7; repeat++) {
      const start = performance.now();
      const response = await fetch(
        `${url}/graphql?${new URLSearchParams({ query: shape.query })}`,
        {
          headers: { authorization: `Bearer ${TOKEN}` },
        },
      );
      const answer = await response.text();
      times.push(performance.now() - start);
      if (answer.match(shape.item)?.length !== (shape.itemsOf?.(size) ?? size))
        throw new Error(`For ${shape.name}: ${answer.slice(0, 300)}`);
    }
    return median(times);
  } finally {
    await stop();
  }
}
