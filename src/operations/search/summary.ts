import type { Phrase } from "../../languages/phrase.js";
import { phrase } from "../../languages/phrase.js";
import type { Facets } from "../../rules/search/facets.js";
import { facetsOf } from "../../rules/search/facets.js";
import { readQuery } from "../../rules/search/query.js";
import { hasFilter, searchableOf } from "../../rules/search/searchable.js";
import type { Matching } from "../../store/search/matching.js";
import { countMatching, findFacts } from "../../store/search/matching.js";
import { LIMITS } from "../session/limits.js";
import type { Session } from "../session/session.js";
import { remembered } from "../session/session.js";
import type { SearchPage } from "./pages.js";
import { readPlaceFacets } from "./places.js";
import { type SearchRequest, type SearchResult, search } from "./search.js";

/** Counting reads every record that it counts, so it stops here. */
export const MAX_COUNTED = 10_000;

export interface Count {
  readonly total: number;
  /** There are more than `total`. */
  readonly isCapped: boolean;
}

export interface UnknownFilter {
  readonly argument: "place" | "thesaurus";
  readonly value: string;
  readonly message: Phrase;
}

const loadCount = remembered(
  (matching: Matching) => JSON.stringify(matching),
  (session, matching) => countMatching(session.database, matching, MAX_COUNTED + 1),
);

export async function countResults(session: Session, { all }: SearchPage): Promise<Count> {
  const count = "query" in all ? await loadCount(session, all) : all.length;
  return { total: Math.min(count, MAX_COUNTED), isCapped: count > MAX_COUNTED };
}

export async function readFacets(session: Session, result: SearchResult): Promise<Facets> {
  session.budget.check();
  const { request, filters, isPartial } = result;
  // A box left blank finds nothing, but with a facet's filter it finds all that pass.
  const blank = readQuery(request.text ?? "");
  const all = blank.matchKey === "" ? { query: blank, filters } : result.all;
  const facts =
    "query" in all
      ? await findFacts(session.database, all, MAX_COUNTED)
      : all.flatMap(({ record }) => searchableOf(record) ?? []);
  const places = await readPlaceFacets(session, facts);
  const facets = await session.turns.take(() => facetsOf(facts, places));
  return isPartial ? recounted(session, request, facets) : facets;
}

/** Partial matches are the best few that pass the filters, so a further filter may bring in others. */
async function recounted(
  session: Session,
  request: SearchRequest,
  facets: Facets,
): Promise<Facets> {
  const recount = async <Facet extends { count: number }>(
    all: readonly Facet[],
    filterOf: (facet: Facet) => SearchRequest,
  ): Promise<Facet[]> => {
    const counted: Facet[] = [];
    for (const facet of all) {
      session.budget.spendNodes(LIMITS.nodesForSearch);
      const narrowed = await search(session, {
        ...request,
        ...filterOf(facet),
        first: 1,
        after: undefined,
      });
      counted.push({ ...facet, count: (await countResults(session, narrowed)).total });
    }
    return counted.filter(({ count }) => count > 0);
  };
  const mostFirst = (one: { count: number }, other: { count: number }): number =>
    other.count - one.count;
  return {
    decades: await recount(facets.decades, ({ fromYear, toYear }) => ({ fromYear, toYear })),
    places: (await recount(facets.places, ({ place }) => ({ place }))).sort(mostFirst),
    thesauri: (
      await recount(facets.thesauri, ({ thesaurus }) => ({ thesaurus: thesaurus.code }))
    ).sort(mostFirst),
  };
}

const MESSAGES = { place: "unknownPlace", thesaurus: "unknownThesaurus" } as const;

/** The filters whose value no record has, whatever the text and the other filters. */
export async function listUnknownFilters(
  session: Session,
  { request, filters: { placeTerms, thesaurus } }: SearchResult,
): Promise<UnknownFilter[]> {
  const unknown: UnknownFilter[] = [];
  for (const argument of ["place", "thesaurus"] as const) {
    const value = request[argument]?.trim();
    if (!value) continue;
    const alone = {
      query: readQuery(""),
      filters: argument === "place" ? { placeTerms } : { thesaurus },
    };
    if (!hasFilter(alone.filters) || (await countMatching(session.database, alone, 1)) === 0)
      unknown.push({ argument, value, message: phrase(MESSAGES[argument], value) });
  }
  return unknown;
}
