import type { Pool } from "pg";
import {
  AUTHORITY_COLUMNS,
  type AuthorityRow,
  type StoredAuthority,
  toAuthority,
} from "./stored-authority.js";

const BATCH_SIZE = 500;

/** Every record in the order of first storing, as they all stood at one moment. */
export async function* allRecords(pool: Pool): AsyncGenerator<StoredAuthority[]> {
  const client = await pool.connect();
  try {
    await client.query(`
      begin read only;
      declare everything no scroll cursor for select ${AUTHORITY_COLUMNS} from authorities a order by id`);
    for (;;) {
      const { rows } = await client.query<AuthorityRow>(`fetch ${BATCH_SIZE} from everything`);
      if (rows.length === 0) return;
      yield rows.map(toAuthority);
    }
  } finally {
    // Closing the connection ends the transaction, wherever the reader stopped.
    client.release(true);
  }
}
