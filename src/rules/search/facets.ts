import { thesaurusOfCode } from "../links/thesauri.js";
import type { Source } from "../records/source-codes.js";
import type { PlaceFacet } from "./place-facets.js";
import type { Searchable } from "./searchable.js";

/** What facets need to know of one meeting. */
export type Facts = Pick<Searchable, "years" | "places" | "thesauri">;

/** Each count is the number of the meetings that its filter would leave. */
export interface Facets {
  readonly decades: readonly { fromYear: number; toYear: number; count: number }[];
  readonly places: readonly PlaceFacet[];
  readonly thesauri: readonly { thesaurus: Source; count: number }[];
}

/** A range that is longer has a mistyped year in it. */
const MAX_DECADES_OF_A_MEETING = 30;

export function facetsOf(meetings: readonly Facts[], places: Facets["places"]): Facets {
  const decades = tally(meetings.map(({ years }) => (years ? decadesOf(years) : [])));
  return {
    decades: decades
      .map(([fromYear, count]) => ({ fromYear, toYear: fromYear + 9, count }))
      .sort((a, b) => a.fromYear - b.fromYear),
    places,
    thesauri: tally(meetings.map(({ thesauri }) => thesauri.filter(Boolean))).map(
      ([code, count]) => ({
        thesaurus: thesaurusOfCode(code),
        count,
      }),
    ),
  };
}

/** How many of the lists have each value, the commonest first. */
function tally<Value>(lists: readonly (readonly Value[])[]): [Value, number][] {
  const counts = new Map<Value, number>();
  for (const list of lists)
    for (const value of new Set(list)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
}

function decadesOf([first, last]: readonly [number, number]): number[] {
  const [from, to] = [Math.floor(first / 10), Math.floor(last / 10)];
  const length = Math.min(to - from + 1, MAX_DECADES_OF_A_MEETING);
  return Array.from({ length }, (_, at) => (to - at) * 10);
}
