import { defineStatement } from "../db/statement.js";
import {
  fits,
  goesOnWithDigit,
  HAS_FILTER_WORDS,
  hasPrefix,
  IS_IN_YEARS,
  isExact,
} from "./predicates.js";

/** The ways in which a record can match, from best to worst. Cursors hold these numbers. */
export const TIER = {
  exactHeading: 0,
  exactVariant: 1,
  headingPrefix: 2,
  variantPrefix: 3,
  headingWords: 4,
  otherWords: 5,
} as const;

export type SearchRow = [
  tier: number,
  filingKey: string,
  rank: number,
  authorityId: number,
  /** -1 for a hit by words, which may be spread over several names. */
  position: number,
  display: string | null,
  authorityDisplay: string | null,
];

/**
 * Lists each record once, under the best tier that it reaches.
 *
 * PostgreSQL runs the parts of a UNION ALL in turn, so a full page spares the later tiers. Words are
 * looked for in one of two ways: with a `$scanLimit`, by reading that many records in order, and
 * without, through the index. Each "offset 0" keeps a subquery from being merged into a join, so that
 * it stays a probe of one record's few rows whatever the planner estimates.
 */
const defineSearch = (withWorks: boolean) =>
  defineStatement({
    name: withWorks ? "search with works" : "search",
    rowMode: "array",
    parameters: {
      limit: "integer",
      matchKey: "text",
      prefix: "text",
      wordLength: "integer",
      allWords: "tsquery",
      headingWords: "tsquery",
      indexedWords: "tsquery",
      filterWords: "tsquery",
      fromYear: "integer",
      toYear: "integer",
      scanLimit: "integer",
      isRanked: "boolean",
      afterTier: "integer",
      afterKey: "text",
      afterRank: "integer",
      afterId: "integer",
      afterPosition: "integer",
    },
    text: `
    with names as not materialized (
      select authority_id, position, role, entry_kind, filing_key,
             ${isExact("headings")} as is_exact, ${hasPrefix("headings")} as has_prefix,
             ${fits("headings")} as fits, ${goesOnWithDigit("headings")} as is_other_word,
             ${withWorks ? "has_works" : "true"} as is_listed
        from headings
    ), meetings as not materialized (
      select authority_id, rank, words, ${HAS_FILTER_WORDS} and ${IS_IN_YEARS} as passes_filters
        from searchable
    ), hits (tier, filing_key, rank, authority_id, position) as (
      -- The whole name. An equivalent ranks with the variants.
      (select tier, '', 0, authority_id, position
         from names name,
              lateral (select case entry_kind when 'AUTHORIZED' then ${TIER.exactHeading}
                                              else ${TIER.exactVariant} end as tier) exact
        where $afterTier <= ${TIER.exactVariant} and is_exact and (tier, authority_id) > ($afterTier, $afterId)
          and exists (select from meetings where authority_id = name.authority_id and passes_filters offset 0)
          and not exists (select from names better
                           where authority_id = name.authority_id and is_exact
                             and (role, position) < (name.role, name.position) offset 0)
        order by tier, authority_id limit $limit)
      union all
      -- The start of an authorized heading.
      (select ${TIER.headingPrefix}, filing_key, 0, authority_id, position
         from names name
        where $afterTier <= ${TIER.headingPrefix} and entry_kind = 'AUTHORIZED' and is_listed
          and filing_key >= case $afterTier when ${TIER.headingPrefix} then $afterKey else $prefix end
          and filing_key < $prefix || chr(1114111) and not is_other_word
          and ($afterTier < ${TIER.headingPrefix}
               or (filing_key, authority_id, position) > ($afterKey, $afterId, $afterPosition))
          and (num_nonnulls($filterWords, $fromYear, $toYear) = 0
               or exists (select from meetings where authority_id = name.authority_id and passes_filters offset 0))
          and not exists (select from names better where authority_id = name.authority_id and is_exact offset 0)
        order by filing_key, authority_id, position limit $limit)
      union all
      -- The start of a variant, or of the heading of a reference record.
      (select ${TIER.variantPrefix}, filing_key, (entry_kind = 'REFERENCE')::integer, authority_id, position
         from names name
        where $afterTier <= ${TIER.variantPrefix} and entry_kind in ('SEE', 'REFERENCE') and is_listed
          and filing_key >= case $afterTier when ${TIER.variantPrefix} then $afterKey else $prefix end
          and filing_key < $prefix || chr(1114111) and not is_other_word
          and ($afterTier < ${TIER.variantPrefix}
               or (filing_key, (entry_kind = 'REFERENCE')::integer, authority_id, position)
                  > ($afterKey, $afterRank, $afterId, $afterPosition))
          and (num_nonnulls($filterWords, $fromYear, $toYear) = 0
               or exists (select from meetings where authority_id = name.authority_id and passes_filters offset 0))
          and not exists (select from names better
                           where authority_id = name.authority_id
                             and (is_exact
                                  or has_prefix and entry_kind = 'AUTHORIZED'
                                  or has_prefix and entry_kind in ('SEE', 'REFERENCE')
                                     and (filing_key, position) < (name.filing_key, name.position)) offset 0)
        order by filing_key, entry_kind, authority_id, position limit $limit)
      union all
      (select word_tier, '', rank, authority_id, -1
         from (
           -- Rare words: all that the index gives, shorter names first.
           (select * from (select case when ts_match_vq(words, $headingWords) then ${TIER.headingWords}
                                       when ts_match_vq(words, $allWords) then ${TIER.otherWords} end as word_tier,
                                  case when $isRanked then rank else 0 end as rank, authority_id
                             from meetings
                            where $scanLimit = 0 and words @@ $indexedWords and passes_filters offset 0) indexed
             where word_tier is not null and (word_tier, rank, authority_id) > ($afterTier, $afterRank, $afterId)
             order by word_tier, rank, authority_id offset 0)
           union all
           -- Common words: the next records as they are stored, within one tier.
           (select greatest($afterTier, ${TIER.headingWords}), 0, authority_id
              from (select authority_id, words, passes_filters from meetings
                     where $scanLimit > 0
                       and authority_id > case when $afterTier >= ${TIER.headingWords} then $afterId else 0 end
                     order by authority_id limit $scanLimit) next
             where ts_match_vq(words, $allWords) and passes_filters
               and ts_match_vq(words, $headingWords) = ($afterTier <= ${TIER.headingWords}) offset 0)
         ) found
        where not exists (select from names better where authority_id = found.authority_id and fits offset 0)
        limit $limit)
      limit $limit
    )
    select hits.*,
           case when position >= 0 then
             (select display from headings where (authority_id, position) = (hits.authority_id, hits.position))
           end,
           (select display from headings where authority_id = hits.authority_id and role = 'HEADING')
      from hits
     order by tier, filing_key collate "C", rank, authority_id, position`,
  });

/** The second reads the starts of names from the small index of those with works. */
export const SEARCH_STATEMENTS = { all: defineSearch(false), withWorks: defineSearch(true) };
