import {
  CERTAIN,
  compactNumber,
  haveLittleInCommon,
  isInDoubt,
  type Likeness,
  sameness,
} from "../../../rules/derive/same-record.js";
import type { Queryable } from "../../db/queryable.js";
import { uniqueKey } from "../../rows/indexable.js";
import { asIndexedNumber, indexedNumber, likenessOf } from "../../rows/likeness.js";
import type { Origin } from "../../rows/prepared-record.js";
import { unpackRecord } from "../../rows/stored-record.js";

/** A dry run keeps only a digest of each record that it would have written. */
export type Version = {
  readonly isDeleted: boolean;
  readonly origin: Origin;
  readonly stamp?: string | null;
} & ({ readonly marc: string } | { readonly digest: string });

/** A record that is held, or that the portion in hand will create. */
export interface Known {
  readonly identity: string;
  readonly id?: number;
  readonly current?: Version;
  /** Of the version held, and of those that the portion brings. */
  readonly likenesses: Likeness[];
  /** In lower case. Once a version has named it, it holds for all. */
  source: string | undefined;
  /** Its creation has been undone. It then only lends its id to the same record, should that come again. */
  readonly isTakenBack?: boolean;
}

export interface Match {
  readonly known: Known | undefined;
  /** Only a source could show that this is right: that there is none, or that it is this one. */
  readonly isInDoubt: boolean;
}

const NO_MATCH: Match = { known: undefined, isInDoubt: false };

/** Finds the record that an incoming one is a version of. */
export class KnownRecords {
  readonly #byClue = new Map<string, Known[]>();

  constructor(all: Iterable<Known>) {
    for (const known of all) {
      for (const clue of [known.identity, ...known.likenesses.flatMap(cluesTo)])
        this.#file(clue, known);
    }
  }

  find(likeness: Likeness): Match {
    return matchAmong(this.#near(cluesTo(likeness)).filter(isHeld), likeness);
  }

  /** Adds it as a version of its record, which is a new one if there is none. */
  admit(likeness: Likeness): Match & { readonly isNew: boolean } {
    const clues = cluesTo(likeness);
    const near = this.#near(clues);
    const match = matchAmong(near.filter(isHeld), likeness);
    const known = match.known ?? {
      ...placeFor(near, likeness),
      likenesses: [],
      source: undefined,
    };
    known.likenesses.push(likeness);
    known.source ??= likeness.source;
    for (const clue of clues) this.#file(clue, known);
    return { known, isInDoubt: match.isInDoubt, isNew: !match.known };
  }

  #near(clues: readonly string[]): Known[] {
    const near: Known[] = [];
    for (const clue of clues) {
      for (const known of this.#byClue.get(clue) ?? []) if (!near.includes(known)) near.push(known);
    }
    return near;
  }

  #file(clue: string, known: Known): void {
    const filed = this.#byClue.get(clue);
    if (!filed) this.#byClue.set(clue, [known]);
    else if (!filed.includes(known)) filed.push(known);
  }
}

/** What two versions of one record have at least one of in common: the key, the number and the LCCN. */
export function cluesTo({ key, controlNumber, lccn }: Omit<Likeness, "traits">): string[] {
  const clues = [uniqueKey(key), `\t${compactNumber(controlNumber)}`];
  if (lccn && !key.endsWith(`(dlc)${lccn}`)) clues.push(`(dlc)${lccn}`);
  return clues;
}

/**
 * The stored record that an incoming one is a version of. A certain match comes first, then a record
 * that is not deleted, then the best degree of likeness. A tie between two agencies' records is no match.
 */
function matchAmong(near: readonly Known[], likeness: Likeness): Match {
  if (near.length === 0) return NO_MATCH;
  const [best, next] = near
    .map((known) => ({ known, degree: degreeOf(likeness, known) }))
    .filter(({ degree }) => degree > 0)
    .sort(
      (a, b) =>
        Number(b.degree === CERTAIN) - Number(a.degree === CERTAIN) ||
        Number(a.known.current?.isDeleted ?? false) - Number(b.known.current?.isDeleted ?? false) ||
        b.degree - a.degree ||
        Number(b.known.identity === likeness.key) - Number(a.known.identity === likeness.key),
    );
  const isTied =
    best &&
    best.degree < CERTAIN &&
    best.degree === next?.degree &&
    best.known.source &&
    next.known.source;
  if (best && !isTied) {
    const { known, degree } = best;
    return {
      known,
      isInDoubt:
        degree < CERTAIN && known.likenesses.every((other) => haveLittleInCommon(likeness, other)),
    };
  }
  return {
    known: undefined,
    isInDoubt: near.some(({ likenesses, source }) =>
      likenesses.some((other) => isInDoubt(likeness, { ...other, source })),
    ),
  };
}

function isHeld({ isTakenBack }: Known): boolean {
  return !isTakenBack;
}

/** A new record is stored under its own key, unless a different record has that. It gets its id back if it was here before. */
function placeFor(near: readonly Known[], likeness: Likeness): Pick<Known, "identity" | "id"> {
  const { key } = likeness;
  for (let count = 1; ; count++) {
    const identity = uniqueKey(count === 1 ? key : `${key}\t${count}`);
    const holders = near.filter((known) => known.identity === identity);
    const isItself = (known: Known): boolean => !isHeld(known) && degreeOf(likeness, known) > 0;
    if (holders.every(isItself)) return { identity, id: holders[0]?.id };
  }
}

function degreeOf(likeness: Likeness, { identity, likenesses, source }: Known): number {
  // A version without a source may have brought another 001, and the source still uses its own.
  if (source && source === likeness.source && identity === likeness.key) return CERTAIN;
  return likenesses
    .slice(-2)
    .reduce((best, other) => Math.max(best, sameness(likeness, { ...other, source })), 0);
}

/** One probe for each value. During a first load there are no statistics, and `= any` would read the whole table for each portion. */
function idsWith(column: string, values: string): string {
  return `select id from unnest(${values}::text[]) value,
                 lateral (select id from records where ${column} = value offset 0) found`;
}

/** The held records that any of the incoming ones may be a version of. */
export async function findKnown(
  database: Queryable,
  incoming: readonly Likeness[],
): Promise<Known[]> {
  const lccns = incoming.flatMap(({ lccn, source }) => (lccn && !source ? `(dlc)${lccn}` : []));
  const identities = incoming.flatMap(({ key, lccn }) =>
    lccn && key !== `(dlc)${lccn}` ? [uniqueKey(key), `(dlc)${lccn}`] : uniqueKey(key),
  );
  const { rows } = await database.query<
    Version & {
      id: number;
      identity: string;
      number: string;
      marc: string;
      restores: number | null;
    }
  >(
    `select id, identity, control_number as number, marc, stamp, origin, restores, is_deleted as "isDeleted"
       from records
      where id = any(array(
              ${idsWith("identity", "$1")}
              union all ${idsWith(indexedNumber("control_number"), "$2")}
              union all ${idsWith("lccn", "$3")}))
      order by id desc`,
    [identities, incoming.map(({ controlNumber }) => asIndexedNumber(controlNumber)), lccns],
  );
  return rows.map((row) => {
    const likeness = likenessOf(unpackRecord(row.marc), row.number);
    return {
      identity: row.identity,
      id: row.id,
      current: row,
      isTakenBack: row.restores === 0,
      likenesses: [likeness],
      source: likeness.source,
    };
  });
}
