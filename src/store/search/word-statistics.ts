import type { Term } from "../../rules/search/query.js";
import type { Queryable } from "../db/queryable.js";

/** How common the commonest words are. It decides how a search is run, and so the order of hits by common words. */
export interface WordStatistics {
  readonly records: number;
  readonly shares: ReadonlyMap<string, number>;
}

const FRESH_MILLISECONDS = 30_000;
const cached = new WeakMap<Queryable, { until: number; statistics: WordStatistics }>();

/** Borrowed from what ANALYZE gathers, so that an import has no counts to keep. */
export async function readWordStatistics(database: Queryable): Promise<WordStatistics> {
  const known = cached.get(database);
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
  const statistics = { records: Math.max(0, row?.records ?? 0), shares };
  cached.set(database, { until: Date.now() + FRESH_MILLISECONDS, statistics });
  return statistics;
}

/** The share of records that have the term. 0 stands for "too few to be counted". */
export function shareOf({ word, isPrefix }: Term, { shares }: WordStatistics): number {
  if (!isPrefix) return shares.get(word) ?? 0;
  let share = 0;
  for (const [common, its] of shares) if (common.startsWith(word)) share += its;
  return Math.min(share, 1);
}
