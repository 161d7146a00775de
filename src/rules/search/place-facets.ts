import { groupBy } from "../../marc/group-by.js";
import type { Namesake, Place } from "../meeting/places.js";
import { isNamedLikeArea, NO_TOWN, namesakesAmong, readPlaces } from "../meeting/places.js";
import { termsOfPlace, wordsOfPlaces } from "./place-words.js";
import { hasTerm } from "./query.js";

export interface PlaceFacet {
  readonly place: string;
  readonly count: number;
}

/** The places of some meetings, and how many meetings have exactly these. */
export type Venue = readonly [places: readonly string[], count: number];

export const MAX_PLACES = 10;

export type CountedPlace = readonly [Place, number];

/** For each town's name, the ways in which it is written, with the commonest names first. */
export function townsAmong(venues: readonly Venue[]): [key: string, forms: CountedPlace[]][] {
  const forms = new Map<string, [Place, number]>();
  for (const [texts, count] of venues) {
    for (const place of readPlaces(texts).filter(({ town }) => town))
      forms.set(place.text, [place, count + (forms.get(place.text)?.[1] ?? 0)]);
  }
  const sizeOf = (all: readonly CountedPlace[]): number =>
    all.reduce((sum, [, count]) => sum + count, 0);
  return [...groupBy([...forms.values()], ([{ town }]) => town?.key ?? "")]
    .map(([key, all]) => ({ key, all, size: sizeOf(all) }))
    .sort((one, other) => other.size - one.size || (one.key < other.key ? -1 : 1))
    .map(({ key, all }) => [key, all]);
}

export interface Town {
  /** As the results have it. */
  readonly forms: readonly CountedPlace[];
  /** In the whole file. Undefined where the results have only one town of this name. */
  readonly namesakes: readonly Namesake[] | undefined;
}

/** Whether the town's name alone would mean more than one place. */
export function hasNamesakes(key: string, forms: readonly CountedPlace[]): boolean {
  return key !== NO_TOWN.key && (isNamedLikeArea(key) || namesakesAmong(forms).length > 1);
}

/** Each count is made by the filter itself, so the two cannot disagree. */
export function placeFacets(towns: readonly Town[], venues: readonly Venue[]): PlaceFacet[] {
  const worded = venues.map(([texts, size]) => ({ words: wordsOfPlaces(texts), size }));
  const facets = towns.flatMap(({ forms, namesakes }) => {
    const [[commonest] = []] = forms.toSorted(([, many], [, more]) => more - many);
    const values = namesakes?.map(({ place }) => labelOf(place)) ?? [commonest?.town?.name ?? ""];
    return values.map((place) => {
      const terms = readPlaces([place]).flatMap((one) => termsOfPlace(one, namesakes ?? []));
      const passing = worded.filter(({ words }) => terms.every((term) => hasTerm(words, term)));
      return { place, count: passing.reduce((sum, { size }) => sum + size, 0) };
    });
  });
  return facets
    .filter(({ count }) => count > 0)
    .sort((one, other) => other.count - one.count)
    .slice(0, MAX_PLACES);
}

/** From the town on, without a venue before it. */
function labelOf({ text, town }: Place): string {
  return text.slice(Math.max(0, text.lastIndexOf(`, ${town?.name},`) + 1)).trim();
}
