import type { Statement } from "../db/queryable.js";
import {
  CONTENT_COLUMNS,
  displayOfAuthority,
  NO_DISPLAYS,
  RECORD_UNLESS_DISPLAYED,
} from "../rows/summaries.js";

/** The ways in which a record can match, from best to worst. It is listed under its best. */
export const TIERS = [
  { kind: "EXACT", isAuthorized: true },
  { kind: "EXACT", isAuthorized: false },
  { kind: "PREFIX", isAuthorized: true },
  { kind: "PREFIX", isAuthorized: false },
  { kind: "WORDS", isAuthorized: true },
  { kind: "WORDS", isAuthorized: false },
] as const;

export const FIRST_WORD_TIER = 4;

/** The parameters of the statement, with their types, in order. */
const PARAMETERS = {
  limit: "integer",
  matchKey: "bigint",
  prefix: "text",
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
} as const;

export type Parameters = Record<keyof typeof PARAMETERS, string | number | bigint | boolean | null>;

const NAMES = Object.keys(PARAMETERS) as (keyof Parameters)[];
const $ = Object.fromEntries(
  NAMES.map((name, at) => [name, `$${at + 1}::${PARAMETERS[name]}`]),
) as Record<keyof Parameters, string>;

export function valuesOf(parameters: Parameters): unknown[] {
  return NAMES.map((name) => parameters[name]);
}

const isAuthorized = (h: string): string => `${h}.entry_kind = 'AUTHORIZED'`;
const isSignpost = (h: string): string => `${h}.entry_kind in ('SEE', 'REFERENCE')`;
const isExact = (h: string): string =>
  `${h}.match_key = ${$.matchKey} and ${h}.role in ('HEADING', 'SEE_FROM', 'EQUIVALENT')`;
const startsSo = (h: string): string =>
  `${h}.filing_key >= ${$.prefix} and ${h}.filing_key < ${$.prefix} || chr(1114111)`;

// "offset 0" keeps each of these a probe of one record's few rows, whatever the planner estimates.
const hasNoHeading = (row: string, condition: string): string =>
  `not exists (select from headings o where o.authority_id = ${row}.authority_id and (${condition}) offset 0)`;

const PASSES_FILTERS = `
  (${$.filterWords} is null or ts_match_vq(s.words, ${$.filterWords}))
  and (${$.fromYear} is null or s.last_year >= ${$.fromYear})
  and (${$.toYear} is null or s.first_year <= ${$.toYear})`;

const IS_SEARCHABLE = `exists (select from searchable s where s.authority_id = h.authority_id and ${PASSES_FILTERS} offset 0)`;

/** A record has one row under the best of its names. An equivalent ranks with the variants. */
const EXACT = `
  select case when ${isAuthorized("h")} then 0 else 1 end as tier, '' as key, 0 as rank,
         h.authority_id, h.position
    from headings h
   where ${$.afterTier} <= 1 and ${isExact("h")} and ${IS_SEARCHABLE}
     and ${hasNoHeading("h", `${isExact("o")} and (o.role, o.position) < (h.role, h.position)`)}
     and (case when ${isAuthorized("h")} then 0 else 1 end, h.authority_id) > (${$.afterTier}, ${$.afterId})
   order by 1, h.authority_id limit ${$.limit}`;

function prefixTier(tier: number, isOfTier: (h: string) => string, better: string): string {
  const from = `case when ${$.afterTier} = ${tier} then ${$.afterKey} else ${$.prefix} end`;
  const order = `h.filing_key, ${tier === 2 ? "" : "h.entry_kind, "}h.authority_id, h.position`;
  return `
    select ${tier}, h.filing_key, (h.entry_kind = 'REFERENCE')::integer, h.authority_id, h.position
      from headings h
     where ${$.afterTier} <= ${tier} and ${isOfTier("h")}
       and h.filing_key >= ${from} and h.filing_key < ${$.prefix} || chr(1114111)
       and (${$.afterTier} < ${tier} or (h.filing_key, (h.entry_kind = 'REFERENCE')::integer, h.authority_id, h.position)
            > (${$.afterKey}, ${$.afterRank}, ${$.afterId}, ${$.afterPosition}))
       and (num_nonnulls(${$.filterWords}, ${$.fromYear}, ${$.toYear}) = 0 or ${IS_SEARCHABLE})
       and ${hasNoHeading("h", `${isExact("o")} or ${better}`)}
     order by ${order} limit ${$.limit}`;
}

const EARLIER_SIGNPOST = `${startsSo("o")} and (${isAuthorized("o")}
  or ${isSignpost("o")} and (o.filing_key, o.position) < (h.filing_key, h.position))`;

/** Null for a record that lacks a word. */
const WORD_TIER = `case when ts_match_vq(s.words, ${$.headingWords}) then ${FIRST_WORD_TIER}
                        when ts_match_vq(s.words, ${$.allWords}) then ${FIRST_WORD_TIER + 1} end`;
const NOT_LISTED_BEFORE = hasNoHeading(
  "m",
  `${isExact("o")} or ${startsSo("o")} and (${isAuthorized("o")} or ${isSignpost("o")})`,
);

/** Shorter names first, since more of them is what was asked for. */
const WORDS_BY_INDEX = `
  select tier, '', rank, authority_id, -1 from (
    select * from (
      select ${WORD_TIER} as tier, case when ${$.isRanked} then s.rank else 0 end as rank, s.authority_id
        from searchable s
       where s.words @@ ${$.indexedWords} and ${PASSES_FILTERS} offset 0
    ) found
     where tier is not null and (tier, rank, authority_id) > (${$.afterTier}, ${$.afterRank}, ${$.afterId})
     order by tier, rank, authority_id offset 0
  ) m where ${NOT_LISTED_BEFORE} limit ${$.limit}`;

const WORDS_BY_SCAN = `
  select * from (
    select greatest(${$.afterTier}, ${FIRST_WORD_TIER}), '' as key, 0, s.authority_id, -1
      from (select * from searchable
             where authority_id > case when ${$.afterTier} >= ${FIRST_WORD_TIER} then ${$.afterId} else 0 end
             order by authority_id limit ${$.scanLimit}) s
     where ts_match_vq(s.words, ${$.allWords}) and ${PASSES_FILTERS}
       and ${WORD_TIER} = greatest(${$.afterTier}, ${FIRST_WORD_TIER}) offset 0
  ) m where ${NOT_LISTED_BEFORE} limit ${$.limit}`;

const AUTHORIZED_TIERS = TIERS.flatMap(({ isAuthorized }, tier) => (isAuthorized ? tier : []));

// A hit by the words of other names has no position, and so no display.
const DISPLAYS = `
  case when tier in (${AUTHORIZED_TIERS}) then '' else
    (select display from headings where (authority_id, position) = (hit.authority_id, hit.position)) end as display,
  ${displayOfAuthority("hit.authority_id")} as authority_display`;

// PostgreSQL runs the parts of a UNION ALL in turn, so the limit spares the later tiers.
// The last condition is always true: a parameter that a statement never mentions has no type.
function statementWith(words: string, displays: string): string {
  const tiers = [
    EXACT,
    prefixTier(2, isAuthorized, "false"),
    prefixTier(3, isSignpost, EARLIER_SIGNPOST),
    words,
  ];
  return `
    select hit.*, ${CONTENT_COLUMNS}
      from (${tiers.map((tier) => `(${tier})`).join(" union all ")} limit ${$.limit}) hit
           cross join lateral (select ${displays} offset 0) shown ${RECORD_UNLESS_DISPLAYED}
     where (${$.indexedWords}, ${$.scanLimit}, ${$.isRanked}) is distinct from null
     order by tier, key collate "C", rank, authority_id, position`;
}

function statementsWith(name: string, words: string): Record<"records" | "summaries", Statement> {
  return {
    records: { name: `${name}-records`, text: statementWith(words, NO_DISPLAYS), rowMode: "array" },
    summaries: { name, text: statementWith(words, DISPLAYS), rowMode: "array" },
  };
}

export const STATEMENTS = {
  index: statementsWith("search-by-index", WORDS_BY_INDEX),
  scan: statementsWith("search-by-scan", WORDS_BY_SCAN),
};
