import type { Citation } from "../../rules/citations/reading/citation.js";
import type { Query } from "../../rules/search/query.js";
import { readQuery } from "../../rules/search/query.js";
import type { Filters } from "../../rules/search/searchable.js";
import type { Matching } from "../../store/search/matching.js";
import { findHitsByDate } from "../../store/search/matching.js";
import type { Hit, HitKey } from "../../store/search/search.js";
import { BEFORE_ALL_HITS, findHits } from "../../store/search/search.js";
import { TIER } from "../../store/search/statement.js";
import type { Authority } from "../authorities/records.js";
import { badCursor, Cursors, isCount, isText, isTextOrNull } from "../paging/cursors.js";
import type { Page } from "../paging/page.js";
import { forwardPage } from "../paging/page.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import type { Candidate } from "./candidates.js";
import type { Match } from "./match.js";
import { matchOfCandidate, toMatch } from "./match.js";

export type SearchOrder = "RELEVANCE" | "OLDEST_FIRST" | "NEWEST_FIRST";

export interface SearchPage extends Page<Match> {
  readonly filters: Filters;
  /** The whole list: what to ask the database for, or else the few records that it has. */
  readonly all: Matching | readonly Authority[];
  readonly correctedText: string | undefined;
  /** No record has all the words, and these are the best that have some. */
  readonly isPartial: boolean;
}

export interface PageRequest {
  readonly query: Query;
  readonly filters: Filters;
  readonly size: number;
  readonly order: SearchOrder;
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

const DATED_CURSORS = new Cursors({
  order: (order): order is SearchOrder => order === "OLDEST_FIRST" || order === "NEWEST_FIRST",
  correctedText: isTextOrNull,
  rank: isCount,
  authorityId: isCount,
  leaderId: isCount,
});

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
  { query, filters, size, order }: PageRequest,
  { after, leaderId }: { readonly after?: HitKey; readonly leaderId?: number } = {},
): Promise<Hit[]> {
  const search = { query, filters, limit: size + 2, after };
  return order === "RELEVANCE"
    ? findHits(session.database, search)
    : findHitsByDate(session.database, {
        ...search,
        leaderId,
        isNewestFirst: order === "NEWEST_FIRST",
      });
}

export async function readNextPage(
  session: Session,
  request: PageRequest,
  cursor: string,
): Promise<SearchPage> {
  const after = readCursor(request.order, cursor);
  const [correctedText, leaderId] = [after.correctedText ?? undefined, after.leaderId || undefined];
  checkArguments({ after: correctedText });
  const searched = correctedText ? { ...request, query: readQuery(correctedText) } : request;
  const hits = await findPageHits(session, searched, { after, leaderId });
  return { ...pageOfHits(searched, hits, { correctedText, leaderId }), hasPreviousPage: true };
}

function readCursor(
  order: SearchOrder,
  cursor: string,
): HitKey & { readonly correctedText: string | null; readonly leaderId?: number } {
  const dated = DATED_CURSORS.read(cursor);
  if (dated?.order === order) return { ...BEFORE_ALL_HITS, ...dated };
  const ranked = order === "RELEVANCE" && (LED_CURSORS.read(cursor) ?? HIT_CURSORS.read(cursor));
  if (ranked) return ranked;
  throw badCursor("after");
}

interface Extras {
  readonly correctedText?: string;
  /** A match to put before the hits. */
  readonly leader?: Match;
  readonly leaderId?: number;
}

export function pageOfHits(
  { query, filters, size, order }: PageRequest,
  hits: readonly Hit[],
  { correctedText, leader, leaderId = leader?.authority.id }: Extras = {},
): SearchPage {
  const keys = new Map<Match, HitKey>(leader ? [[leader, BEFORE_ALL_HITS]] : []);
  for (const hit of hits)
    if (order !== "RELEVANCE" || hit.authorityId !== leaderId)
      keys.set(toMatch(hit, query.terms), hit);
  const cursorOf = (match: Match): string => {
    const fields = {
      correctedText: correctedText ?? null,
      ...(keys.get(match) ?? BEFORE_ALL_HITS),
    };
    if (order !== "RELEVANCE")
      return DATED_CURSORS.encode({ ...fields, order, leaderId: leaderId ?? 0 });
    return leaderId === undefined
      ? HIT_CURSORS.encode(fields)
      : LED_CURSORS.encode({ ...fields, leaderId });
  };
  return {
    ...forwardPage([...keys.keys()], size, false, cursorOf),
    filters,
    all: query.matchKey === "" && order === "RELEVANCE" ? [] : { query, filters, leaderId },
    correctedText,
    isPartial: false,
  };
}

export function pageOfPartial(
  { filters, size, order }: PageRequest,
  candidates: readonly Candidate[],
  citation: Citation,
  offset: number,
): SearchPage {
  const direction = { RELEVANCE: 0, OLDEST_FIRST: 1, NEWEST_FIRST: -1 }[order];
  const rankOf = ({ meeting: { years } }: Candidate): number =>
    years ? direction * years[0] : Math.abs(direction) * Number.MAX_SAFE_INTEGER;
  const matches = candidates
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((candidate) => matchOfCandidate(candidate, citation));
  const cursorOf = (match: Match): string =>
    PARTIAL_CURSORS.encode({ list: "partial", shown: matches.indexOf(match) + 1 });
  return {
    ...forwardPage(matches.slice(offset), size, offset > 0, cursorOf),
    filters,
    all: candidates.map(({ authority }) => authority),
    correctedText: undefined,
    isPartial: matches.length > 0,
  };
}
