import { keyText } from "../../rules/headings/heading.js";
import { isDeleted, mainField } from "../../rules/records/authority.js";
import { type CitedHeading, readCitedHeading } from "../../rules/resolve/cited-heading.js";
import { oneForEachRecord, type Verdict } from "../../rules/resolve/verdict.js";
import { hasTerm, readQuery } from "../../rules/search/query.js";
import { indexWords } from "../../rules/search/search-words.js";
import type { Queryable } from "../../store/db/queryable.js";
import { resolveAll } from "../../store/read/resolve.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { type Match, matchedField } from "./match.js";
import { searchPage } from "./search-page.js";

export interface Resolution {
  readonly input: string;
  readonly cited: CitedHeading;
  readonly verdict: Verdict<StoredRecord>;
}

const NEAR_MISSES = 5;
const NEAR_MISSES_CONSIDERED = 40;

export async function resolveHeadings(
  database: Queryable,
  inputs: readonly string[],
): Promise<Resolution[]> {
  const headings = inputs.map((input) => ({ input, cited: readCitedHeading(input) }));
  const verdicts = await resolveAll(
    database,
    headings.map(({ cited }) => cited),
  );
  return headings.map((heading, at) => ({
    ...heading,
    verdict: verdicts[at] as Verdict<StoredRecord>,
  }));
}

/** The exact matches, or else the nearest misses: those that have the most of the heading's words. */
export async function candidatesFor(
  database: Queryable,
  { verdict: { found, numbered }, cited }: Resolution,
): Promise<Match[]> {
  const heading = cited.readings.at(-1) ?? "";
  const { terms } = readQuery(heading);
  if (found.length > 0) return found.map((name) => ({ ...name, terms, kind: "EXACT" }));

  const near: Match[] = [];
  for (const text of new Set([heading, cited.name])) {
    near.push(...(await searchPage(database, { text, first: NEAR_MISSES_CONSIDERED }, true)).nodes);
  }
  const closeness = (match: Match): number => {
    const words = indexWords(keyText(matchedField(match)));
    return terms.filter((term) => hasTerm(words, term)).length - words.length / 1000;
  };
  const ranked = near
    .map((match) => ({ ...match, closeness: closeness(match) }))
    .sort((a, b) => b.closeness - a.closeness);
  const field = numbered && !isDeleted(numbered.record) ? mainField(numbered.record) : undefined;
  return oneForEachRecord([
    ...(numbered && field ? [{ authority: numbered, field }] : []),
    ...ranked,
  ])
    .slice(0, NEAR_MISSES)
    .map((name) => ({ ...name, terms, kind: "WORDS" }));
}
