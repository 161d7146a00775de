import { closeSync, openSync, writeFileSync } from "node:fs";
import { UsageError } from "../exit-status.js";
import { isSameFile, writing } from "./output.js";

export interface RejectsFile {
  write(bytes: Buffer): void;
  close(): void;
}

export function openRejects(path: string, inputs: readonly string[]): RejectsFile {
  if (inputs.some((input) => isSameFile(input, path))) {
    throw new UsageError(
      `${path} is being imported, and would be overwritten. Give --rejects another name.`,
    );
  }
  const file = writing(path, () => openSync(path, "w"));
  return {
    write: (bytes) => writing(path, () => writeFileSync(file, bytes)),
    close: () => closeSync(file),
  };
}
