import type { DataField } from "../../marc/record.js";
import { enclosingKeys } from "../../rules/records/shelf-order.js";
import type { Queryable } from "../db/queryable.js";
import { orderKey } from "../rows/indexable.js";
import {
  fieldAt,
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

/** What the government numbers of a scheme are sorted by. */
export interface NumberKey {
  readonly shelfKey: string;
  readonly authorityId: number;
  readonly position: number;
}

export interface StoredNumber extends NumberKey {
  readonly field: DataField;
  readonly authority: StoredRecord;
}

interface ShelfRow extends RecordRow {
  readonly shelf_key: string;
  readonly position: number;
}

const SELECT = `
  select g.shelf_key, g.position, ${RECORD_COLUMNS}
    from government_numbers g join records a on a.id = g.authority_id`;

const MAX_ENCLOSING = 100;

/** Up to `count` numbers of a scheme on one side of a key, in shelf order. */
export async function readShelf(
  database: Queryable,
  scheme: string,
  { shelfKey, authorityId, position }: NumberKey,
  side: "before" | "from",
  count: number,
): Promise<StoredNumber[]> {
  const [comparison, direction] = side === "before" ? ["<", "desc"] : [">=", "asc"];
  const { rows } = await database.query<ShelfRow>(
    `${SELECT} where scheme = $1 and (shelf_key, authority_id, position) ${comparison} ($2, $3, $4)
      order by shelf_key ${direction}, authority_id ${direction}, position ${direction} limit $5`,
    [scheme, orderKey(shelfKey), authorityId, position, count],
  );
  return (side === "before" ? rows.reverse() : rows).map(toEntry);
}

/** The numbers that are `number`, are its stem, or are a range that holds it. The narrowest first. */
export async function findEnclosingNumbers(
  database: Queryable,
  number: string,
  scheme: string | undefined,
): Promise<StoredNumber[]> {
  const keys = enclosingKeys(number).map(orderKey);
  const { rows } = await database.query<ShelfRow>(
    `${SELECT} where (shelf_key = any($1) or shelf_key <= $2 and range_end > $2) and scheme = coalesce($3, scheme)
      order by shelf_key desc, range_end nulls first, a.identity, position limit ${MAX_ENCLOSING}`,
    [keys, keys.at(-1), scheme],
  );
  return rows.map(toEntry);
}

export async function findSchemes(database: Queryable): Promise<string[]> {
  const { rows } = await database.query<{ scheme: string }>(
    "select distinct scheme from government_numbers where scheme <> '' order by 1",
  );
  return rows.map(({ scheme }) => scheme);
}

function toEntry(row: ShelfRow): StoredNumber {
  const authority = toStoredRecord(row);
  const field = fieldAt(authority, row.position);
  return { shelfKey: row.shelf_key, authorityId: row.id, position: row.position, field, authority };
}
