import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";

/** What is left for the folder of the 104 bytes that a socket's path may have. */
const MAX_FOLDER_BYTES = 85;

/** A path to the folder of the server's socket that is short enough to connect through. */
export function socketFolder(cluster: string): { path: string; remove: () => void } {
  if (Buffer.byteLength(cluster) <= MAX_FOLDER_BYTES) return { path: cluster, remove: () => {} };
  const folder = mkdtempSync("/tmp/vedette-link-");
  const path = join(folder, "postgres");
  symlinkSync(cluster, path);
  return { path, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
