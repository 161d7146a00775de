import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { median } from "./report.js";
import { importInto, startVedette } from "./vedette.js";

const RECORDS = 40;
const REPEATS = 15;

/** The milliseconds that a page of see-alsos takes, among records that all name each other, and a refusal of them three deep. */
export async function timeRefusal(folder: string): Promise<{ page: number; refusal: number }> {
  const [file, data] = [join(folder, "linked.txt"), join(folder, "linked")];
  const names = Array.from({ length: RECORDS }, (_, at) => `Fair ${at}`);
  const fieldsOf = (own: string): string[] =>
    names.map((name) => `${name === own ? 111 : 511} 2#$a${name}`).sort();
  writeFileSync(
    file,
    names.map((name) => `001 ${name}\n${fieldsOf(name).join("\n")}\n`).join("\n"),
  );
  await importInto(data, file, { created: RECORDS });
  const { url, stop } = await startVedette(data);

  const time = async (depth: number, expected: string): Promise<number> => {
    const links = `${"seeAlso{target{".repeat(depth)}id${"}}".repeat(depth)}`;
    const started = performance.now();
    const response = await fetch(
      `${url}/graphql?query={browse(first:100){nodes{authority{${links}}}}}`,
    );
    const answer = await response.text();
    if (!answer.includes(expected))
      throw new Error(`Expected ${expected}, but got ${answer.slice(0, 300)}`);
    return performance.now() - started;
  };
  try {
    const [pages, refusals]: [number[], number[]] = [[], []];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      pages.push(await time(1, `"au${RECORDS}"`));
      refusals.push(await time(3, "TOO_MANY_NODES"));
    }
    return { page: median(pages), refusal: median(refusals) };
  } finally {
    await stop();
  }
}
