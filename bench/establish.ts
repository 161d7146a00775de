import { rmSync } from "node:fs";
import { join } from "node:path";
import { matchKey } from "../src/rules/headings/keys.js";
import type { Finished } from "./processes.js";
import { authorityRecord, meetings, workAndHoldings, writeFile } from "./records.js";
import { compare } from "./report.js";
import { importInto } from "./vedette.js";

/** Each meeting has one work. Both commands start from an empty folder. */
export async function compareEstablish(folder: string, size: number): Promise<void> {
  const [data, file] = [join(folder, "established"), join(folder, "established.mrc")];
  const establish = (count: number): Promise<Finished> => {
    rmSync(data, { recursive: true, force: true });
    writeFile(file, count, (meeting) => workAndHoldings(meeting).slice(0, 1));
    const names = [...meetings(count)].map(({ name, qualifier }) =>
      matchKey(name + qualifier.replace(/\$./g, " ")),
    );
    return importInto(data, file, { created: new Set(names).size }, "establish");
  };
  const [small, large] = [await establish(size / 4), await establish(size)];
  rmSync(data, { recursive: true, force: true });
  writeFile(file, size, (meeting) => [
    authorityRecord(meeting),
    ...workAndHoldings(meeting).slice(0, 1),
  ]);
  const imported = await importInto(data, file, { created: 2 * size });
  compare(
    "`establish` in seconds, against importing its works and as many records",
    large.seconds,
    imported.seconds,
    ["at most", 2],
  );
  compare(
    "`establish`: peak MB, against a quarter of the works",
    large.peakMegabytes,
    small.peakMegabytes,
    ["at most", 1.25],
  );
}
