import type { CitedWord, Probes } from "../../rules/citations/probes.js";
import type { Term } from "../../rules/search/query.js";
import type { Filters } from "../../rules/search/searchable.js";
import { filterTerms } from "../../rules/search/searchable.js";
import type { Queryable } from "../db/queryable.js";
import { defineStatement } from "../db/statement.js";
import { uniqueKey } from "../rows/indexable.js";
import type { RecordRow, StoredRecord } from "../rows/stored-record.js";
import { RECORD_COLUMNS, toStoredRecord } from "../rows/stored-record.js";
import { allOf, anyOf } from "./lexemes.js";
import { HAS_FILTER_WORDS, IS_IN_YEARS } from "./predicates.js";
import type { WordStatistics } from "./word-statistics.js";
import { readWordStatistics, shareOf } from "./word-statistics.js";

export interface CandidateSearch {
  readonly probes: Probes;
  /** The words to look up, each group as one query of the index. */
  readonly groups: readonly (readonly CitedWord[])[];
  readonly matchKeys: readonly string[];
  /** Of the series whose meetings of the cited year or number are wanted. */
  readonly seriesKeys: readonly string[];
  readonly filters: Filters;
  /** How many records to give. However common its words are, one query of the index reads twice as many at most. */
  readonly limit: number;
  /** Whether a query that is cut short is asked again with the cited years and numbers. */
  readonly narrows: boolean;
}

/** Records that tie are mostly meetings of one series, and must leave room for other names. */
const MAX_TIED = 4;
/** A record that is this far behind the best, and has less than half its score, is not worth comparing. */
const MAX_SHORTFALL = 2;
/** A query of the index goes through every record that has any of its words. This bounds them for a citation. */
const MAX_POSTINGS = 50_000;
const YEAR_WEIGHT = 1.2;
const NUMBER_WEIGHT = 0.8;

/**
 * Gathers records in three ways, ranks them roughly, and gives the best for the rules to compare in full.
 *
 * Each query of the index is materialized, because with a bare limit the planner would read the table in
 * order, hoping for early hits. A record's `rank` has the length of its name in the ten thousands.
 */
const candidatesStatement = defineStatement({
  name: "candidates",
  parameters: {
    queries: "tsquery[]",
    narrowedQueries: "tsquery[]",
    perQuery: "integer",
    limit: "integer",
    matchKeys: "text[]",
    seriesKeys: "text[]",
    numerals: "tsquery",
    words: "tsquery[]",
    weights: "real[]",
    filterWords: "tsquery",
    fromYear: "integer",
    toYear: "integer",
  },
  text: `
    with gathered as (
      select hit.*, 0 as bonus
        from unnest($queries, $narrowedQueries) as asked (query, narrowed),
             lateral (
               with hits as materialized (select * from searchable where words @@ query),
                    first_hits as materialized (select * from hits limit $perQuery),
                    -- Where those are cut short, the meeting of the cited year or number may be among the rest.
                    cited_hits as materialized (
                      select * from searchable
                       where words @@ narrowed and (select count(*) from first_hits) = $perQuery)
               select * from first_hits union all (select * from cited_hits limit $perQuery)
             ) hit
      union all
      select meeting.*, 2
        from unnest($matchKeys) key,
             lateral (select authority_id from headings
                       where match_key = key and role <> 'SEE_ALSO' limit $perQuery) name,
             lateral (select * from searchable where authority_id = name.authority_id offset 0) meeting
      union all
      select meeting.*, 10
        from unnest($seriesKeys) key,
             lateral (select authority_id from headings where series_key = key offset 0) name,
             lateral (select * from searchable where authority_id = name.authority_id offset 0) meeting
       where ts_match_vq(meeting.words, $numerals)
    ), scored as materialized (
      select authority_id, rank,
             bonus - rank / 10000 * 0.1
               + coalesce((select sum(weight) from unnest($words, $weights) as cited (word, weight)
                            where ts_match_vq(meeting.words, cited.word)), 0) as score
        from (select distinct on (authority_id) * from gathered order by authority_id, bonus desc) meeting
       where ${HAS_FILTER_WORDS} and ${IS_IN_YEARS}
    )
    select ${RECORD_COLUMNS}
      from (select authority_id
              from (select *, row_number() over (partition by score order by rank, authority_id) as tie, max(score) over () as best from scored) ranked
             where tie <= ${MAX_TIED} and (score >= best - ${MAX_SHORTFALL} or score >= best / 2)
             order by score desc, rank, authority_id limit $limit) chosen,
           lateral (select * from records where id = chosen.authority_id offset 0) a`,
});

export async function findCandidates(
  database: Queryable,
  { probes, groups, matchKeys, seriesKeys, filters, limit, narrows }: CandidateSearch,
): Promise<StoredRecord[]> {
  const [years, numbers] = [probes.years.map(String), probes.numbers.map(String)];
  const numerals = years.length + numbers.length > 0 ? anyOf([...years, ...numbers]) : undefined;
  const filter = allOf(filterTerms(filters));
  const queries = affordable(groups, await readWordStatistics(database)).map((terms) =>
    [allOf(terms), filter].filter(Boolean).join(" & "),
  );
  const weighted = [
    ...probes.words.map(({ terms, weight }) => ({ query: allOf(terms), weight })),
    ...(years.length > 0 ? [{ query: anyOf(years), weight: YEAR_WEIGHT }] : []),
    ...(numbers.length > 0 ? [{ query: anyOf(numbers), weight: NUMBER_WEIGHT }] : []),
  ];
  const { rows } = await database.query<RecordRow>(
    candidatesStatement({
      queries,
      narrowedQueries: narrows && numerals ? queries.map((query) => `${query} & ${numerals}`) : [],
      perQuery: 2 * limit,
      limit,
      matchKeys: matchKeys.map(uniqueKey),
      seriesKeys: seriesKeys.map(uniqueKey),
      numerals,
      words: weighted.map(({ query }) => query),
      weights: weighted.map(({ weight }) => weight),
      filterWords: filter || null,
      fromYear: filters.fromYear,
      toYear: filters.toYear,
    }),
  );
  return rows.map(toStoredRecord);
}

/** The terms of each group, the rarest groups first, as far as they fit. The first always does. */
function affordable(groups: CandidateSearch["groups"], statistics: WordStatistics): Term[][] {
  const costed = groups
    .map((group) => group.flatMap(({ terms }) => terms))
    .map((terms) => ({
      terms,
      postings: terms.reduce(
        (sum, term) => sum + shareOf(term, statistics) * statistics.records,
        0,
      ),
    }))
    .sort((a, b) => a.postings - b.postings);
  const chosen: Term[][] = [];
  let total = 0;
  for (const { terms, postings } of costed) {
    total += postings;
    if (total <= MAX_POSTINGS || chosen.length === 0) chosen.push(terms);
  }
  return chosen;
}
