import { inOrderOfChanges } from "../../rules/family/name-order.js";
import { keyText } from "../../rules/fields/elements.js";
import type { Heading } from "../../rules/headings/heading.js";
import { matchKey } from "../../rules/headings/keys.js";
import { seeFromReferences } from "../../rules/links/references.js";
import { meetingOf } from "../../rules/meeting/meeting.js";
import { isDeleted, mainHeading } from "../../rules/records/authority.js";
import { leadsToDeleted, loadAllSeeAlso } from "../authorities/links.js";
import type { Authority } from "../authorities/records.js";
import type { Quota } from "../session/budget.js";
import type { Session } from "../session/session.js";
import { remembered, versionKey } from "../session/session.js";
import { loadNamesakes } from "./namesakes.js";

export interface HistoricalName {
  readonly heading: Heading;
  readonly authority: Authority | undefined;
  readonly isInHand: boolean;
  readonly isDeleted: boolean;
  readonly step: number;
  readonly follows: readonly number[];
}

interface Name {
  /** Of its record, or else of its text. */
  readonly id: string;
  readonly key: string;
  readonly year: number;
  readonly heading: Heading;
  readonly authority: Authority | undefined;
  readonly isDeleted: boolean;
}

interface NameChange {
  readonly earlier: Name;
  readonly later: Name;
  /** The two merged with each other, so that neither is in fact the earlier. */
  readonly isBeside?: boolean;
  /** The records that may say more of the other name. */
  readonly leadsTo: readonly Authority[];
}

/** For each name, the ids of those directly before it, and of those that it merged with. */
type History = Map<
  string,
  { readonly name: Name; readonly earlier: Set<string>; readonly beside: Set<string> }
>;

const MAX_NAMES = 100;
const UNDATED = 9999;

/** Every name that changes, splits and mergers tie to a record's, whether its record is held or not. */
export async function listNameHistory(
  session: Session,
  start: Authority,
  quota: Quota,
): Promise<HistoricalName[]> {
  const own = nameOfRecord(session, start);
  if (!own) return [];
  const history: History = new Map([
    [own.id, { name: own, earlier: new Set(), beside: new Set() }],
  ]);
  const visited = new Set([start.id]);
  const surelyTied = new Set([own.id]);
  for (let round = [start]; round.length > 0; ) {
    const changes = await Promise.all(round.map((one) => loadChanges(session, one)));
    session.budget.check();
    round = [];
    for (const change of changes.flat()) {
      if (!addChange(history, change)) continue;
      const { earlier, later } = change;
      if (surelyTied.has(earlier.id) || surelyTied.has(later.id))
        quota.reserve(surelyTied.add(earlier.id).add(later.id).size);
      for (const next of change.leadsTo) {
        if (visited.has(next.id) || visited.size >= 2 * MAX_NAMES) continue;
        visited.add(next.id);
        round.push(next);
      }
    }
  }
  return quota.makeAndPay(() => {
    const tied = tiedTo(own.id, history);
    return (tied.size < 2 ? [] : inOrder(session, tied)).map(({ name, step, follows }) => ({
      heading: name.heading,
      authority: name.authority,
      isDeleted: name.isDeleted,
      isInHand: name.authority?.id === start.id,
      step,
      follows,
    }));
  });
}

const nameOfRecord = remembered(versionKey, (_, authority: Authority): Name | undefined => {
  const heading = mainHeading(authority.record);
  const year = meetingOf(authority.record).years?.[0] ?? UNDATED;
  return (
    heading && {
      ...nameOfText(heading, isDeleted(authority.record)),
      id: `#${authority.id}`,
      year,
      authority,
    }
  );
});

function nameOfText(heading: Heading, isGone: boolean): Name {
  const key = matchKey(keyText(heading.field));
  return { id: `=${key}`, key, year: UNDATED, heading, authority: undefined, isDeleted: isGone };
}

const loadChanges = remembered(
  versionKey,
  async (session, authority: Authority): Promise<NameChange[]> => {
    const own = nameOfRecord(session, authority);
    if (!own) return [];
    const references = [
      ...(await loadAllSeeAlso(session, authority)),
      ...seeFromReferences(authority, true),
    ].filter(
      ({ relation, isMergee }) => relation === "EARLIER" || relation === "LATER" || isMergee,
    );
    const changes = await Promise.all(
      references.map(async (reference): Promise<NameChange> => {
        const { relation, target, heading } = reference;
        const other =
          (target && nameOfRecord(session, target)) ??
          nameOfText(heading, await leadsToDeleted(session, reference));
        // Two records may be tied only through a name between them whose record is not held.
        const leadsTo = target
          ? [target]
          : (await loadNamesakes(session, other.key))
              .filter(({ role }) => role === "SEE_ALSO")
              .map((tracing) => tracing.authority);
        return relation === "EARLIER"
          ? { earlier: other, later: own, leadsTo }
          : { earlier: own, later: other, leadsTo, isBeside: relation !== "LATER" };
      }),
    );
    // What this meeting merged into, the one that it merged with became too.
    const products = changes.filter(({ earlier, isBeside }) => earlier === own && !isBeside);
    const implied = changes
      .filter(({ isBeside }) => isBeside && products.length === 1)
      .flatMap((mergee) =>
        products.map(({ later }) => ({ earlier: mergee.later, later, leadsTo: [] })),
      );
    return [...changes, ...implied];
  },
);

/** Says whether there was room for both names. */
function addChange(history: History, { earlier, later, isBeside }: NameChange): boolean {
  for (const name of [earlier, later]) {
    if (history.has(name.id)) continue;
    if (history.size === MAX_NAMES) return false;
    history.set(name.id, { name, earlier: new Set(), beside: new Set() });
  }
  history.get(later.id)?.[isBeside ? "beside" : "earlier"].add(earlier.id);
  return true;
}

// A record that mentions one of the names for another reason has been visited, and is no part of it.
function tiedTo(first: string, history: History): History {
  const leadsTo = (from: string, to: string): boolean =>
    Boolean(history.get(to)?.earlier.has(from) || history.get(to)?.beside.has(from));
  const tied = new Set([first]);
  for (const id of tied) {
    for (const other of history.keys())
      if (leadsTo(id, other) || leadsTo(other, id)) tied.add(other);
  }
  return new Map([...history].filter(([id]) => tied.has(id)));
}

/** The same from whichever record it is asked: by the changes, then by year, and then by name. */
const inOrder = remembered(
  (history: History) =>
    [...history]
      .map(([id, { earlier }]) => `${id} ${earlier.size}`)
      .sort()
      .join(),
  (_, history) =>
    inOrderOfChanges(
      [...history.values()]
        .map(({ name }) => name)
        .sort((a, b) => a.year - b.year || Number(a.key > b.key) - Number(a.key < b.key)),
      ({ id }) =>
        [...(history.get(id)?.earlier ?? [])].flatMap((one) => history.get(one)?.name ?? []),
    ),
);
