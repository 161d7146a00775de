import { ABBREVIATIONS } from "../../rules/meeting/vocabulary.js";
import { oneForEachRecord } from "../../rules/resolve/findings.js";
import type { Query } from "../../rules/search/query.js";
import { readQuery } from "../../rules/search/query.js";
import { withClippedWords, withoutArticle } from "../../rules/search/rewordings.js";
import type { Filters } from "../../rules/search/searchable.js";
import type { Hit } from "../../store/search/search.js";
import { findBorrowedHits, findHits } from "../../store/search/search.js";
import { chosenThesaurus, refuseUnknownThesaurus } from "../authorities/thesauri.js";
import { checkedSize } from "../paging/page.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import { oneForEachSeries, picksOneMeeting } from "./by-series.js";
import type { Match } from "./match.js";
import { toMatch } from "./match.js";
import { correctUnfinished } from "./typos.js";

export interface SuggestRequest {
  readonly prefix: string;
  readonly first?: number | null;
  readonly withWorks?: boolean | null;
  readonly thesaurus?: string | null;
  readonly bySeries?: boolean | null;
}

const DEFAULT_SUGGESTIONS = 10;

export async function suggest(session: Session, request: SuggestRequest): Promise<Match[]> {
  checkArguments(request);
  const { prefix } = request;
  const size = checkedSize("first", request.first ?? DEFAULT_SUGGESTIONS);
  const filters = {
    withWorks: request.withWorks,
    listThesaurus: chosenThesaurus(request.thesaurus),
  };
  const isGrouped = request.bySeries && !picksOneMeeting(prefix);
  for await (const queries of readingsOf(session, prefix, filters)) {
    const find = (limit: number): Promise<Match[]> => findMatches(session, queries, filters, limit);
    const matches = await (isGrouped ? oneForEachSeries(session, find, filters, size) : find(size));
    if (matches.length > 0 || size === 0) return matches;
  }
  await refuseUnknownThesaurus(session, request.thesaurus);
  return [];
}

/** As typed, with its abbreviations read, and with a typo corrected. Each is tried only if those before it find nothing. */
async function* readingsOf(
  session: Session,
  typed: string,
  filters: Filters,
): AsyncGenerator<Query[]> {
  const text = withoutArticle(typed) ?? typed;
  const query = readQuery(text, true);
  yield text === typed ? [query] : [readQuery(typed, true), query];
  const inFull = text.replace(
    /\b[a-z]{3,8}\b/gi,
    (word) => ABBREVIATIONS.get(word.toLowerCase()) ?? word,
  );
  const spelledOut = readQuery(inFull, true);
  const clipped = withClippedWords(spelledOut, inFull);
  if (inFull !== text || clipped) yield [clipped ?? spelledOut];
  // "Congr." is "Congrès" too.
  const started = inFull !== text && withClippedWords(query, text, ABBREVIATIONS);
  if (started) yield [started];
  for await (const corrected of correctUnfinished(session, inFull, filters)) yield [corrected];
}

async function findMatches(
  { database, budget }: Session,
  queries: readonly Query[],
  filters: Filters,
  limit: number,
): Promise<Match[]> {
  budget.check();
  const lists = await Promise.all(
    queries.flatMap((query) =>
      [findHits, findBorrowedHits].map(async (find) =>
        (await find(database, { query, filters, limit })).map((hit) => ({ hit, query })),
      ),
    ),
  );
  const found = lists.flat();
  if (lists.filter((list) => list.length > 0).length > 1)
    found.sort((one, other) => byTierAndName(one.hit, other.hit));
  return oneForEachRecord(found.map(({ hit, query }) => toMatch(hit, query.terms))).slice(0, limit);
}

function byTierAndName(one: Hit, other: Hit): number {
  return (
    one.tier - other.tier ||
    Number(one.filingKey > other.filingKey) - Number(one.filingKey < other.filingKey)
  );
}
