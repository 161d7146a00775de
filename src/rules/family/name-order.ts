export interface Ordered<Name> {
  readonly name: Name;
  /** The length of the longest chain of changes that leads to it. */
  readonly step: number;
  /** The indexes in the list of the names that it came directly after. */
  readonly follows: readonly number[];
}

/**
 * Lists names from earlier to later. Where the changes run in a circle, as when a meeting goes back
 * to its first name, the circle is opened at the name that comes first in `names`.
 */
export function inOrderOfChanges<Name>(
  names: readonly Name[],
  earlierOf: (name: Name) => readonly Name[],
): Ordered<Name>[] {
  const steps = new Map<Name, number>();
  const earlier = new Map(names.map((name) => [name, earlierOf(name)]));
  const waiting = (name: Name): Name[] => earlier.get(name)?.filter((one) => !steps.has(one)) ?? [];
  const ancestorsOf = (name: Name): Set<Name> => {
    const ancestors = new Set(waiting(name));
    for (const ancestor of ancestors) for (const one of waiting(ancestor)) ancestors.add(one);
    return ancestors;
  };
  while (steps.size < names.length) {
    const left = names.filter((name) => !steps.has(name));
    // The next name is one whose earlier names are all listed. If there is none, the links form a
    // cycle. The name with the fewest unlisted ancestors is then in the earliest cycle, so it is taken.
    const next =
      left.find((name) => waiting(name).length === 0) ??
      left
        .map((name) => ({ name, count: ancestorsOf(name).add(name).size }))
        .sort((a, b) => a.count - b.count)[0]?.name;
    if (next === undefined) break;
    steps.set(next, Math.max(-1, ...earlierOf(next).map((one) => steps.get(one) ?? -1)) + 1);
  }
  const ordered = [...steps].sort(([, a], [, b]) => a - b);
  const indexes = new Map(ordered.map(([name], at) => [name, at]));
  return ordered.map(([name, step]) => ({
    name,
    step,
    follows: earlierOf(name)
      .map((one) => indexes.get(one) ?? 0)
      .sort((a, b) => a - b),
  }));
}
