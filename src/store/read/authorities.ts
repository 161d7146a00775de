import type { MarcRecord } from "../../marc/record.js";
import { BLANK_RECORD } from "../../rules/editing/housekeeping.js";
import { lookupKeys } from "../../rules/records/identifiers.js";
import { ownNumber } from "../../rules/records/identity.js";
import type { Queryable } from "../db/queryable.js";
import { uniqueKey } from "../rows/indexable.js";
import { storedIdentity } from "../rows/prepared-record.js";
import {
  IS_HELD,
  inOrderOf,
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

/** One answer for each id, in the same order. */
export async function findAuthorities(
  database: Queryable,
  ids: readonly number[],
): Promise<(StoredRecord | undefined)[]> {
  const { rows } = await database.query<RecordRow>({
    name: "authorities-by-id",
    isQuick: true,
    // The cast keeps the planner from the index of all authority records, where it believes them to be few.
    text: `select ${RECORD_COLUMNS} from records a where id = any($1) and format::text = 'AUTHORITY'`,
    values: [ids],
  });
  return inOrderOf(ids, rows);
}

/** Like `findAuthorities`, for records of any format. */
export async function findRecords(
  database: Queryable,
  ids: readonly number[],
): Promise<(StoredRecord | undefined)[]> {
  const { rows } = await database.query<RecordRow>(
    `select ${RECORD_COLUMNS} from records a where id = any($1)`,
    [ids],
  );
  return inOrderOf(ids, rows);
}

/** One answer for each identifier. A number in use wins over the same number cancelled elsewhere. */
export async function findByIdentifiers(
  database: Queryable,
  identifiers: readonly string[],
): Promise<(StoredRecord | undefined)[]> {
  const keys = identifiers.map((identifier) => lookupKeys(identifier).map(uniqueKey));
  const { rows } = await database.query<RecordRow & { at: string }>({
    name: "authorities-by-identifier",
    isQuick: true,
    text: `
      select asked.at, found.*
        from unnest($1::text[], $2::text[]) with ordinality as asked (key, lccn, at),
             lateral (
               select ${RECORD_COLUMNS}
                 from identifiers i join records a on a.id = i.authority_id
                where i.identifier in (asked.key, asked.lccn)
                order by i.rank, a.is_deleted, a.identity
                limit 1
             ) found`,
    values: [keys.map(([key]) => key), keys.map(([, lccn]) => lccn ?? null)],
  });
  const found = new Map(rows.map((row) => [Number(row.at), toStoredRecord(row)]));
  return identifiers.map((_, at) => found.get(at + 1));
}

export async function findByIdentity(
  database: Queryable,
  record: MarcRecord,
): Promise<(StoredRecord & { readonly isHeld: boolean }) | undefined> {
  const { rows } = await database.query<RecordRow & { isHeld: boolean }>(
    `select ${RECORD_COLUMNS}, ${IS_HELD} as "isHeld" from records a where identity = $1`,
    [uniqueKey(storedIdentity(record).key)],
  );
  return rows.map((row) => ({ ...toStoredRecord(row), isHeld: row.isHeld }))[0];
}

/** The first control numbers from `serial` on that are free. Records from another Vedette may have taken some. */
export async function findFreeNumbers(
  database: Queryable,
  organization: string,
  serial: number,
  count: number,
): Promise<string[]> {
  const free: string[] = [];
  for (let next = serial; free.length < count; next += count + SPARE_NUMBERS) {
    const numbers = Array.from({ length: count + SPARE_NUMBERS }, (_, at) =>
      ownNumber(String(next + at)),
    );
    const identities = numbers.map((value) =>
      uniqueKey(
        storedIdentity({ ...BLANK_RECORD, fields: [{ tag: "001", value }], source: organization })
          .key,
      ),
    );
    const { rows } = await database.query<{ identity: string }>(
      "select identity from records where identity = any($1)",
      [identities],
    );
    const taken = new Set(rows.map(({ identity }) => identity));
    free.push(...numbers.filter((_, at) => !taken.has(identities[at] as string)));
  }
  return free.slice(0, count);
}

const SPARE_NUMBERS = 20;
