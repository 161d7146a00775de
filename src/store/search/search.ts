import type { Query } from "../../rules/search/query.js";
import { type Filters, filterTerms, hasFilter } from "../../rules/search/searchable.js";
import type { Queryable } from "../db/queryable.js";
import { orderKey, uniqueKey } from "../rows/indexable.js";
import { allOf } from "./lexemes.js";
import { wordLengthOf } from "./predicates.js";
import { SEARCH_STATEMENTS, type SearchRow, TIER } from "./statement.js";
import { planWords } from "./word-plan.js";
import { mostRecordsWith, readWordStatistics } from "./word-statistics.js";

/** What hits are sorted by. */
export interface HitKey {
  readonly tier: number;
  readonly filingKey: string;
  readonly rank: number;
  readonly authorityId: number;
  readonly position: number;
  /**
   * Hits by words come shortest first, unless the words are so common that they come as stored.
   * Once a list has reached them, it keeps to that order.
   */
  readonly isRanked: boolean;
}

export interface Hit extends HitKey {
  /** Of the name that matched, unless it was by words. Both displays have `ANY_DASH`. */
  readonly display: string | undefined;
  readonly authorityDisplay: string | undefined;
}

export interface BorrowedHit extends Hit {
  /** The record that has the name at `position`. */
  readonly nameId: number;
}

export interface Search {
  readonly query: Query;
  readonly filters: Filters;
  readonly limit: number;
  readonly after?: HitKey;
}

export const BEFORE_ALL_HITS: HitKey = {
  tier: -1,
  filingKey: "",
  rank: 0,
  authorityId: 0,
  position: 0,
  isRanked: true,
};

/** A search that reads no more than this may hold up the other quick statements. */
const QUICK_RECORDS = 1000;

export async function findHits(
  database: Queryable,
  { query, filters, limit, after = BEFORE_ALL_HITS }: Search,
): Promise<Hit[]> {
  if (query.matchKey === "") return [];
  const { terms } = query;
  const required = filterTerms(filters);
  const statistics = await readWordStatistics(database);
  const plan = planWords([...terms, ...required], limit, statistics);

  const run = async (scanLimit: number, isRanked: boolean): Promise<Hit[]> => {
    const mostRead = scanLimit || mostRecordsWith(plan.indexed, statistics);
    const { rows } = await database.query<SearchRow>({
      ...SEARCH_STATEMENTS[filters.withWorks ? "withWorks" : "all"]({
        limit,
        matchKey: uniqueKey(query.matchKey),
        prefix: orderKey(query.filingKey),
        wordLength: wordLengthOf(query),
        allWords: allOf(terms) || null,
        headingWords: allOf(terms, "A") || null,
        indexedWords: terms.length > 0 ? allOf(plan.indexed) : null,
        filterWords: allOf(required) || null,
        fromYear: filters.fromYear,
        toYear: filters.toYear,
        scanLimit,
        isRanked,
        afterTier: after.tier,
        afterKey: after.filingKey,
        afterRank: after.rank,
        afterId: after.authorityId,
        afterPosition: after.position,
      }),
      // A filter may turn down any number of the names that start with the text.
      isQuick: !hasFilter({ ...filters, withWorks: false }) && mostRead <= QUICK_RECORDS,
    });
    return rows.map(
      ([tier, filingKey, rank, authorityId, position, display, authorityDisplay]) => ({
        tier,
        filingKey,
        rank,
        authorityId,
        position,
        isRanked,
        display: display ?? undefined,
        authorityDisplay: authorityDisplay ?? undefined,
      }),
    );
  };

  const isAmongWords = after.tier >= TIER.headingWords;
  if (plan.scanLimit > 0 && terms.length > 0 && !(isAmongWords && after.isRanked)) {
    const hits = await run(plan.scanLimit, false);
    if (hits.length === limit) return hits;
  }
  return run(0, !isAmongWords || after.isRanked);
}

/** The names that equivalents add to the list of a thesaurus and that start with the text, as hits of their records. */
export async function findBorrowedHits(
  database: Queryable,
  { query, filters, limit }: Search,
): Promise<BorrowedHit[]> {
  if (query.matchKey === "" || filters.listThesaurus === undefined) return [];
  const prefix = orderKey(query.filingKey);
  const { rows } = await database.query<
    Omit<BorrowedHit, "tier" | "rank" | "isRanked"> & { isHeading: boolean }
  >({
    name: "borrowed-hits",
    text: `select distinct on (filing_key, authority_id)
                  filing_key as "filingKey", authority_id as "authorityId", name_id as "nameId", name_position as position,
                  display, entry_kind = 'AUTHORIZED' as "isHeading"
             from equivalent_entries
            where thesaurus = $1 and filing_key >= $2 and filing_key < $2 || chr(1114111) and (has_works or not $3)
            order by filing_key, authority_id limit $4`,
    values: [filters.listThesaurus, prefix, filters.withWorks ?? false, limit],
  });
  return rows.map(({ isHeading, ...row }) => {
    const tiers = isHeading
      ? ([TIER.exactHeading, TIER.headingPrefix] as const)
      : ([TIER.exactVariant, TIER.variantPrefix] as const);
    return { ...BEFORE_ALL_HITS, ...row, tier: tiers[row.filingKey === prefix ? 0 : 1] };
  });
}
