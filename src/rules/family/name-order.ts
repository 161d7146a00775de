export interface Ordered<Name> {
  readonly name: Name;
  /** The length of the longest chain of changes that leads to it. */
  readonly step: number;
  /** The places in the list of the names that it came directly after. */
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
  const waiting = (name: Name): Name[] => earlierOf(name).filter((one) => !steps.has(one));
  const ancestorsOf = (name: Name): Set<Name> => {
    const ancestors = new Set(waiting(name));
    for (const ancestor of ancestors) for (const one of waiting(ancestor)) ancestors.add(one);
    return ancestors;
  };
  while (steps.size < names.length) {
    const left = names.filter((name) => !steps.has(name));
    // The fewest ancestors mark a name that is free, or is in a circle that nothing else leads to.
    const [next] = left
      .map((name) => ({
        name,
        count: waiting(name).length === 0 ? 0 : ancestorsOf(name).add(name).size,
      }))
      .sort((a, b) => a.count - b.count);
    if (!next) break;
    steps.set(
      next.name,
      Math.max(-1, ...earlierOf(next.name).map((one) => steps.get(one) ?? -1)) + 1,
    );
  }
  const ordered = [...steps].sort(([, a], [, b]) => a - b);
  const places = new Map(ordered.map(([name], at) => [name, at]));
  return ordered.map(([name, step]) => ({
    name,
    step,
    follows: earlierOf(name)
      .map((one) => places.get(one) ?? 0)
      .sort((a, b) => a - b),
  }));
}
