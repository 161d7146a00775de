import { MarcError } from "../marc/marc-error.js";
import type { MarcRecord } from "../marc/record.js";
import { type OutputFormat, WRITERS } from "../marc/write.js";
import { requestError } from "./errors.js";

export function writeMarc(record: MarcRecord, format: OutputFormat): string {
  try {
    return WRITERS[format].write(record);
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    throw requestError(
      "CANNOT_WRITE",
      `This record cannot be written as ${format}: ${error.message}.`,
    );
  }
}
