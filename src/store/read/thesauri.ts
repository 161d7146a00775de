import type { Queryable } from "../db/queryable.js";

/** The codes of the thesauri that records and equivalents are from, but for those that an indicator names. */
export function findThesaurusCodes(database: Queryable): Promise<string[]> {
  return findValues(database, "thesaurus", "true");
}

/** The keys of the thesauri that have records in the browse list. */
export function findListThesauri(database: Queryable): Promise<string[]> {
  return findValues(database, "list_thesaurus", "entry_kind is not null");
}

/** It hops through an index from one value to the next. */
async function findValues(
  database: Queryable,
  column: string,
  isIndexed: string,
): Promise<string[]> {
  const { rows } = await database.query<{ code: string }>(`
    with recursive codes (code) as (
      select min(${column}) from headings where ${isIndexed}
      union all
      select (select min(${column}) from headings where ${isIndexed} and ${column} > code)
        from codes where code is not null
    )
    select code from codes where code is not null`);
  return rows.map(({ code }) => code);
}
