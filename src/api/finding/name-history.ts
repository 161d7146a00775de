import { inOrderOfChanges } from "../../rules/family/name-order.js";
import { type Heading, keyText } from "../../rules/headings/heading.js";
import { seeAlsoReferences, seeFromReferences } from "../../rules/links/references.js";
import { mainHeading } from "../../rules/records/authority.js";
import { yearsOf } from "../../rules/search/searchable.js";
import { matchKey } from "../../rules/text/keys.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { Context } from "../context.js";

export interface HistoricalName {
  readonly heading: Heading;
  readonly authority: StoredRecord | undefined;
  readonly isInHand: boolean;
  readonly step: number;
  readonly follows: readonly number[];
}

interface Name {
  readonly key: string;
  readonly heading: Heading;
  readonly authority: StoredRecord | undefined;
  readonly earlier: Set<Name>;
}

const MAX_NAMES = 100;

/** Every name that changes, splits and mergers tie to a record's, whether its record is held or not. */
export async function nameHistoryOf(
  start: StoredRecord,
  context: Context,
): Promise<HistoricalName[]> {
  const names = new Map<string, Name>();
  const visited = new Set<number>();
  let unvisited = [start];

  const nameFor = (heading: Heading, authority: StoredRecord | undefined): Name | undefined => {
    const key = matchKey(keyText(heading.field));
    const id = authority ? `#${authority.id}` : `=${key}`;
    if (!names.has(id) && names.size < MAX_NAMES)
      names.set(id, { key, heading, authority, earlier: new Set() });
    return names.get(id);
  };

  const visit = async (authority: StoredRecord): Promise<StoredRecord[]> => {
    const heading = mainHeading(authority.record);
    const own = heading && nameFor(heading, authority);
    if (!own) return [];
    const changes = [
      ...seeAlsoReferences(authority, await context.links.load(authority), true),
      ...seeFromReferences(authority, true),
    ].filter(({ relation }) => relation === "EARLIER" || relation === "LATER");
    const next = changes.map(async ({ relation, target, heading: traced }) => {
      const other = nameFor((target && mainHeading(target.record)) ?? traced, target);
      if (!other) return [];
      if (relation === "EARLIER") own.earlier.add(other);
      else other.earlier.add(own);
      if (target) return [target];
      // Two records may be tied only through a name between them whose record is not held.
      const tracings = await context.headingsWithKey.load(other.key);
      return tracings.filter(({ role }) => role === "SEE_ALSO").map((tracing) => tracing.authority);
    });
    return (await Promise.all(next)).flat();
  };

  while (unvisited.length > 0 && visited.size < 2 * MAX_NAMES) {
    const round = unvisited.filter(({ id }) => !visited.has(id) && visited.add(id));
    unvisited = (await Promise.all(round.map(visit))).flat();
  }
  const tied = tiedTo(names.get(`#${start.id}`), [...names.values()]);
  if (tied.length < 2) return [];
  return inOrderOfChanges(tied.sort(byAge), (name) => [...name.earlier]).map(
    ({ name, step, follows }) => ({
      heading: name.heading,
      authority: name.authority,
      isInHand: name.authority?.id === start.id,
      step,
      follows,
    }),
  );
}

// A record that mentions one of the names for another reason has been visited, and is no part of it.
function tiedTo(first: Name | undefined, all: readonly Name[]): Name[] {
  const tied = new Set(first ? [first] : []);
  for (const name of tied) {
    for (const other of all)
      if (name.earlier.has(other) || other.earlier.has(name)) tied.add(other);
  }
  return [...tied];
}

/** The same order from whichever record it is asked: by year where one is known, and then by name. */
function byAge(one: Name, other: Name): number {
  const year = ({ authority }: Name): number =>
    (authority && yearsOf(authority.record)?.[0]) ?? 9999;
  return year(one) - year(other) || Number(one.key > other.key) - Number(one.key < other.key);
}
