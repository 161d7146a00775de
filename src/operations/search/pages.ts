import type { Query } from "../../rules/search/query.js";
import { readQuery } from "../../rules/search/query.js";
import type { Filters } from "../../rules/search/searchable.js";
import type { Hit, HitKey } from "../../store/search/search.js";
import { BEFORE_ALL_HITS, findHits } from "../../store/search/search.js";
import { TIER } from "../../store/search/statement.js";
import { Cursors, isCount, isText, isTextOrNull } from "../session/cursors.js";
import type { Page } from "../session/paging.js";
import { forwardPage } from "../session/paging.js";
import type { Session } from "../session/session.js";
import type { Match } from "./match.js";
import { toMatch } from "./match.js";

export interface SearchPage extends Page<Match> {
  readonly correctedText: string | undefined;
  /** No record has all the words, and these are the best that have some. */
  readonly isPartial: boolean;
}

export interface PageRequest {
  readonly query: Query;
  readonly filters: Filters;
  readonly size: number;
}

/** A cursor remembers a correction, so that later pages are of the same search. */
const HIT_FIELDS = {
  correctedText: isTextOrNull,
  tier: (tier: unknown): tier is number =>
    tier === -1 || (isCount(tier) && tier <= TIER.otherWords),
  filingKey: isText,
  rank: isCount,
  authorityId: isCount,
  position: (position: unknown): position is number => position === -1 || isCount(position),
  isRanked: (isRanked: unknown): isRanked is boolean => typeof isRanked === "boolean",
};

const HIT_CURSORS = new Cursors(HIT_FIELDS);

/** It also remembers the record that was put first, so that it does not come again. */
const LED_CURSORS = new Cursors({ ...HIT_FIELDS, leaderId: isCount });

const PARTIAL_CURSORS = new Cursors({
  list: (list): list is "partial" => list === "partial",
  shown: isCount,
});

/** How many partial matches came before the cursor, if it is of such a list. */
export function partialOffsetOf(cursor: string): number | undefined {
  return PARTIAL_CURSORS.read(cursor)?.shown;
}

/** The hits for a page, and two more: one to tell whether the list goes on, and one in case a leader is among them. */
export function findPageHits(
  session: Session,
  { query, filters, size }: PageRequest,
  after?: HitKey,
): Promise<Hit[]> {
  return findHits(session.database, { query, filters, limit: size + 2, after });
}

export async function readNextPage(
  session: Session,
  request: PageRequest,
  cursor: string,
): Promise<SearchPage> {
  const led = LED_CURSORS.read(cursor);
  const after = led ?? HIT_CURSORS.decode("after", cursor);
  const correctedText = after?.correctedText ?? undefined;
  const searched = correctedText ? { ...request, query: readQuery(correctedText) } : request;
  const hits = await findPageHits(session, searched, after);
  return {
    ...pageOfHits(searched, hits, { correctedText, leaderId: led?.leaderId }),
    hasPreviousPage: true,
  };
}

interface Extras {
  readonly correctedText?: string;
  /** A match to put before the hits. */
  readonly leader?: Match;
  readonly leaderId?: number;
}

export function pageOfHits(
  { query: { terms }, size }: PageRequest,
  hits: readonly Hit[],
  { correctedText, leader, leaderId = leader?.authority.id }: Extras = {},
): SearchPage {
  const keys = new Map<Match, HitKey>(leader ? [[leader, BEFORE_ALL_HITS]] : []);
  for (const hit of hits) if (hit.authorityId !== leaderId) keys.set(toMatch(hit, terms), hit);
  const cursorOf = (match: Match): string => {
    const fields = {
      correctedText: correctedText ?? null,
      ...(keys.get(match) ?? BEFORE_ALL_HITS),
    };
    return leaderId === undefined
      ? HIT_CURSORS.encode(fields)
      : LED_CURSORS.encode({ ...fields, leaderId });
  };
  return {
    ...forwardPage([...keys.keys()], size, false, cursorOf),
    correctedText,
    isPartial: false,
  };
}

export function pageOfPartial(matches: readonly Match[], size: number, offset = 0): SearchPage {
  const cursorOf = (match: Match): string =>
    PARTIAL_CURSORS.encode({ list: "partial", shown: matches.indexOf(match) + 1 });
  return {
    ...forwardPage(matches.slice(offset), size, offset > 0, cursorOf),
    correctedText: undefined,
    isPartial: matches.length > 0,
  };
}
