import type { PoolClient } from "pg";
import type { Derived } from "../rules/records/derive.js";
import { type Cell, copyInto, copyText } from "./copy.js";
import { equalityKey, orderKey } from "./indexable.js";

interface DerivedTable {
  readonly name: string;
  /** After `authority_id`. */
  readonly columns: string;
  readonly rows: (derived: Derived) => Cell[][];
}

const TABLES: readonly DerivedTable[] = [
  {
    name: "headings",
    columns: "position, role, entry_kind, type, match_key, filing_key, thesaurus",
    rows: ({ headings }) =>
      headings.map((heading) => [
        heading.position,
        heading.role,
        heading.entryKind,
        heading.type,
        equalityKey(heading.matchKey),
        orderKey(heading.filingKey),
        heading.thesaurus && orderKey(heading.thesaurus),
      ]),
  },
  {
    name: "heading_targets",
    columns: "position, identifier",
    rows: ({ headings }) =>
      headings.flatMap(({ position, targets }) =>
        targets.map((target) => [position, equalityKey(target)]),
      ),
  },
  {
    name: "identifiers",
    columns: "rank, identifier",
    rows: ({ identifiers }) => identifiers.map(({ rank, key }) => [rank, equalityKey(key)]),
  },
];

/** One record's rows for each derived table, ready for COPY but for the record's id. */
export type DerivedRows = readonly (readonly string[])[];

export function toDerivedRows(derived: Derived): DerivedRows {
  return TABLES.map((table) => table.rows(derived).map(copyText));
}

export async function insertDerivedRows(
  client: PoolClient,
  records: readonly { id: number; rows: DerivedRows }[],
): Promise<void> {
  for (const [at, { name, columns }] of TABLES.entries()) {
    const lines = records.flatMap(({ id, rows }) => rows[at]?.map((row) => `${id}\t${row}`) ?? []);
    await copyInto(client, `${name} (authority_id, ${columns})`, lines);
  }
}

export async function deleteDerivedRows(client: PoolClient, ids: readonly number[]): Promise<void> {
  for (const { name } of TABLES) {
    await client.query(`delete from ${name} where authority_id = any($1)`, [ids]);
  }
}

export const DERIVED_TABLES = TABLES.map(({ name }) => name);
