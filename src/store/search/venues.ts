import type { Venue } from "../../rules/search/place-facets.js";
import type { Term } from "../../rules/search/query.js";
import type { Queryable } from "../db/queryable.js";
import { unpackList } from "../rows/derived-rows.js";
import { allOf } from "./lexemes.js";

/** The rarer ways to write a town's name do not decide which town of that name is the usual one. */
const MAX_VENUES = 1000;

/** The places of the meetings that have a word, the commonest first. */
export async function findVenues(database: Queryable, term: Term): Promise<Venue[]> {
  const { rows } = await database.query<{ places: string; count: number }>(
    `select places, count(*)::integer from searchable where words @@ $1::tsquery
      group by places order by 2 desc, places collate "C" limit ${MAX_VENUES}`,
    [allOf([term])],
  );
  return rows.map(({ places, count }) => [unpackList(places), count]);
}

/** For each term, whether any record has it. */
export async function findUsedTerms(
  database: Queryable,
  terms: readonly Term[],
): Promise<boolean[]> {
  if (terms.length === 0) return [];
  // With "exists", a term that no record has would be looked for in every row instead of in the index.
  const { rows } = await database.query<{ isUsed: boolean }>(
    `select (select count(*) > 0 from searchable where words @@ term::tsquery) as "isUsed"
       from unnest($1::text[]) with ordinality as terms (term, position) order by position`,
    [terms.map((term) => allOf([term]))],
  );
  return rows.map(({ isUsed }) => isUsed);
}
