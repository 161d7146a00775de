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
const COST = { scan: 1, fetch: 5, posting: 0.035 };
const SAFETY_FACTOR = 5;

/** How many times cheaper than the index a scan must promise to be, when the promise is only a hope. */
const ODDS = 5;

export function planWords(
  terms: readonly Term[],
  wanted: number,
  statistics: WordStatistics,
): WordPlan {
  const rarestFirst = terms
    .map((term) => ({ term, share: shareOf(term, statistics) }))
    .sort((a, b) => a.share - b.share);
  // A short or common prefix stands for thousands of words, and the index would merge them all.
  const narrow = rarestFirst.filter(
    ({ term, share }) => !term.isPrefix || (term.word.length > 2 && share < 0.01),
  );

  const indexed: Term[] = [];
  let [fetched, postings] = [1, 0];
  for (const { term, share } of narrow.length > 0 ? narrow : rarestFirst) {
    // A word of unknown rarity has the share 0, and leaves nothing to weigh the others against.
    const isWorthIt = share * COST.posting < fetched * (1 - share) * COST.fetch;
    if (indexed.length > 0 && fetched > 0 && !isWorthIt) continue;
    indexed.push(term);
    [fetched, postings] = [fetched * share, postings + share];
  }

  const indexCost = (share: number): number =>
    statistics.records * (share * COST.fetch + postings * COST.posting);
  const byChance = rarestFirst.reduce((product, { share }) => product * share, 1);
  if ((wanted / byChance) * COST.scan < indexCost(fetched))
    return { scanLimit: Math.ceil((wanted / byChance) * SAFETY_FACTOR), indexed };
  // Words such as "festival" and "of" go together far more often than chance would have it.
  const atMost = rarestFirst[0]?.share ?? 0;
  const hopefulLimit = Math.ceil((wanted / atMost) * SAFETY_FACTOR);
  return {
    scanLimit: hopefulLimit * COST.scan * ODDS < indexCost(atMost) ? hopefulLimit : 0,
    indexed,
  };
}
