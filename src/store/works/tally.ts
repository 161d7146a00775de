import type { Pool, PoolClient } from "pg";
import type { DataField } from "../../marc/record.js";
import type { Evidence } from "../../rules/editing/establishing/evidence.js";
import { MOST_FIELDS } from "../../rules/editing/establishing/record.js";
import { copyInto } from "../db/copy.js";
import { uniqueKey } from "../rows/indexable.js";
import {
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

/** What the works say of one meeting that has no record. */
export interface TalliedMeeting {
  readonly key: string;
  /** The commonest well-formed form. */
  readonly heading: DataField;
  readonly others: readonly DataField[];
  /** How many fields of works name it. */
  readonly uses: number;
}

const PORTION_SIZE = 2000;

/** The tag of a vote for a heading, whichever tag the field has. */
const HEADING = "1XX";

/** Of two forms that are equally common, the later by code point is the one with small letters or accents. */
const MEETINGS = `
  with ranked as (
    select key, tag, field, sum(count(*)) over (partition by key, tag) as uses,
           row_number() over (partition by key, tag
                              order by count(*) filter (where is_well_formed) desc, count(*) desc, field desc) as rank
      from votes where not exists (select from set_aside where set_aside.key = votes.key)
     group by key, tag, field
  )
  select key, max(field) filter (where tag = '${HEADING}') as heading,
         max(uses) filter (where tag = '${HEADING}')::integer as uses,
         array_agg(field order by tag, field) filter (where tag <> '${HEADING}') as others
    from ranked
   where rank <= case tag when '${HEADING}' then 1 when '670' then ${MOST_FIELDS.sources} else ${MOST_FIELDS.others} end
   group by key order by key`;

/** Counts the forms of each meeting's name in temporary tables, so that memory does not grow with the catalogue. */
export class Tally {
  readonly #client: PoolClient;

  private constructor(client: PoolClient) {
    this.#client = client;
  }

  static async open(pool: Pool): Promise<Tally> {
    const tally = new Tally(await pool.connect());
    try {
      await tally.#client.query(`
        create temporary table votes (key text collate "C", tag text collate "C", field text collate "C", is_well_formed boolean);
        create temporary table set_aside (key text collate "C");
        create index on set_aside (key)`);
      return tally;
    } catch (error) {
      tally.close();
      throw error;
    }
  }

  add(all: readonly Evidence[]): Promise<void> {
    return copyInto(this.#client, "votes", (rows) => {
      for (const { key, heading, others } of all) {
        rows.add([uniqueKey(key), HEADING, JSON.stringify(heading.field), heading.wasWellFormed]);
        for (const field of others)
          rows.add([uniqueKey(key), field.tag, JSON.stringify(field), true]);
      }
    });
  }

  /** Leaves out the meetings with these match keys, and the stored works with these identities. */
  setAside(keys: readonly string[]): Promise<void> {
    return copyInto(this.#client, "set_aside", (rows) => {
      for (const key of keys) rows.add([uniqueKey(key)]);
    });
  }

  /** The works that have a heading which leads to no one record. */
  async *unsettledWorks(): AsyncGenerator<StoredRecord[]> {
    const query = `
      select ${RECORD_COLUMNS} from records a
       where id in (select record_id from work_links where verdict not in ('AUTHORIZED', 'VARIANT', 'REPLACED'))
         and not exists (select from set_aside where key = identity)
       order by id`;
    for await (const rows of this.#read<RecordRow>(query)) yield rows.map(toStoredRecord);
  }

  async *meetings(): AsyncGenerator<TalliedMeeting[]> {
    type Row = { key: string; heading: string; others: string[] | null; uses: number };
    for await (const rows of this.#read<Row>(MEETINGS))
      yield rows.map(({ key, heading, others, uses }) => ({
        key,
        uses,
        heading: JSON.parse(heading),
        others: (others ?? []).map((field) => JSON.parse(field)),
      }));
  }

  /** Closing the connection drops the tables. */
  close(): void {
    this.#client.release(true);
  }

  async *#read<Row extends object>(query: string): AsyncGenerator<Row[]> {
    await this.#client.query(
      `analyze votes, set_aside; declare reading no scroll cursor with hold for ${query}`,
    );
    for (;;) {
      const { rows } = await this.#client.query(`fetch ${PORTION_SIZE} from reading`);
      if (rows.length === 0) break;
      yield rows;
    }
    await this.#client.query("close reading");
  }
}
