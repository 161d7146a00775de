import { isDeleted } from "../../rules/records/authority.js";
import { RANKS } from "../../rules/records/identifiers.js";
import { successorClues } from "../../rules/records/successors.js";
import type { Queryable } from "../db/queryable.js";
import { uniqueKey } from "../rows/indexable.js";
import {
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

// A number that a record has as its own never leads to another that lists it as cancelled.
const DIRECT_SUCCESSORS = `
  with found as (
    select clue.owner_id, hit.authority_id,
           rank() over (partition by clue.owner_id order by clue.tier) as tier_rank
      from unnest($1::integer[], $2::integer[], $3::text[], $4::text[]) as clue (owner_id, tier, by, key)
           join records owner on owner.id = clue.owner_id,
           lateral (
             (select authority_id from identifiers join records named on named.id = authority_id
               where clue.by = 'NUMBER' and identifier = clue.key and authority_id <> owner.id
               order by rank, named.identity limit 1)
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
   where tier_rank = 1
   order by a.identity`;

export interface Succession {
  /** The live records that replace a deleted one, through any number of deleted ones between. */
  readonly successors: readonly StoredRecord[];
  /** The match keys and identifiers by which they were looked for. */
  readonly keys: readonly string[];
}

/** One answer for each record. */
export async function findSuccessions(
  database: Queryable,
  authorities: readonly StoredRecord[],
): Promise<Succession[]> {
  const directSuccessors = new Map<number, StoredRecord[]>();
  let unasked = authorities;
  for (;;) {
    const deleted = unasked.filter(
      ({ id, record }) => isDeleted(record) && !directSuccessors.has(id),
    );
    if (deleted.length === 0) return authorities.map((one) => successionOf(one, directSuccessors));
    const clues = deleted.flatMap(({ id, record, controlNumber }) => {
      directSuccessors.set(id, []);
      return successorClues(record, controlNumber).map((clue) => ({ id, ...clue }));
    });
    const { rows } = await database.query<RecordRow & { owner_id: number }>({
      name: "direct-successors",
      text: DIRECT_SUCCESSORS,
      values: [
        clues.map(({ id }) => id),
        clues.map(({ tier }) => tier),
        clues.map(({ by }) => by),
        clues.map(({ key }) => uniqueKey(key)),
      ],
    });
    unasked = rows.map((row) => {
      const next = toStoredRecord(row);
      directSuccessors.get(row.owner_id)?.push(next);
      return next;
    });
  }
}

function successionOf(
  authority: StoredRecord,
  directSuccessors: ReadonlyMap<number, StoredRecord[]>,
): Succession {
  const reached = new Map([[authority.id, authority]]);
  // A Map's iterator also visits what is added on the way, and each key only once.
  for (const reachedId of reached.keys()) {
    for (const next of directSuccessors.get(reachedId) ?? []) reached.set(next.id, next);
  }
  const all = [...reached.values()];
  return {
    successors: all.slice(1).filter(({ record }) => !isDeleted(record)),
    keys: all
      .filter(({ record }) => isDeleted(record))
      .flatMap(({ record, controlNumber }) =>
        successorClues(record, controlNumber).map(({ key }) => key),
      ),
  };
}
