import { readQuery } from "../../rules/search/query.js";
import { isUnspaced, queryWords } from "../../rules/search/search-words.js";
import type { Filters } from "../../rules/search/searchable.js";
import { correctWords } from "../../store/search/correct.js";
import type { Hit, HitKey } from "../../store/search/search.js";
import { findHits } from "../../store/search/search.js";
import { TIER } from "../../store/search/statement.js";
import { Cursors, isCount, isText, isTextOrNull } from "../session/cursors.js";
import { OperationError } from "../session/errors.js";
import { checkArguments } from "../session/limits.js";
import type { ForwardPaging, Page } from "../session/paging.js";
import { checkedSize, forwardSize } from "../session/paging.js";
import type { Session } from "../session/session.js";
import type { Match } from "./match.js";
import { toMatch } from "./match.js";

export interface SearchRequest extends ForwardPaging, Filters {
  readonly text: string;
}

export interface SearchPage extends Page<Match> {
  readonly correctedText: string | undefined;
}

export interface SuggestRequest {
  readonly prefix: string;
  readonly first?: number | null;
}

const DEFAULT_SUGGESTIONS = 10;

/** A cursor remembers a correction, so that later pages are of the same search. */
const CURSORS = new Cursors({
  correctedText: isTextOrNull,
  tier: (tier): tier is number => isCount(tier) && tier <= TIER.otherWords,
  filingKey: isText,
  rank: isCount,
  authorityId: isCount,
  position: (position): position is number => position === -1 || isCount(position),
  isRanked: (isRanked): isRanked is boolean => typeof isRanked === "boolean",
});

export async function search(session: Session, request: SearchRequest): Promise<SearchPage> {
  checkArguments(request);
  const { text, fromYear, toYear } = request;
  const size = forwardSize(request.first);
  if (fromYear != null && toYear != null && fromYear > toYear)
    throw new OperationError(
      "BAD_INPUT",
      `"fromYear" (${fromYear}) is after "toYear" (${toYear}).`,
    );

  const readPage = async (correctedText: string | null, after?: HitKey): Promise<SearchPage> => {
    const query = readQuery(correctedText ?? text);
    const hits = await findHits(session.database, {
      query,
      filters: request,
      limit: size + 1,
      after,
    });
    const nodes = hits.slice(0, size).map((hit) => toMatch(hit, query.terms));
    return {
      nodes,
      cursorOf: (match) =>
        CURSORS.encode({ correctedText, ...(hits[nodes.indexOf(match)] as Hit) }),
      hasPreviousPage: after !== undefined,
      hasNextPage: hits.length > size,
      correctedText: correctedText ?? undefined,
    };
  };

  const after = CURSORS.decode("after", request.after);
  if (after) return readPage(after.correctedText, after);
  const asTyped = await readPage(null);
  if (hasHits(asTyped)) return asTyped;
  const words = await correctWords(session.database, queryWords(text), request);
  const corrected = words && (await readPage(asText(words)));
  return corrected && hasHits(corrected) ? corrected : asTyped;
}

export async function suggest(session: Session, request: SuggestRequest): Promise<Match[]> {
  checkArguments(request);
  const limit = checkedSize("first", request.first ?? DEFAULT_SUGGESTIONS);
  const query = readQuery(request.prefix, true);
  const hits = await findHits(session.database, { query, filters: {}, limit });
  return hits.map((hit) => toMatch(hit, query.terms));
}

function hasHits({ nodes, hasNextPage }: SearchPage): boolean {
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
