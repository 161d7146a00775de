import type { Pool } from "pg";
import { MarcError } from "../../marc/errors.js";
import { type OutputFormat, WRITERS } from "../../marc/write.js";
import type { RecordFormat } from "../../rules/headings/field-context.js";
import { readAllRecords } from "../../store/read/all-records.js";

export interface ExportCounts {
  written: number;
  leftOut: number;
}

/** The text of a file with every record, deleted ones and staff notes included. */
export async function* exportRecords(
  pool: Pool,
  { format, only }: { format: OutputFormat; only?: RecordFormat },
  counts: ExportCounts,
  report: (line: string) => void,
): AsyncGenerator<string> {
  const { write, frame } = WRITERS[format];
  const [opening, separator, closing] = frame;
  yield opening;
  for await (const batch of readAllRecords(pool, only)) {
    let text = "";
    for (const { record, controlNumber } of batch) {
      try {
        text += (counts.written > 0 ? separator : "") + write(record);
        counts.written++;
      } catch (error) {
        if (!(error instanceof MarcError)) throw error;
        counts.leftOut++;
        report(`record ${controlNumber} is left out: ${error.message}`);
      }
    }
    yield text;
  }
  yield closing;
}
