import { matchKey } from "../../rules/headings/keys.js";
import type { CitedHeading } from "../../rules/resolve/cited-heading.js";
import type { Findings } from "../../rules/resolve/verdict.js";
import { type Verdict, verdictOn } from "../../rules/resolve/verdict.js";
import type { Queryable } from "../db/queryable.js";
import type { StoredRecord } from "../rows/stored-record.js";
import { findByIdentifiers } from "./authorities.js";
import { findNamesWithKey } from "./names.js";
import { findSuccessors } from "./successors.js";

/** A verdict on each heading, in the same few statements however many there are. */
export async function resolveAll(
  database: Queryable,
  headings: readonly CitedHeading[],
): Promise<Verdict<StoredRecord>[]> {
  const { recordNumbered, namesakesOf, successorsOf } = await findForHeadings(database, headings);
  return headings.map((cited) =>
    verdictOn(cited, {
      numbered: cited.identifiers.map(recordNumbered).find(Boolean),
      namesakes: cited.readings.map(namesakesOf),
      successorsOf,
    }),
  );
}

export async function findForHeadings(
  database: Queryable,
  headings: readonly CitedHeading[],
): Promise<Findings<StoredRecord>> {
  const [byIdentifier, byKey] = await Promise.all([
    lookUp(
      headings.flatMap(({ identifiers }) => identifiers),
      (all) => findByIdentifiers(database, all),
    ),
    lookUp(
      headings.flatMap(({ readings }) => readings.map(matchKey)),
      (all) => findNamesWithKey(database, all),
    ),
  ]);
  const met = [
    ...byIdentifier.values(),
    ...[...byKey.values()].flat().map((name) => name?.authority),
  ];
  const successors = await lookUp(
    met.filter((authority) => authority !== undefined),
    (all) => findSuccessors(database, all),
  );
  return {
    recordNumbered: (identifier) => byIdentifier.get(identifier),
    namesakesOf: (reading) => byKey.get(matchKey(reading)) ?? [],
    successorsOf: (deleted) => successors.get(deleted) ?? [],
  };
}

async function lookUp<Key, Value>(
  keys: readonly Key[],
  find: (keys: Key[]) => Promise<Value[]>,
): Promise<Map<Key, Value | undefined>> {
  const distinct = [...new Set(keys)];
  const values = distinct.length > 0 ? await find(distinct) : [];
  return new Map(distinct.map((key, at) => [key, values[at]]));
}
