import type { Phrase } from "../../languages/phrase.js";
import { phrase } from "../../languages/phrase.js";
import type { Facets } from "../../rules/search/facets.js";
import { facetsOf } from "../../rules/search/facets.js";
import { readQuery } from "../../rules/search/query.js";
import { hasFilter, searchableOf } from "../../rules/search/searchable.js";
import type { Matching } from "../../store/search/matching.js";
import { countMatching, findFacts } from "../../store/search/matching.js";
import type { Session } from "../session/session.js";
import { remembered } from "../session/session.js";
import type { SearchPage } from "./pages.js";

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

export async function readFacets(session: Session, { all }: SearchPage): Promise<Facets> {
  session.budget.check();
  const facts =
    "query" in all
      ? await findFacts(session.database, all, MAX_COUNTED)
      : all.flatMap(({ record }) => searchableOf(record) ?? []);
  return session.turns.take(() => facetsOf(facts));
}

const MESSAGES = { place: "unknownPlace", thesaurus: "unknownThesaurus" } as const;

/** The filters whose value no record has, whatever the text and the other filters. */
export async function listUnknownFilters(
  session: Session,
  { filters }: SearchPage,
): Promise<UnknownFilter[]> {
  const unknown: UnknownFilter[] = [];
  for (const argument of ["place", "thesaurus"] as const) {
    const value = filters[argument]?.trim();
    if (!value) continue;
    const alone = { query: readQuery(""), filters: { [argument]: value } };
    if (!hasFilter(alone.filters) || (await countMatching(session.database, alone, 1)) === 0)
      unknown.push({ argument, value, message: phrase(MESSAGES[argument], value) });
  }
  return unknown;
}
