import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { looselyChecked, type Workload } from "./load.js";
import { type Finished, type Service, startService, timed } from "./processes.js";
import type { Kind, Probe } from "./queries.js";

const CONFIGURATION = `
profilePath: .:/usr/share/idzebra-2.0/tab
attset: bib1.att
recordType: grs.marcxml.meeting
storeData: 1
storeKeys: 1
memMax: 256
encoding: utf-8
register: register:20G
lockDir: register
keyTmpDir: register
`;

const INDEXES = `
name meeting
reference USmarc
attset bib1.att
marc usmarc.mar
esetname F @
encoding utf-8
xpath disable
melm 010$a LC-card-number:w
melm 111 Conference-name:w,Conference-name:p
melm 411 Conference-name:w,Conference-name:p
melm 511 Conference-name:w,Conference-name:p
`;

export function indexWithZebra(folder: string, file: string): Promise<Finished> {
  mkdirSync(join(folder, "register"), { recursive: true });
  writeFileSync(join(folder, "zebra.cfg"), CONFIGURATION);
  writeFileSync(join(folder, "meeting.abs"), INDEXES);
  return timed("zebraidx-2.0", ["-v", "none,fatal,warn", "update", file], { cwd: folder });
}

export function startZebra(folder: string): Promise<Service> {
  return startService(
    "zebrasrv-2.0",
    (port) => ["-T", "-v", "none,fatal", `tcp:127.0.0.1:${port}`],
    {
      cwd: folder,
    },
  );
}

const sru = (parameters: Record<string, string>): string =>
  `/Default?${new URLSearchParams({ version: "1.1", ...parameters })}`.replaceAll("+", "%20");

const retrieve = (query: string, count: number): string =>
  sru({
    operation: "searchRetrieve",
    "x-pquery": query,
    maximumRecords: String(count),
    recordSchema: "F",
  });

const PATHS = {
  browse: (text: string): string =>
    sru({
      operation: "scan",
      "x-pScanClause": `@attr 1=3 @attr 4=1 @attr 6=3 "${text}"`,
      maximumTerms: "20",
    }),
  search: (text: string): string => retrieve(`@attr 1=3 @attr 4=6 "${text}"`, 20),
  lookUp: (lccn: string): string => retrieve(`@attr 1=9 "${lccn.slice(2)}"`, 1),
};

export async function zebraWorkloads(
  url: string,
  probes: Record<Kind, Probe[]>,
): Promise<Map<Kind, Workload>> {
  const workloads = new Map<Kind, Workload>();
  for (const kind of ["browse", "search", "lookUp"] as const)
    workloads.set(kind, await looselyChecked(url, probes[kind], PATHS[kind]));
  return workloads;
}
