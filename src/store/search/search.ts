import type { Query } from "../../rules/search/query.js";
import { type Filters, filterWords } from "../../rules/search/searchable.js";
import type { Queryable } from "../db/queryable.js";
import { hashedKey, orderKey } from "../rows/indexable.js";
import type { StoredRecord } from "../rows/stored-record.js";
import { type ContentColumns, contentOf, type Summary } from "../rows/summaries.js";
import { allOf, whole } from "./lexemes.js";
import { FIRST_WORD_TIER, STATEMENTS, valuesOf } from "./statement.js";
import { planWords } from "./word-plan.js";
import { readWordStatistics } from "./word-statistics.js";

/**
 * A place in a list of hits. Hits by words come shortest first (`isRanked`), unless the words are so
 * common that they come as stored. Once a list has reached them, it keeps to that order.
 */
export type HitPlace = readonly [
  tier: number,
  key: string,
  rank: number,
  authorityId: number,
  position: number,
  isRanked: boolean,
];

export interface Hit {
  readonly place: HitPlace;
  readonly content: StoredRecord | Summary;
}

export interface Search {
  readonly query: Query;
  readonly filters: Filters;
  readonly limit: number;
  readonly after?: HitPlace;
  /** Otherwise a hit comes as a summary wherever one is stored. */
  readonly needsRecords: boolean;
}

type HitRow = [
  tier: number,
  key: string,
  rank: number,
  authorityId: number,
  position: number,
  ...ContentColumns,
];

const START: HitPlace = [-1, "", 0, 0, 0, true];

export async function search(
  database: Queryable,
  { query, filters, limit, after = START, needsRecords }: Search,
): Promise<Hit[]> {
  if (query.matchKey === "") return [];
  const { terms } = query;
  const filterTerms = filterWords(filters).map(whole);
  const { scanLimit, indexed } = planWords(
    [...terms, ...filterTerms],
    limit,
    await readWordStatistics(database),
  );
  const [afterTier, afterKey, afterRank, afterId, afterPosition, wasRanked] = after;
  const hasOrder = afterTier >= FIRST_WORD_TIER;

  const run = async (way: keyof typeof STATEMENTS, isRanked: boolean): Promise<Hit[]> => {
    const { rows } = await database.query<HitRow>({
      ...STATEMENTS[way][needsRecords ? "records" : "summaries"],
      values: valuesOf({
        limit,
        matchKey: hashedKey(query.matchKey),
        prefix: orderKey(query.filingKey),
        allWords: allOf(terms) || null,
        headingWords: allOf(terms, "A") || null,
        indexedWords: terms.length > 0 ? allOf(indexed) : null,
        filterWords: allOf(filterTerms) || null,
        fromYear: filters.fromYear ?? null,
        toYear: filters.toYear ?? null,
        scanLimit,
        isRanked,
        afterTier,
        afterKey,
        afterRank,
        afterId,
        afterPosition,
      }),
    });
    return rows.map(([tier, key, rank, id, position, ...content]) => ({
      place: [tier, key, rank, id, position, isRanked],
      content: contentOf(id, content),
    }));
  };

  if (scanLimit > 0 && terms.length > 0 && !(hasOrder && wasRanked)) {
    const hits = await run("scan", false);
    if (hits.length === limit) return hits;
  }
  return run("index", !hasOrder || wasRanked);
}
