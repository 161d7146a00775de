import type { Pool } from "pg";
import type { RecordFormat } from "../../rules/fields/field-context.js";
import {
  IS_HELD,
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

const PORTION_SIZE = 500;

/** Every record, or those of one format, in the order of first storing, as they all stood at one moment. */
export async function* readAllRecords(
  pool: Pool,
  format?: RecordFormat,
): AsyncGenerator<StoredRecord[]> {
  const client = await pool.connect();
  try {
    await client.query(`
      begin read only;
      declare everything no scroll cursor for select ${RECORD_COLUMNS} from records a
        where ${IS_HELD} ${format ? `and format = ${client.escapeLiteral(format)}` : ""} order by id`);
    for (;;) {
      const { rows } = await client.query<RecordRow>(`fetch ${PORTION_SIZE} from everything`);
      if (rows.length === 0) return;
      yield rows.map(toStoredRecord);
    }
  } finally {
    // Closing the connection ends the transaction, wherever the reader stopped.
    client.release(true);
  }
}
