import type { Meeting } from "../meeting/meeting.js";
import type { Numeral } from "./reading/numerals.js";

type Placed = Pick<Meeting, "number" | "years">;

/**
 * The few meetings of a series that are closest to the one that a text cites, in the order given.
 * They go by year, or else by number. If neither can be compared, they are the last ones.
 */
export function nearestOf<T extends Placed>(
  meetings: readonly T[],
  numerals: readonly Numeral[],
  count: number,
): T[] {
  const firm = numerals.filter(({ isFirm }) => isFirm);
  const [years, numbers] = [
    firm.flatMap((one) => one.years),
    firm.flatMap((one) => one.number ?? []),
  ];
  const isByYear = years.length > 0 && meetings.some((one) => one.years);
  const distanceOf = (one: Placed): number => {
    const own = isByYear ? one.years?.[0] : one.number;
    const gaps =
      own === undefined ? [] : (isByYear ? years : numbers).map((cited) => Math.abs(cited - own));
    return Math.min(Number.MAX_SAFE_INTEGER, ...gaps);
  };
  return meetings
    .map((meeting, at) => ({ meeting, at, distance: distanceOf(meeting) }))
    .sort((one, other) => one.distance - other.distance || other.at - one.at)
    .slice(0, count)
    .sort((one, other) => one.at - other.at)
    .map(({ meeting }) => meeting);
}
