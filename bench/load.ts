import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { timed } from "./processes.js";
import type { Probe } from "./queries.js";

export interface Load {
  readonly perSecond: number;
  /** In milliseconds. */
  readonly p95: number;
}

const CONNECTIONS = 8;
const CHECKED = 300;
const WARM_UP_SECONDS = 8;
const SECONDS = 8;

/** Checks a sample of the answers, then keeps a server on the loopback address busy for a fixed time. */
export async function underLoad(
  folder: string,
  url: string,
  probes: readonly Probe[],
  pathOf: (text: string) => string,
): Promise<Load> {
  for (const { text, expected } of probes.slice(0, CHECKED)) {
    const answer = await (await fetch(url + pathOf(text))).text();
    // SRU repeats the request, and with it the very words that are looked for.
    const found = answer
      .replace(/<zs:echoed.*/s, "")
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase();
    if (!found.includes(expected.toLowerCase()) || /"errors"|diagnostic/.test(found)) {
      throw new Error(
        `Expected "${expected}" from ${url + pathOf(text)}, but got ${answer.slice(0, 500)}`,
      );
    }
  }
  const paths = join(folder, "paths.txt");
  writeFileSync(paths, probes.map(({ text }) => `${pathOf(text)}\n`).join(""));
  await runWrk(url, paths, WARM_UP_SECONDS);
  return runWrk(url, paths, SECONDS);
}

async function runWrk(url: string, paths: string, seconds: number): Promise<Load> {
  const { output } = await timed("wrk", [
    "-t1",
    `-c${CONNECTIONS}`,
    `-d${seconds}s`,
    "--timeout=10s",
    "-s",
    "bench/load.lua",
    url,
    "--",
    paths,
  ]);
  const [perSecond = 0, p95 = 0, errors] = output.trim().split(/\s+/).slice(-3).map(Number);
  if (errors !== 0) throw new Error(`Requests failed under load:\n${output}`);
  return { perSecond, p95 };
}
