import type { Facts } from "../../rules/search/facets.js";
import type { Query } from "../../rules/search/query.js";
import type { Filters } from "../../rules/search/searchable.js";
import { filterTerms } from "../../rules/search/searchable.js";
import type { Queryable } from "../db/queryable.js";
import { defineStatement } from "../db/statement.js";
import { unpackList } from "../rows/derived-rows.js";
import { orderKey, uniqueKey } from "../rows/indexable.js";
import { allOf } from "./lexemes.js";
import { fits, HAS_FILTER_WORDS, IS_IN_YEARS, wordLengthOf } from "./predicates.js";
import type { Hit } from "./search.js";
import { BEFORE_ALL_HITS } from "./search.js";
import { TIER } from "./statement.js";

/** All the records that a search finds, in whatever order. */
export interface Matching {
  /** Without words, it is all that pass the filters. */
  readonly query: Query;
  readonly filters: Filters;
  /** A record that was found in another way, and belongs to them. */
  readonly leaderId?: number;
}

export interface DatedKey {
  /** The year as the order counts it. */
  readonly rank: number;
  readonly authorityId: number;
}

const PARAMETERS = {
  matchKey: "text",
  prefix: "text",
  wordLength: "integer",
  words: "tsquery",
  filterWords: "tsquery",
  fromYear: "integer",
  toYear: "integer",
  withWorks: "boolean",
  leaderId: "integer",
  limit: "integer",
};

/**
 * The same records as the search statement gives, each once. No part sorts or groups, so a limit ends
 * the reading. The statements are not prepared, because the plan depends on which filters are null.
 */
const MATCHING = `
  with meetings as not materialized (
    select * from searchable
     where ${IS_IN_YEARS} and authority_id is distinct from $leaderId
  ), matching as not materialized (
    select * from searchable where authority_id = $leaderId
    union all
    select * from meetings where words @@ $words or $words is null and $matchKey is null
    union all
    select meeting.*
      from headings name, lateral (select * from meetings where authority_id = name.authority_id offset 0) meeting
     where ${fits("name")} and (name.has_works or name.entry_kind is null or not $withWorks)
       and ($words is null or not ts_match_vq(words, $words))
       and ${HAS_FILTER_WORDS}
       and not exists (select from headings earlier
                        where earlier.authority_id = name.authority_id and earlier.position < name.position
                          and ${fits("earlier")} offset 0)
  )`;

const factsStatement = defineStatement({
  rowMode: "array",
  parameters: PARAMETERS,
  text: `${MATCHING} select first_year, last_year, places, thesauri from matching limit $limit`,
});

const countStatement = defineStatement({
  parameters: PARAMETERS,
  text: `${MATCHING} select count(*)::integer as count from (select from matching limit $limit) counted`,
});

/** After every year, whichever way the list runs. */
const UNDATED = 10_000;

const datedStatement = defineStatement({
  parameters: { ...PARAMETERS, isNewestFirst: "boolean", afterRank: "integer", afterId: "integer" },
  text: `${MATCHING}
    select page.rank, page.authority_id as "authorityId", best.tier, best.position, best.display,
           (select display from headings where authority_id = page.authority_id and role = 'HEADING') as "authorityDisplay"
      from (select *
              from (select authority_id,
                           coalesce(case when $isNewestFirst then ${UNDATED} - first_year else first_year end, ${UNDATED}) as rank
                      from matching) dated
             where (rank, authority_id) > ($afterRank, $afterId)
             order by rank, authority_id limit $limit) page
           left join lateral (
             select position, display,
                    case when match_key = $matchKey then ${TIER.exactVariant} else ${TIER.variantPrefix} end as tier
               from headings name where authority_id = page.authority_id and ${fits("name")}
              order by tier, role, position limit 1) best on true
     order by page.rank, page.authority_id`,
});

function valuesOf(
  { query, filters, leaderId }: Matching,
  limit: number,
): Record<keyof typeof PARAMETERS, unknown> {
  const required = filterTerms(filters);
  const hasText = query.matchKey !== "";
  const isFoundByWords = query.terms.length > 0 || !hasText;
  return {
    matchKey: hasText ? uniqueKey(query.matchKey) : undefined,
    prefix: hasText ? orderKey(query.filingKey) : undefined,
    wordLength: wordLengthOf(query),
    words: (isFoundByWords && allOf([...query.terms, ...required])) || undefined,
    filterWords: allOf(required) || undefined,
    fromYear: filters.fromYear,
    toYear: filters.toYear,
    withWorks: filters.withWorks ?? false,
    leaderId,
    limit,
  };
}

export async function countMatching(
  database: Queryable,
  matching: Matching,
  limit: number,
): Promise<number> {
  const { rows } = await database.query<{ count: number }>(
    countStatement(valuesOf(matching, limit)),
  );
  return rows[0]?.count ?? 0;
}

export async function findFacts(
  database: Queryable,
  matching: Matching,
  limit: number,
): Promise<Facts[]> {
  const { rows } = await database.query<[number | null, number, string | null, string | null]>(
    factsStatement(valuesOf(matching, limit)),
  );
  return rows.map(([first, last, places, thesauri]) => ({
    years: first === null ? undefined : [first, last],
    places: unpackList(places),
    thesauri: unpackList(thesauri),
  }));
}

export interface DatedSearch extends Matching {
  readonly isNewestFirst: boolean;
  readonly limit: number;
  readonly after?: DatedKey;
}

interface DatedRow extends DatedKey {
  readonly tier: number | null;
  readonly position: number | null;
  readonly display: string | null;
  readonly authorityDisplay: string | null;
}

/** By the year in which each meeting began. */
export async function findHitsByDate(database: Queryable, search: DatedSearch): Promise<Hit[]> {
  const { rows } = await database.query<DatedRow>(
    datedStatement({
      ...valuesOf(search, search.limit),
      isNewestFirst: search.isNewestFirst,
      afterRank: search.after?.rank ?? 0,
      afterId: search.after?.authorityId ?? 0,
    }),
  );
  const byWords = search.query.terms.length > 0 ? TIER.otherWords : TIER.headingWords;
  return rows.map(({ rank, authorityId, tier, position, display, authorityDisplay }) => ({
    ...BEFORE_ALL_HITS,
    rank,
    authorityId,
    tier: tier ?? byWords,
    position: position ?? -1,
    display: display ?? undefined,
    authorityDisplay: authorityDisplay ?? undefined,
  }));
}

const passingStatement = defineStatement({
  name: "passing",
  parameters: { ids: "integer[]", filterWords: "tsquery", fromYear: "integer", toYear: "integer" },
  text: `select authority_id as id from searchable where authority_id = any($ids) and ${HAS_FILTER_WORDS} and ${IS_IN_YEARS}`,
});

/** For records that were found in another way: those of them that are meetings in use, and pass the filters. */
export async function keepPassing<T extends { readonly id: number }>(
  database: Queryable,
  records: readonly T[],
  filters: Filters,
): Promise<T[]> {
  if (records.length === 0) return [];
  const { rows } = await database.query<{ id: number }>(
    passingStatement({
      ids: records.map(({ id }) => id),
      filterWords: allOf(filterTerms(filters)) || undefined,
      fromYear: filters.fromYear,
      toYear: filters.toYear,
    }),
  );
  const passing = new Set(rows.map(({ id }) => id));
  return records.filter(({ id }) => passing.has(id));
}
