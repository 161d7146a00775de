import { join } from "node:path";
import { authorityRecord, record, writeFile } from "../records.js";
import { compare } from "../report.js";
import { importInto, startVedette } from "../vedette.js";
import { type Client, connect } from "./client.js";
import { HABITS, watchMemory } from "./memory.js";
import { type Growth, growthsOf, isTooFast, listReaders, MAX_GROWTH } from "./scaling.js";
import { timePage, waitsBehindHeavyRequests } from "./waiting.js";

export const LIMIT_CHECKS = ["memory", "waiting", "scaling"] as const;
export type LimitCheck = (typeof LIMIT_CHECKS)[number];

const MAX_MEGABYTES_GAINED = 150;
const MAX_PAGES_WAITED = 25;
const SPOKES = 7000;

/** Whether a client can swell or stall the server. `file` has the records to serve in the memory run. */
export async function checkLimits(
  folder: string,
  checks: readonly LimitCheck[],
  file = "samples/meetings.mrk",
): Promise<void> {
  const serving = async (name: string, work: (client: Client) => Promise<void>): Promise<void> => {
    const { url, stop } = await startVedette(join(folder, name), 1);
    const client = connect(url);
    await work(client).finally(() => client.close().then(stop));
  };
  if (checks.includes("memory")) {
    await importInto(join(folder, "memory"), file, {});
    for (const habit of HABITS)
      await serving("memory", async (client) => {
        const [start = 0, ...line] = (await watchMemory(client, habit)).map(Math.round);
        compare(
          `Memory: MB gained over ${habit.texts} texts, ${habit.name} (${start}, ${line.join(", ")})`,
          Math.max(...line) - start,
          MAX_MEGABYTES_GAINED,
          ["at most", 1],
        );
      });
  }
  if (checks.includes("waiting")) {
    await importInto(join(folder, "waiting"), fileWithHub(folder), { rejected: 0 });
    await serving("waiting", async (client) => {
      const page = await timePage(client);
      for await (const { name, milliseconds } of waitsBehindHeavyRequests(client))
        compare(`Waiting in ms, against a page: ${name}`, milliseconds, page, [
          "at most",
          MAX_PAGES_WAITED,
        ]);
    });
  }
  if (checks.includes("scaling")) {
    await importInto(join(folder, "scaling"), "samples/meetings.mrk", {});
    await serving("scaling", checkScaling);
  }
}

export function fileWithHub(folder: string): string {
  const file = join(folder, "hub.mrc");
  writeFile(file, SPOKES, (meeting) => [
    ...(meeting.serial === 0 ? [record("z ", "hub", "2020", ["111 2#$aHub"])] : []),
    record("z ", `spoke${meeting.serial}`, "2020", [
      `111 2#$aSpoke ${meeting.serial}$d(${meeting.year} :$cRome)`,
      "511 2#$wg$aHub",
    ]),
    authorityRecord(meeting),
  ]);
  return file;
}

/** Reports each text whose time grows too fast, or else the one that comes nearest, and fails the run on the former. */
async function checkScaling(client: Client): Promise<void> {
  const growths: Growth[] = [];
  for (const reader of listReaders(client))
    for await (const growth of growthsOf(reader)) growths.push(growth);
  growths.sort((a, b) => b.long / b.short - a.long / a.short);
  const faults = growths.filter(isTooFast);
  for (const { name, long, short } of faults.length > 0 ? faults : growths.slice(0, 1))
    compare(`Ten times the text, in ms: ${name}`, long, short, ["at most", MAX_GROWTH]);
  if (faults.length > 0) process.exitCode = 1;
}
