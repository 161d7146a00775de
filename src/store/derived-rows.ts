import type { PoolClient } from "pg";
import type { Derived } from "../rules/records/derive.js";
import { type Cell, copyInto, copyText } from "./copy.js";
import { equalityKey, orderKey, shortHash } from "./indexable.js";
import { wordVector } from "./search/lexemes.js";
import { Vocabulary } from "./search/vocabulary.js";

interface DerivedTable {
  readonly name: string;
  /** The column of the record's id, if it is not `authority_id`. */
  readonly owner?: string;
  /** After that one. */
  readonly columns: string;
  readonly rows: (derived: Derived) => Cell[][];
}

const TABLES: readonly DerivedTable[] = [
  {
    name: "headings",
    columns:
      "position, role, entry_kind, type, match_key, filing_key, thesaurus, series_key, naco_key, is_former",
    rows: ({ headings }) =>
      headings.map((heading) => [
        heading.position,
        heading.role,
        heading.entryKind,
        heading.type,
        equalityKey(heading.matchKey),
        orderKey(heading.filingKey),
        heading.thesaurus && orderKey(heading.thesaurus),
        heading.seriesKey && equalityKey(heading.seriesKey),
        heading.nacoKey === undefined ? undefined : shortHash(heading.nacoKey),
        heading.isFormer,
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
  {
    name: "searchable",
    columns: "rank, first_year, last_year, words",
    rows: ({ searchable }) =>
      searchable
        ? [[searchable.rank, searchable.years?.[0], searchable.years?.[1], wordVector(searchable)]]
        : [],
  },
  {
    name: "government_numbers",
    columns: "position, scheme, shelf_key, range_end",
    rows: ({ governmentNumbers }) =>
      governmentNumbers.map(({ position, scheme, shelfKey, rangeEnd }) => [
        position,
        scheme,
        orderKey(shelfKey),
        rangeEnd && orderKey(rangeEnd),
      ]),
  },
  {
    name: "works",
    owner: "record_id",
    columns: "sort_key",
    rows: ({ work }) => (work.sortKey === undefined ? [] : [[orderKey(work.sortKey)]]),
  },
  {
    name: "work_targets",
    owner: "record_id",
    columns: "position, rank, key",
    rows: ({ work }) =>
      work.targets.map(({ position, rank, key }) => [position, rank, equalityKey(key)]),
  },
  {
    name: "record_numbers",
    owner: "record_id",
    columns: "is_own, organization, number",
    rows: ({ work }) =>
      work.numbers.map(({ isOwn, organization, number }) => [
        isOwn,
        organization,
        equalityKey(number),
      ]),
  },
];

export interface DerivedRows {
  /** For each derived table, one record's lines for COPY, still without its id. */
  readonly tables: readonly string[];
  readonly words: readonly string[];
}

export function toDerivedRows(derived: Derived): DerivedRows {
  const { headingWords = [], otherWords = [] } = derived.searchable ?? {};
  return {
    tables: TABLES.map((table) => table.rows(derived).map(copyText).join("\n")),
    words: [...headingWords, ...otherWords],
  };
}

export async function insertDerivedRows(
  client: PoolClient,
  records: readonly { id: number; rows: DerivedRows }[],
  vocabulary = new Vocabulary(),
): Promise<void> {
  for (const [at, { name, columns, owner = "authority_id" }] of TABLES.entries()) {
    const lines: string[] = [];
    for (const { id, rows } of records) {
      const text = rows.tables[at];
      if (text) lines.push(`${id}\t${text.replaceAll("\n", `\n${id}\t`)}`);
    }
    await copyInto(client, `${name} (${owner}, ${columns})`, lines);
  }
  await vocabulary.learn(
    client,
    records.map(({ rows }) => rows.words),
  );
}

export async function deleteDerivedRows(client: PoolClient, ids: readonly number[]): Promise<void> {
  for (const { name, owner = "authority_id" } of TABLES) {
    await client.query(`delete from ${name} where ${owner} = any($1)`, [ids]);
  }
}

export const DERIVED_TABLES = TABLES.map(({ name }) => name);
