import { groupBy } from "../../marc/group-by.js";
import type { Namesake } from "../../rules/meeting/places.js";
import { namesakesAmong, readPlaces } from "../../rules/meeting/places.js";
import type { Facts } from "../../rules/search/facets.js";
import type { PlaceFacet, Venue } from "../../rules/search/place-facets.js";
import {
  hasNamesakes,
  MAX_PLACES,
  placeFacets,
  townsAmong,
} from "../../rules/search/place-facets.js";
import { needsNamesakes, termsOfPlace, townTerm } from "../../rules/search/place-words.js";
import { MAX_TERMS, type Term } from "../../rules/search/query.js";
import { findVenues } from "../../store/search/venues.js";
import type { Session } from "../session/session.js";
import { remembered } from "../session/session.js";

/** Each of them may take a statement. */
const MAX_PLACES_IN_FILTER = 5;

/** The towns of one name in the whole file. */
const loadTownsNamed = remembered(String, async (session, key: string): Promise<Namesake[]> => {
  session.budget.check();
  const towns = townsAmong(await findVenues(session.database, townTerm(key)));
  return namesakesAmong(towns.find(([name]) => name === key)?.[1] ?? []);
});

/** What a record must have to pass a filter on a place. */
export async function readPlaceFilter(
  session: Session,
  text: string | null | undefined,
): Promise<Term[]> {
  const terms: Term[] = [];
  for (const place of readPlaces(text ? [text] : []).slice(0, MAX_PLACES_IN_FILTER)) {
    const key = needsNamesakes(place) ? place.town?.key : undefined;
    terms.push(...termsOfPlace(place, key === undefined ? [] : await loadTownsNamed(session, key)));
  }
  return terms.slice(0, MAX_TERMS);
}

export async function readPlaceFacets(
  session: Session,
  facts: readonly Facts[],
): Promise<PlaceFacet[]> {
  // Thousands of meetings share a few places.
  const venues = [...groupBy(facts, ({ places }) => places.join("\n")).values()].map(
    (alike): Venue => [alike[0]?.places ?? [], alike.length],
  );
  const commonest = await session.turns.take(() => townsAmong(venues).slice(0, MAX_PLACES));
  const towns = await Promise.all(
    commonest.map(async ([key, forms]) => ({
      forms,
      namesakes: hasNamesakes(key, forms) ? await loadTownsNamed(session, key) : undefined,
    })),
  );
  return session.turns.take(() => placeFacets(towns, venues));
}
