import type { CitedWord, Probes } from "../../rules/citations/probes.js";
import type { Filters } from "../../rules/search/searchable.js";
import { filterWords } from "../../rules/search/searchable.js";
import type { Queryable } from "../db/queryable.js";
import { defineStatement } from "../db/statement.js";
import { uniqueKey } from "../rows/indexable.js";
import type { RecordRow, StoredRecord } from "../rows/stored-record.js";
import { RECORD_COLUMNS, toStoredRecord } from "../rows/stored-record.js";
import { allOf, anyOf, whole } from "./lexemes.js";

export interface CandidateSearch {
  readonly probes: Probes;
  /** The words to look up, each group as one query of the index. */
  readonly groups: readonly (readonly CitedWord[])[];
  readonly matchKeys: readonly string[];
  /** Of the series whose meetings of the cited year or number are wanted. */
  readonly seriesKeys: readonly string[];
  readonly filters: Filters;
}

/** However common its words are, one query of the index reads no more records than this. */
const MAX_FOR_ONE_QUERY = 40;
const MAX_CANDIDATES = 20;
/** Records that tie are mostly meetings of one series, and must leave room for other names. */
const MAX_TIED = 4;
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
        from unnest($queries) query,
             lateral (with hits as materialized (select * from searchable where words @@ query)
                      select * from hits limit ${MAX_FOR_ONE_QUERY}) hit
      union all
      select meeting.*, 2
        from unnest($matchKeys) key,
             lateral (select authority_id from headings
                       where match_key = key and role <> 'SEE_ALSO' limit ${MAX_FOR_ONE_QUERY}) name,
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
       where ($filterWords is null or ts_match_vq(words, $filterWords))
         and ($fromYear is null or last_year >= $fromYear)
         and ($toYear is null or first_year <= $toYear)
    )
    select ${RECORD_COLUMNS}
      from (select authority_id
              from (select *, row_number() over (partition by score order by rank, authority_id) as tie from scored) ranked
             where tie <= ${MAX_TIED}
             order by score desc, rank, authority_id limit ${MAX_CANDIDATES}) best,
           lateral (select * from records where id = best.authority_id offset 0) a`,
});

export async function findCandidates(
  database: Queryable,
  { probes, groups, matchKeys, seriesKeys, filters }: CandidateSearch,
): Promise<StoredRecord[]> {
  const [years, numbers] = [probes.years.map(String), probes.numbers.map(String)];
  const numerals = years.length + numbers.length > 0 ? anyOf([...years, ...numbers]) : undefined;
  const filter = allOf(filterWords(filters).map(whole));
  const queries = groups.flatMap((group) => {
    const query = allOf([
      ...group.flatMap(({ terms }) => terms),
      ...filterWords(filters).map(whole),
    ]);
    // The second finds the cited meeting even where the first is cut short.
    return numerals ? [query, `${query} & ${numerals}`] : [query];
  });
  const weighted = [
    ...probes.words.map(({ terms, weight }) => ({ query: allOf(terms), weight })),
    ...(years.length > 0 ? [{ query: anyOf(years), weight: YEAR_WEIGHT }] : []),
    ...(numbers.length > 0 ? [{ query: anyOf(numbers), weight: NUMBER_WEIGHT }] : []),
  ];
  const { rows } = await database.query<RecordRow>(
    candidatesStatement({
      queries,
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
