import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { identifierKey } from "../src/rules/records/identifiers.js";
import { hashedKey } from "../src/store/indexable.js";
import { type Load, underLoad } from "./load.js";
import { type Finished, startService, timed } from "./processes.js";
import { type Kind, type Probe, probesFor } from "./queries.js";
import { authorityRecord, foreignRecord, workAndHoldings, writeFile } from "./records.js";
import { compare, startTable } from "./report.js";
import { importInto, startVedette, vedettePaths } from "./vedette.js";
import { indexWithZebra, startZebra, zebraPaths } from "./zebra.js";

const UPDATED = 5000;
const MEMORY_TARGET = 500;

const { values: options } = parseArgs({
  options: { records: { type: "string", default: "250000" }, tenfold: { type: "boolean" } },
});
const count = Number(options.records);
if (!(count >= UPDATED)) throw new Error(`--records must be ${UPDATED} or more`);
await Promise.all([timed("which", ["wrk"]), timed("which", ["zebraidx-2.0"])]).catch(() => {
  throw new Error("The benchmark needs wrk and Zebra: apt-get install wrk idzebra-2.0");
});

const folder = mkdtempSync(join(tmpdir(), "vedette-bench-"));
try {
  startTable();
  const base = await measureVedette(count);
  await compareWithZebra(base);
  for (const [kind, name] of [
    ["suggest", "`suggest`"],
    ["common", "Common words"],
    ["typo", "A typo"],
  ] as const) {
    compare(`${name}: p95 in ms, against browse`, base.loads[kind].p95, base.loads.browse.p95, [
      "at most",
      5,
    ]);
  }
  await measureSkipping(base);
  if (options.tenfold) compareSizes(await measureVedette(10 * count), base);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

interface Run {
  readonly file: string;
  readonly data: string;
  readonly probes: Record<Kind, Probe[]>;
  readonly imported: Finished;
  readonly updated: Finished;
  readonly loads: Record<Kind | "bare", Load>;
}

async function measureVedette(size: number): Promise<Run> {
  const [file, data, other] = [`${size}.mrc`, `${size}`, "other.mrc"].map((name) =>
    join(folder, name),
  ) as [string, string, string];
  writeFile(file, size, (meeting) => [authorityRecord(meeting)]);
  const imported = await importInto(data, file, { created: size });
  writeFile(other, size, (meeting) => (meeting.serial % 10 === 0 ? workAndHoldings(meeting) : []));
  await importInto(data, other, { rejected: 0, skipped: 0 });

  const probes = probesFor(size);
  const loads = {} as Run["loads"];
  const server = await startVedette(data);
  try {
    for (const kind of Object.keys(probes) as Kind[]) {
      loads[kind] = await underLoad(folder, server.url, probes[kind], vedettePaths[kind]);
    }
    const bare = await startService(process.execPath, (port) => [
      "--import=tsx",
      "bench/bare-server.ts",
      join(data, "postgres"),
      String(port),
    ]);
    loads.bare = await underLoad(
      folder,
      bare.url,
      probes.lookUp,
      (text) => `/${hashedKey(identifierKey(text))}`,
    ).finally(bare.stop);

    const step = Math.floor(size / UPDATED);
    writeFile(other, size, (meeting) =>
      meeting.serial % step === 0 && meeting.serial < step * UPDATED
        ? [authorityRecord(meeting, 1)]
        : [],
    );
    return {
      file,
      data,
      probes,
      imported,
      loads,
      updated: await importInto(data, other, { updated: UPDATED }),
    };
  } finally {
    await server.stop();
  }
}

async function compareWithZebra({ file, probes, imported, loads }: Run): Promise<void> {
  const register = join(folder, "zebra");
  const indexed = await indexWithZebra(register, file);
  compare(
    "Import: records a second, against Zebra",
    count / imported.seconds,
    count / indexed.seconds,
    ["at least", 1.5],
  );
  const zebra = await startZebra(register);
  try {
    for (const [kind, name, target] of [
      ["browse", "Browse", 2],
      ["search", "Keyword search", 1],
      ["lookUp", "Look-up", undefined],
    ] as const) {
      const { perSecond } = await underLoad(folder, zebra.url, probes[kind], zebraPaths[kind]);
      compare(
        `${name}: requests a second, against Zebra`,
        loads[kind].perSecond,
        perSecond,
        target && ["at least", target],
      );
    }
  } finally {
    await zebra.stop();
  }
  compare(
    "Look-up, against bare `node:http` and `pg`",
    loads.lookUp.perSecond,
    loads.bare.perSecond,
  );
}

async function measureSkipping({ data, imported }: Run): Promise<void> {
  const file = join(folder, "other.mrc");
  writeFile(file, count, (meeting) => [foreignRecord(meeting)]);
  const { seconds } = await importInto(data, file, { skipped: count });
  compare(
    "Passing over other records: a second, against import",
    count / seconds,
    count / imported.seconds,
    ["at least", 5],
  );
}

function compareSizes(large: Run, base: Run): void {
  compare("Tenfold: import in seconds", large.imported.seconds, base.imported.seconds, [
    "at most",
    12,
  ]);
  compare(
    "Tenfold: the importer's peak MB, against its limit",
    large.imported.peakMegabytes,
    MEMORY_TARGET,
    ["at most", 1],
  );
  compare("Tenfold: browse p95 in ms", large.loads.browse.p95, base.loads.browse.p95, [
    "at most",
    1.5,
  ]);
  compare("Tenfold: search p95 in ms", large.loads.search.p95, base.loads.search.p95, [
    "at most",
    3,
  ]);
  compare("Tenfold: an update of 5,000 in seconds", large.updated.seconds, base.updated.seconds);
}
