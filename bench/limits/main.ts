import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startTable } from "../report.js";
import { checkLimits, LIMIT_CHECKS } from "./limits.js";

const { values, positionals } = parseArgs({
  options: { file: { type: "string" } },
  allowPositionals: true,
});
const checks = LIMIT_CHECKS.filter(
  (name) => positionals.length === 0 || positionals.includes(name),
);
if (checks.length < positionals.length) throw new Error(`Name some of: ${LIMIT_CHECKS.join(", ")}`);

const folder = mkdtempSync(join(tmpdir(), "vedette-bench-"));
try {
  startTable();
  await checkLimits(folder, checks, values.file);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
