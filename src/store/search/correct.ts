import { isNumber } from "../../rules/headings/words.js";
import { type Filters, filterTerms } from "../../rules/search/searchable.js";
import { isSpelled, neighboursOf } from "../../rules/search/typos.js";
import type { Queryable } from "../db/queryable.js";
import { allOf, anyOf, whole } from "./lexemes.js";
import { planWords } from "./word-plan.js";
import { readWordStatistics, shareOf } from "./word-statistics.js";

/** For each word of a query, what it may have been meant as. */
type Spellings = readonly (readonly string[])[];

const MAX_UNKNOWN_WORDS = 4;
const SAMPLE_SIZE = 30;

/**
 * The words that were probably meant, or undefined if no correction finds a record. Unknown words
 * are corrected. If there are none, a typo has made one word into another, so each is tried in turn.
 * The words in `kept` are never changed.
 */
export async function correctWords(
  database: Queryable,
  words: readonly string[],
  filters: Filters,
  kept: ReadonlySet<string>,
): Promise<string[] | undefined> {
  const spelled = words.filter((word) => isSpelled(word) && !kept.has(word));
  // Alone, a word of one or two letters is a slip away from too many others.
  if (spelled.length === 0 || words.join("").length < 3) return undefined;
  const known = await findKnownWords(database, spelled);
  const unknown = spelled.filter((word) => !known.has(word));
  if (unknown.length > MAX_UNKNOWN_WORDS) return undefined;

  const suspects = new Map(
    (unknown.length > 0 ? unknown : spelled).map((word) => [word, neighboursOf(word)]),
  );
  const real = await findKnownWords(database, [...suspects.values()].flat());
  const corrections = (word: string): string[] =>
    suspects.get(word)?.filter((one) => real.has(one)) ?? [word];
  const attempts: Spellings[] =
    unknown.length > 0
      ? [words.map(corrections)]
      : words.flatMap((suspect, at) =>
          suspects.has(suspect)
            ? [words.map((word, index) => (index === at ? corrections(word) : [word]))]
            : [],
        );
  // A mistyped "3rd" leaves a stray "rx" or "r" after its number.
  const withoutStrays = words.filter(
    (word, at) => !(word.length <= 3 && spelled.includes(word) && isNumber(words[at - 1] ?? "")),
  );
  if (withoutStrays.length < words.length) attempts.push(withoutStrays.map((word) => [word]));

  const possible = attempts.filter((spellings) => spellings.every((options) => options.length > 0));
  const [only, another] = possible;
  if (only && !another && only.every((options) => options.length === 1)) return only.flat();
  return possible.length > 0 ? findLikeliest(database, possible, filters) : undefined;
}

/** The reading that fits the most records of a sample, and of those the shortest heading. */
async function findLikeliest(
  database: Queryable,
  attempts: readonly Spellings[],
  filters: Filters,
): Promise<string[] | undefined> {
  const readings = new Map<string, { rank: number; count: number }>();
  for (const { words, rank } of await readSample(database, attempts, filters)) {
    for (const spellings of attempts) {
      const reading = spellings.map((options) => options.find((word) => words.includes(word)));
      if (reading.includes(undefined)) continue;
      const seen = readings.get(reading.join(" ")) ?? { rank, count: 0 };
      readings.set(reading.join(" "), {
        rank: Math.min(rank, seen.rank),
        count: seen.count + 1,
      });
    }
  }
  const [best] = [...readings].sort(([, a], [, b]) => b.count - a.count || a.rank - b.rank);
  return best?.[0].split(" ");
}

async function readSample(
  database: Queryable,
  attempts: readonly Spellings[],
  filters: Filters,
): Promise<{ words: string[]; rank: number }[]> {
  const statistics = await readWordStatistics(database);
  const commonest = (options: readonly string[]): string =>
    options.reduce((best, word) =>
      shareOf(whole(word), statistics) > shareOf(whole(best), statistics) ? word : best,
    );
  const required = allOf(filterTerms(filters));
  const either = attempts.map((spellings) => spellings.map(anyOf).join(" & ")).join(" | ");
  const values = [
    required ? `(${either}) & ${required}` : either,
    filters.fromYear,
    filters.toYear,
  ];
  const conditions =
    "($2::integer is null or last_year >= $2) and ($3::integer is null or first_year <= $3)";
  const columns = "tsvector_to_array(words) as words, rank";

  const scanLimit = Math.max(
    ...attempts.map(
      (spellings) =>
        planWords(spellings.map(commonest).map(whole), SAMPLE_SIZE, statistics).scanLimit,
    ),
  );
  if (scanLimit > 0) {
    const { rows } = await database.query<{ words: string[]; rank: number }>({
      name: "sample-by-scan",
      text: `select ${columns} from (select * from searchable order by authority_id limit $4) s
              where ts_match_vq(words, $1::tsquery) and ${conditions} limit ${SAMPLE_SIZE}`,
      values: [...values, scanLimit],
    });
    if (rows.length > 0) return rows;
  }
  const { rows } = await database.query<{ words: string[]; rank: number }>({
    name: "sample-by-index",
    text: `select ${columns} from searchable where words @@ $1::tsquery and ${conditions}
            order by rank, authority_id limit ${SAMPLE_SIZE}`,
    values,
  });
  return rows;
}

async function findKnownWords(database: Queryable, words: readonly string[]): Promise<Set<string>> {
  const { rows } = await database.query<{ word: string }>({
    name: "known-words",
    text: "select word from vocabulary where word = any(string_to_array($1, ' '))",
    values: [words.join(" ")],
  });
  return new Set(rows.map(({ word }) => word));
}

const MAX_STARTS = 4;

/** The starts of known words that are one slip away from a word. The longest first, because it keeps most of what was typed. */
export async function findLikelyStarts(database: Queryable, word: string): Promise<string[]> {
  if (!isSpelled(word)) return [];
  const { rows } = await database.query<{ start: string }>({
    name: "likely-starts",
    text: `select start from unnest(string_to_array($1, ' ')) start,
                  lateral (select word from vocabulary where word >= start collate "C" order by word limit 1) next
            where starts_with(word, start)
            order by word = start desc, length(start) desc, start limit ${MAX_STARTS}`,
    values: [[...new Set(neighboursOf(word))].join(" ")],
  });
  return rows.map(({ start }) => start);
}
