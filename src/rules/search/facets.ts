import { groupBy } from "../../marc/group-by.js";
import { bareText } from "../headings/marks.js";
import { thesaurusOfCode } from "../links/thesauri.js";
import type { Source } from "../records/source-codes.js";
import { displayText } from "../text/display-text.js";
import { indexWords, queryWords } from "./search-words.js";
import type { Searchable } from "./searchable.js";

/** What facets need to know of one meeting. */
export type Facts = Pick<Searchable, "years" | "places" | "thesauri">;

/** Each count is the number of the meetings that its filter would leave. */
export interface Facets {
  readonly decades: readonly { fromYear: number; toYear: number; count: number }[];
  readonly places: readonly { place: string; count: number }[];
  readonly thesauri: readonly { thesaurus: Source; count: number }[];
}

const MAX_PLACES = 10;
/** A range that is longer has a mistyped year in it. */
const MAX_DECADES_OF_A_MEETING = 30;

export function facetsOf(meetings: readonly Facts[]): Facets {
  const decades = tally(meetings.map(({ years }) => (years ? decadesOf(years) : [])));
  return {
    decades: decades
      .map(([fromYear, count]) => ({ fromYear, toYear: fromYear + 9, count }))
      .sort((a, b) => a.fromYear - b.fromYear),
    places: placeFacets(meetings),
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

function placeFacets(meetings: readonly Facts[]): Facets["places"] {
  const written = new Set(meetings.flatMap(({ places }) => places));
  const read = new Map(
    [...written].map((place) => [place, { towns: townsIn(place), words: indexWords(place) }]),
  );
  // Thousands of meetings share a few places.
  const groups = [...groupBy(meetings, ({ places }) => places.join("\n")).values()].map((alike) => {
    const places = alike[0]?.places.flatMap((place) => read.get(place) ?? []) ?? [];
    const towns = places.flatMap((place) => place.towns);
    return { size: alike.length, towns, words: places.flatMap((place) => place.words) };
  });
  const facets = new Map<string, { place: string; count: number }>();
  for (const [place] of tally(
    groups.flatMap(({ size, towns }) => Array<string[]>(size).fill(towns)),
  )) {
    const wanted = queryWords(place);
    if (facets.size === MAX_PLACES) break;
    if (wanted.length === 0 || facets.has(wanted.join())) continue;
    const count = groups
      .filter(({ words }) => wanted.every((word) => words.includes(word)))
      .reduce((sum, { size }) => sum + size, 0);
    facets.set(wanted.join(), { place, count });
  }
  return [...facets.values()].sort((a, b) => b.count - a.count);
}

/** "Paris" for a heading's "Paris, France)", the GND's "Paris" and 370's "Paris (France)" alike. */
function townsIn(place: string): string[] {
  return bareText({ kind: "PLACE", text: displayText(place) })
    .split(/[;；؛]/)
    .map((one) => one.replace(/[,،，(（].*/s, "").trim());
}
