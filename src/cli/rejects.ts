import { closeSync, openSync, statSync, writeFileSync } from "node:fs";
import { UsageError } from "./exit-status.js";

export interface RejectsFile {
  write(bytes: Buffer): void;
  close(): void;
}

export function openRejects(path: string, inputs: readonly string[]): RejectsFile {
  const identity = (file: string): string | undefined => {
    const stats = statSync(file === "-" ? "/dev/stdin" : file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  };
  if (identity(path) && inputs.some((input) => identity(input) === identity(path))) {
    throw new UsageError(
      `${path} is being imported, and would be overwritten. Give --rejects another name.`,
    );
  }
  try {
    const file = openSync(path, "w");
    return { write: (bytes) => writeFileSync(file, bytes), close: () => closeSync(file) };
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${(error as Error).message}`);
  }
}
