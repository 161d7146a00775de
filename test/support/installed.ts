import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Where a program is, if it is installed. CI must have it; elsewhere its tests are left out. */
export function installed(...names) {
  const path = names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path && process.env.VEDETTE_TEST_EVERYTHING) throw new Error(`${names[0]} is not installed`);
  if (!path)
    process.stderr.write(`\nLeft out: the tests that need ${names[0]}, which is not installed.\n`);
  return path;
}
