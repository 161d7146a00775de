import { Readable } from "node:stream";
import { phrase } from "../../languages/phrase.js";
import { MarcError, quote } from "../../marc/errors.js";
import { type Position, readRecords } from "../../marc/read.js";
import type { MarcRecord } from "../../marc/record.js";
import { type Problem, problem } from "../../rules/checks/problem.js";
import {
  applyChanges,
  InputError,
  type StructuredChanges,
} from "../../rules/editing/structured.js";
import { refusal } from "./user-errors.js";

/** More of them would only repeat that the text needs another look. */
const MAX_WARNINGS = 20;

export interface GivenRecord {
  readonly record: MarcRecord;
  /** What an import would have warned of. */
  readonly warnings: readonly Problem[];
}

/** The one record in `text`, which may be in any format that an import reads. Without a text, it is `otherwise`. */
export async function readMarc(
  text: string | null | undefined,
  otherwise: MarcRecord,
): Promise<GivenRecord> {
  if (text == null) return { record: otherwise, warnings: [] };
  const records: MarcRecord[] = [];
  const warnings: Problem[] = [];
  const warn = (message: string, position?: Position, instance?: string): void => {
    const cause = instance === undefined ? message : `${message}: ${quote(instance)}`;
    const line = position?.line ?? 1;
    if (warnings.length < MAX_WARNINGS)
      warnings.push(problem("READ_WITH_DOUBT", {}, phrase("readWithDoubt", line, cause)));
  };
  try {
    const bytes = Readable.from([Buffer.from(text)]);
    for await (const reading of readRecords(bytes, { acceptsFragments: true, warn })) {
      if ("fault" in reading) throw new MarcError(reading.fault);
      if ("record" in reading) records.push(reading.record);
    }
    const [record, another] = records;
    if (record && !another) return { record, warnings };
    throw new MarcError(`expected one record, but found ${records.length}`);
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    throw refusal("UNREADABLE_MARC", "marc", phrase("unreadableMarc", error.message));
  }
}

/** `inputName` gives the name under which the caller passed each kind of change. */
export function withChanges(
  record: MarcRecord,
  changes: StructuredChanges,
  inputName = (path: string): string => path,
): MarcRecord {
  try {
    return applyChanges(record, changes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const path = inputName(error.path);
    throw refusal(
      "INVALID_INPUT",
      path,
      error.fault
        ? phrase("inputFault", path, error.fault)
        : phrase("inputUnreadable", path, error.message),
    );
  }
}
