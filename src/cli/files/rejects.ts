import { UsageError } from "../exit-status.js";
import { isSameFile, OutputFile } from "./output.js";

export function openRejects(path: string, inputs: readonly string[]): OutputFile {
  if (inputs.some((input) => isSameFile(input, path))) {
    throw new UsageError(
      `${path} is being imported, and would be overwritten. Give --rejects another name.`,
    );
  }
  return new OutputFile(path);
}
