import type { Meeting } from "../meeting/meeting.js";

/** Which meeting of a series a text points to, when it has only the number and the record only the year, or the reverse. */
export interface Pointer {
  readonly year: number;
  readonly number: number;
  /** The series' other meetings leave no doubt. */
  readonly isTied: boolean;
}

type Pair = readonly [known: number, sought: number];

/** A series is not counted on further than this many meetings from its first or its last. */
const MAX_TIED_STEPS = 2;
const MAX_YEARS_APART = 4;

/** Undefined where the text has both a year and a number, or neither. */
export function pointerFor(
  year: number | undefined,
  number: number | undefined,
  series: readonly Meeting[],
): Pointer | undefined {
  if (number !== undefined && year === undefined) return pointerForNumber(number, series);
  if (year !== undefined && number === undefined) return pointerForYear(year, series);
  return undefined;
}

function numbersAndYears(series: readonly Meeting[]): Pair[] {
  const pairs = series.flatMap(({ number, years, isSeries }): Pair[] =>
    number !== undefined && years && !isSeries ? [[number, years[0]]] : [],
  );
  return [...new Map(pairs)].sort(([one], [other]) => one - other);
}

/** Where no meeting has a number, it counts yearly from the earliest. */
function pointerForNumber(number: number, series: readonly Meeting[]): Pointer | undefined {
  const years = series.flatMap((one) => (one.years && !one.isSeries ? one.years[0] : []));
  const pairs = numbersAndYears(series);
  const found = countOn(
    pairs.length > 0 || years.length === 0 ? pairs : [[1, Math.min(...years)]],
    number,
    "YEAR",
  );
  return found && { number, year: found.value, isTied: found.isTied };
}

function pointerForYear(year: number, series: readonly Meeting[]): Pointer | undefined {
  const pairs = numbersAndYears(series).map(([number, own]): Pair => [own, number]);
  const found = countOn(
    pairs.sort(([one], [other]) => one - other),
    year,
    "NUMBER",
  );
  return found && { year, number: found.value, isTied: found.isTied };
}

/** From the two meetings around the one that is sought, or else from the two nearest. */
function countOn(
  pairs: readonly Pair[],
  given: number,
  sought: "YEAR" | "NUMBER",
): { value: number; isTied: boolean } | undefined {
  const after = pairs.findIndex(([known]) => known >= given);
  const at = Math.max(0, Math.min((after < 0 ? pairs.length : after) - 1, pairs.length - 2));
  const [first, second] = [pairs[at], pairs[at + 1]];
  if (!first) return undefined;
  const nearest =
    second && Math.abs(second[0] - given) < Math.abs(first[0] - given) ? second : first;
  const rate = second ? (second[1] - first[1]) / (second[0] - first[0]) : Number.NaN;
  const yearsApart = sought === "YEAR" ? rate : Math.round(1e6 / rate) / 1e6;
  const isRegular =
    Number.isInteger(yearsApart) && yearsApart >= 1 && yearsApart <= MAX_YEARS_APART;
  const distance = given - nearest[0];
  const steps = sought === "YEAR" || !isRegular ? distance : distance / yearsApart;
  if (!Number.isInteger(steps)) return undefined;
  const isBetween = second !== undefined && given > first[0] && given < second[0];
  return {
    value: nearest[1] + steps * (sought === "YEAR" && isRegular ? yearsApart : 1),
    isTied: isRegular && steps !== 0 && (isBetween || Math.abs(steps) <= MAX_TIED_STEPS),
  };
}

/** Whether it is the meeting pointed to, and has just the part that the text lacks. */
export function isPointedTo({ years, number }: Meeting, pointer: Pointer): boolean {
  return years ? number === undefined && years[0] === pointer.year : number === pointer.number;
}
