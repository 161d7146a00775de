import { MarcError } from "../../marc/errors.js";
import type { MarcRecord } from "../../marc/record.js";
import { type OutputFormat, WRITERS } from "../../marc/write.js";
import { OperationError } from "../session/errors.js";

export function writeMarc(record: MarcRecord, format: OutputFormat): string {
  try {
    return WRITERS[format].write(record);
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    throw new OperationError(
      "CANNOT_WRITE",
      `This record cannot be written as ${format}: ${error.message}.`,
    );
  }
}
