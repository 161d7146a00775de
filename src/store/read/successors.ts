import { isDeleted } from "../../rules/records/authority.js";
import { RANKS } from "../../rules/records/identifiers.js";
import { successorClues } from "../../rules/records/successors.js";
import type { Queryable } from "../db/queryable.js";
import { hashedKey } from "../rows/indexable.js";
import {
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

// A number that a record has as its own never leads to another that lists it as cancelled.
const NEXT_OF_KIN = `
  with found as (
    select clue.owner_id, hit.authority_id,
           rank() over (partition by clue.owner_id order by clue.tier) as place
      from unnest($1::integer[], $2::integer[], $3::text[], $4::bigint[]) as clue (owner_id, tier, by, key)
           join records owner on owner.id = clue.owner_id,
           lateral (
             (select authority_id from identifiers
               where clue.by = 'NUMBER' and identifier = clue.key and authority_id <> owner.id
               order by rank limit 1)
             union all
             select authority_id from identifiers
              where clue.by = 'CANCELLED' and identifier = clue.key and rank = ${RANKS.cancelled}
             union all
             select authority_id from headings join records named on named.id = authority_id
              where clue.by = role::text and match_key = clue.key and named.agency = owner.agency
           ) hit
     where hit.authority_id <> owner.id
  )
  select owner_id, ${RECORD_COLUMNS}
    from found join records a on a.id = found.authority_id
   where place = 1
   order by a.identity`;

/** For each record, the live ones that replace it, through any number of deleted ones between. */
export async function findSuccessors(
  database: Queryable,
  authorities: readonly StoredRecord[],
): Promise<StoredRecord[][]> {
  const nextOfKin = new Map<number, StoredRecord[]>();
  let unasked = authorities;
  for (;;) {
    const deleted = unasked.filter(({ id, record }) => isDeleted(record) && !nextOfKin.has(id));
    if (deleted.length === 0) return authorities.map(({ id }) => liveDescendants(id, nextOfKin));
    const clues = deleted.flatMap(({ id, record, controlNumber }) => {
      nextOfKin.set(id, []);
      return successorClues(record, controlNumber).map((clue) => ({ id, ...clue }));
    });
    const { rows } = await database.query<RecordRow & { owner_id: number }>({
      name: "next-of-kin",
      text: NEXT_OF_KIN,
      values: [
        clues.map(({ id }) => id),
        clues.map(({ tier }) => tier),
        clues.map(({ by }) => by),
        clues.map(({ key }) => hashedKey(key)),
      ],
    });
    unasked = rows.map((row) => {
      const next = toStoredRecord(row);
      nextOfKin.get(row.owner_id)?.push(next);
      return next;
    });
  }
}

function liveDescendants(
  id: number,
  nextOfKin: ReadonlyMap<number, StoredRecord[]>,
): StoredRecord[] {
  const reached = new Map((nextOfKin.get(id) ?? []).map((next) => [next.id, next]));
  // A Map's iterator also visits what is added on the way, and each key only once.
  for (const ancestor of reached.keys()) {
    for (const next of nextOfKin.get(ancestor) ?? []) reached.set(next.id, next);
  }
  return [...reached.values()].filter(({ record }) => !isDeleted(record));
}
