import { Readable } from "node:stream";
import { MarcError } from "../../marc/errors.js";
import { readRecords } from "../../marc/read.js";
import type { MarcRecord } from "../../marc/record.js";
import {
  applyChanges,
  InputError,
  type StructuredChanges,
} from "../../rules/editing/structured.js";
import { refusal } from "./user-errors.js";

/** The one record in `text`, which may be in any format that an import reads. */
export async function readMarc(text: string): Promise<MarcRecord> {
  const records: MarcRecord[] = [];
  try {
    for await (const reading of readRecords(Readable.from([Buffer.from(text)]), {
      acceptsFragments: true,
    })) {
      if ("fault" in reading) throw new MarcError(reading.fault);
      if ("record" in reading) records.push(reading.record);
    }
    const [record, another] = records;
    if (record && !another) return record;
    throw new MarcError(`expected one record, but found ${records.length}`);
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    throw refusal(
      "UNREADABLE_MARC",
      "marc",
      `The MARC cannot be read: ${error.message}.`,
      `Le MARC est illisible (${error.message}).`,
    );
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
    const place = inputName(error.path);
    throw refusal(
      "INVALID_INPUT",
      place,
      `In ${place}, ${error.message}.`,
      `${place} n’est pas valide (${error.message}).`,
    );
  }
}
