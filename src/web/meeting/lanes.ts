/** How one row of a branching timeline is drawn. Lanes are columns, counted from 0. */
export interface Row {
  readonly lane: number;
  /** The lanes of the lines that end at this row's dot, that start at it, and that pass it by. */
  readonly arriving: readonly number[];
  readonly leaving: readonly number[];
  readonly passing: readonly number[];
}

/** Gives each line the leftmost free lane. `follows` has, for each row, the rows that lead to it. */
export function layOut(follows: readonly (readonly number[])[]): Row[] {
  /** For each lane, the row that its line is heading for. */
  const destinations: (number | undefined)[] = [];
  const freeLane = (): number => [...destinations, undefined].indexOf(undefined);
  const lanesWhere = (test: (destination: number) => boolean): number[] =>
    destinations.flatMap((destination, lane) =>
      destination !== undefined && test(destination) ? lane : [],
    );

  return follows.map((_, row) => {
    const arriving = lanesWhere((destination) => destination === row);
    const passing = lanesWhere((destination) => destination !== row);
    const lane = arriving[0] ?? freeLane();
    for (const ended of arriving) destinations[ended] = undefined;
    const later = follows.flatMap((earlier, next) =>
      next > row && earlier.includes(row) ? next : [],
    );
    const leaving = later.map((next, at) => {
      const taken = at === 0 ? lane : freeLane();
      destinations[taken] = next;
      return taken;
    });
    return { lane, arriving, leaving, passing };
  });
}
