import { MarcError } from "../../marc/errors.js";
import type { MarcRecord } from "../../marc/record.js";
import { type OutputFormat, WRITERS } from "../../marc/write.js";
import { OperationError } from "../session/errors.js";
import { LIMITS } from "../session/limits.js";
import type { Session } from "../session/session.js";

/** A whole record is one field of an answer, and weighs as much as many. */
export function writeMarc({ budget }: Session, record: MarcRecord, format: OutputFormat): string {
  budget.check();
  try {
    const text = WRITERS[format].write(record);
    budget.spendNodes(Math.floor(text.length / LIMITS.marcCharactersInNode));
    return text;
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    throw new OperationError(
      "CANNOT_WRITE",
      `This record cannot be written as ${format}: ${error.message}.`,
    );
  }
}
