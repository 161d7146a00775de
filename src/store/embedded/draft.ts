import { renameSync, rmSync } from "node:fs";
import { codeOf } from "../db/store-error.js";

/** Moves a finished folder into place in one step, unless another process got there first. */
export function adoptDraft(draft: string, destination: string): void {
  try {
    renameSync(draft, destination);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (codeOf(error) !== "ENOTEMPTY" && codeOf(error) !== "EEXIST") throw error;
  }
}
