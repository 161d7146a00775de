import type { Term } from "../../rules/search/query.js";
import { shareOf, type WordStatistics } from "./word-statistics.js";

/**
 * The index must gather every record that has the words before it can give the first, and for
 * "international conference" that is a third of the file. Such words are found sooner by reading
 * records in order until the page is full. That reading is bounded, in case the words are common
 * but never met together.
 */
export interface WordPlan {
  /** How many records to read in order. 0 means that the index is quicker. */
  readonly scanLimit: number;
  /** The terms to look up in the index. The others are only checked on what it gives. */
  readonly indexed: readonly Term[];
}

/** Relative costs, for each record: read in order, fetched through the index, met in the index. */
const COST = { scan: 1, fetch: 4, posting: 0.2 };
const SAFETY_FACTOR = 5;

export function planWords(
  terms: readonly Term[],
  wanted: number,
  statistics: WordStatistics,
): WordPlan {
  const shares = terms.map((term) => shareOf(term, statistics));
  const together = shares.reduce((product, share) => product * share, 1);
  const scanned = wanted / together;
  const indexCost =
    statistics.records * (together * COST.fetch + Math.min(...shares) * COST.posting);
  // A short or common prefix stands for thousands of words, and the index would merge them all.
  const narrow = terms.filter(
    ({ isPrefix, word }, at) => !isPrefix || (word.length > 2 && (shares[at] ?? 0) < 0.01),
  );
  return {
    scanLimit: scanned * COST.scan < indexCost ? Math.ceil(scanned * SAFETY_FACTOR) : 0,
    indexed: narrow.length > 0 ? narrow : terms,
  };
}
