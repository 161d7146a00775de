import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// Found by the package's own name, because the build moves this code to another depth.
const ROOT = dirname(createRequire(import.meta.url).resolve("vedette/package.json"));

/** The path of a file or folder that ships with Vedette. */
export function packageFile(...parts: string[]): string {
  return join(ROOT, ...parts);
}
