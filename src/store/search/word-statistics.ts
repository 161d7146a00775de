import type { Rarity } from "../../rules/citations/name-match.js";
import type { Term } from "../../rules/search/query.js";
import { spellingsOf } from "../../rules/search/query.js";
import type { Queryable } from "../db/queryable.js";

/** How common the commonest words are. It decides how a search is run, and so the order of hits by common words. */
export interface WordStatistics {
  readonly records: number;
  readonly shares: ReadonlyMap<string, number>;
  /** No word outside `shares` is commoner than this. */
  readonly leastShare: number;
}

const FRESH_MILLISECONDS = 30_000;
const cached = new WeakMap<Queryable, { until: number; statistics: WordStatistics }>();

/** Borrowed from what ANALYZE gathers, so that an import has no counts to keep. */
export async function readWordStatistics(database: Queryable): Promise<WordStatistics> {
  const known = cached.get(database.shared ?? database);
  if (known && known.until > Date.now()) return known.statistics;
  if (known) known.until = Date.now() + FRESH_MILLISECONDS;
  const { rows } = await database.query<{
    records: number;
    words: string[] | null;
    shares: number[] | null;
  }>(`
    select reltuples as records, most_common_elems::text::text[] as words, most_common_elem_freqs as shares
      from pg_class
           left join pg_stats on (schemaname, tablename, attname) = (relnamespace::regnamespace::text, relname, 'words')
     where oid = 'searchable'::regclass`);
  const [row] = rows;
  const shares = new Map((row?.words ?? []).map((word, at) => [word, row?.shares?.[at] ?? 0]));
  const leastShare = [...shares.values()].reduce((least, share) => Math.min(least, share), 1);
  const statistics = { records: Math.max(0, row?.records ?? 0), shares, leastShare };
  cached.set(database.shared ?? database, { until: Date.now() + FRESH_MILLISECONDS, statistics });
  return statistics;
}

/** The share of records that have the term. 0 stands for "too few to be counted". */
export function shareOf(term: Term, { shares }: WordStatistics): number {
  let share = 0;
  for (const word of spellingsOf(term)) {
    if (!term.isPrefix) share += shares.get(word) ?? 0;
    else for (const [common, its] of shares) if (common.startsWith(word)) share += its;
  }
  return Math.min(share, 1);
}

/** For each term the records that have it, added up. It is what a query of the index for them goes through. */
export function countRecords(terms: readonly Term[], statistics: WordStatistics): number {
  return terms.reduce((sum, term) => sum + shareOf(term, statistics), 0) * statistics.records;
}

/** No more records than this have all the terms. A prefix, or a file that was never analysed, may stand for any number. */
export function mostRecordsWith(terms: readonly Term[], statistics: WordStatistics): number {
  const { records, leastShare } = statistics;
  if (records === 0 || terms.some(({ isPrefix }) => isPrefix)) return Number.POSITIVE_INFINITY;
  return records * Math.min(1, ...terms.map((term) => shareOf(term, statistics) || leastShare));
}

/** A small file says little of how common a word is, so it is taken for a part of one this large. */
const MIN_RECORDS = 5000;
/** A word that fewer records have than this share is as telling as a word can be. */
const RARE_SHARE = 0.002;

/** From 1 for a rare word down to 0.2, by its inverse document frequency. */
export function rarityIn({ records, shares }: WordStatistics): Rarity {
  return (word) => {
    const share = ((shares.get(word) ?? 0) * records) / Math.max(records, MIN_RECORDS);
    return share <= RARE_SHARE ? 1 : Math.max(0.2, Math.log(share) / Math.log(RARE_SHARE));
  };
}
