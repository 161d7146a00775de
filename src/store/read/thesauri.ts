import type { Queryable } from "../db/queryable.js";

/** The codes of the thesauri that records and equivalents are from. It hops through the index from one code to the next. */
export async function findThesaurusCodes(database: Queryable): Promise<string[]> {
  const { rows } = await database.query<{ code: string }>(`
    with recursive codes (code) as (
      select min(thesaurus) from headings
      union all
      select (select min(thesaurus) from headings where thesaurus > code)
        from codes where code is not null
    )
    select code from codes where code is not null`);
  return rows.map(({ code }) => code);
}
