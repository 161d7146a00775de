import { readQuery } from "../../rules/search/query.js";
import { isUnspaced, queryWords } from "../../rules/search/search-words.js";
import type { Filters } from "../../rules/search/searchable.js";
import type { Queryable } from "../../store/db/queryable.js";
import { correctWords } from "../../store/search/correct.js";
import { type HitPlace, search } from "../../store/search/search.js";
import { TIERS } from "../../store/search/statement.js";
import { requestError } from "../errors.js";
import type { QuerySearchArgs } from "../generated.js";
import { decodeCursor, encodeCursor, forwardSize, isCount, isKey, type Page } from "../paging.js";
import { type Match, toMatch } from "./match.js";

export interface SearchPage extends Page<Match> {
  readonly correctedText: string | undefined;
}

interface PageRequest {
  readonly text: string;
  readonly filters: Filters;
  readonly size: number;
  readonly needsRecords: boolean;
}

/** A cursor remembers a correction, so that later pages are of the same search. */
type Cursor = [correctedText: string | null, ...HitPlace];

const CURSOR_CHECKS = [
  (text: unknown) => text === null || isKey(text),
  (tier: unknown) => isCount(tier) && (tier as number) < TIERS.length,
  isKey,
  isCount,
  isCount,
  (position: unknown) => position === -1 || isCount(position),
  (isRanked: unknown) => typeof isRanked === "boolean",
];

export async function searchPage(
  database: Queryable,
  args: QuerySearchArgs,
  needsRecords: boolean,
): Promise<SearchPage> {
  const size = forwardSize(args.first);
  if ((args.fromYear ?? Number.NEGATIVE_INFINITY) > (args.toYear ?? Number.POSITIVE_INFINITY)) {
    throw requestError(
      "BAD_INPUT",
      `"fromYear" (${args.fromYear}) is after "toYear" (${args.toYear}).`,
    );
  }
  const request = { text: args.text, filters: args, size, needsRecords };
  if (args.after != null) {
    const [correctedText, ...after] = decodeCursor<Cursor>("after", args.after, CURSOR_CHECKS);
    return pageFor(database, request, correctedText ?? undefined, after);
  }
  const asTyped = await pageFor(database, request, undefined);
  if (isFruitful(asTyped)) return asTyped;
  const words = await correctWords(database, queryWords(args.text), args);
  const corrected = words && (await pageFor(database, request, asText(words)));
  return corrected && isFruitful(corrected) ? corrected : asTyped;
}

export async function suggestions(
  database: Queryable,
  prefix: string,
  limit: number,
  needsRecords: boolean,
): Promise<Match[]> {
  const query = readQuery(prefix, true);
  return (await search(database, { query, filters: {}, limit, needsRecords })).map((hit) =>
    toMatch(hit, query.terms),
  );
}

async function pageFor(
  database: Queryable,
  { text, filters, size, needsRecords }: PageRequest,
  correctedText: string | undefined,
  after?: HitPlace,
): Promise<SearchPage> {
  const query = readQuery(correctedText ?? text);
  const hits = await search(database, { query, filters, limit: size + 1, after, needsRecords });
  const places = new Map(hits.slice(0, size).map((hit) => [toMatch(hit, query.terms), hit.place]));
  return {
    nodes: [...places.keys()],
    cursorOf: (match) => encodeCursor([correctedText ?? null, ...(places.get(match) ?? [])]),
    hasPreviousPage: after !== undefined,
    hasNextPage: hits.length > size,
    correctedText,
  };
}

function isFruitful({ nodes, hasNextPage }: SearchPage): boolean {
  return nodes.length > 0 || hasNextPage;
}

// Overlapping pairs of characters go back together into the run that they were cut from.
function asText(words: readonly string[]): string {
  return words.reduce((text, word) => {
    const [first = ""] = word;
    return isUnspaced(word) && text.endsWith(first)
      ? text + word.slice(first.length)
      : `${text} ${word}`;
  });
}
