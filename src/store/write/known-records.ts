import {
  CERTAIN,
  compactNumber,
  isInDoubt,
  type Likeness,
  sameness,
} from "../../rules/derive/same-record.js";
import type { Queryable } from "../db/queryable.js";
import { uniqueKey } from "../rows/indexable.js";
import { indexedNumber, likenessOf } from "../rows/likeness.js";
import type { Origin } from "../rows/prepared-record.js";
import { unpackRecord } from "../rows/stored-record.js";

/** A dry run keeps only a digest of each record that it would have written. */
export type Version = {
  readonly isDeleted: boolean;
  readonly origin: Origin;
  readonly stamp?: string | null;
} & ({ readonly marc: string } | { readonly digest: string });

/** A record that is held, or that the batch in hand will create. */
export interface Known {
  readonly identity: string;
  readonly id?: number;
  readonly current?: Version;
  /** Of the version held, and of those that the batch brings. */
  readonly likenesses: Likeness[];
  /** In lower case. Once a version has named it, it holds for all. */
  source: string | undefined;
}

/** Finds the record that an incoming one is a version of. */
export class KnownRecords {
  readonly #byClue = new Map<string, Known[]>();

  add(known: Known): void {
    this.#file(known.identity, known);
    for (const likeness of known.likenesses) this.#fileUnderClues(likeness, known);
  }

  addVersion(known: Known, likeness: Likeness): void {
    known.likenesses.push(likeness);
    known.source ??= likeness.source;
    this.#fileUnderClues(likeness, known);
  }

  /** The records that share an identity, a number or an LCCN with it. */
  near(likeness: Likeness): Known[] {
    return [...new Set(cluesTo(likeness).flatMap((clue) => this.#byClue.get(clue) ?? []))];
  }

  /** Of several, a live one and then the closest. If records of two sources are as close, it is neither. */
  find(likeness: Likeness): Known | undefined {
    const [best, next] = this.near(likeness)
      .map((known) => ({ known, degree: degreeOf(likeness, known) }))
      .filter(({ degree }) => degree > 0)
      .sort(
        (a, b) =>
          Math.floor(b.degree) - Math.floor(a.degree) ||
          goneness(a.known) - goneness(b.known) ||
          b.degree - a.degree ||
          isOwn(b.known, likeness) - isOwn(a.known, likeness),
      );
    const isTied = best && next && best.degree === next.degree && best.degree < CERTAIN;
    return isTied && best.known.source && next.known.source ? undefined : best?.known;
  }

  hasDoubtAbout(likeness: Likeness): boolean {
    return this.near(likeness).some(({ likenesses, source }) =>
      likenesses.some((other) => isInDoubt(likeness, { ...other, source })),
    );
  }

  /** The record's own key, unless a different record has that. */
  freeIdentity(likeness: Likeness): string {
    const taken = new Set(this.near(likeness).map(({ identity }) => identity));
    for (let count = 1; ; count++) {
      const identity = uniqueKey(count === 1 ? likeness.key : `${likeness.key}\t${count}`);
      if (!taken.has(identity)) return identity;
    }
  }

  #fileUnderClues(likeness: Likeness, known: Known): void {
    for (const clue of cluesTo(likeness)) this.#file(clue, known);
  }

  #file(clue: string, known: Known): void {
    const filed = this.#byClue.get(clue);
    if (!filed) this.#byClue.set(clue, [known]);
    else if (!filed.includes(known)) filed.push(known);
  }
}

function cluesTo({ key, controlNumber, lccn }: Likeness): string[] {
  const clues = [uniqueKey(key), `\t${compactNumber(controlNumber)}`];
  return lccn ? [...clues, `(dlc)${lccn}`] : clues;
}

function degreeOf(likeness: Likeness, { identity, likenesses, source }: Known): number {
  // A version without a source may have brought another 001, and the source still uses its own.
  if (source && source === likeness.source && identity === likeness.key) return CERTAIN;
  return likenesses
    .slice(-2)
    .reduce((best, other) => Math.max(best, sameness(likeness, { ...other, source })), 0);
}

function goneness({ current }: Known): number {
  return Number(current?.isDeleted === true);
}

function isOwn({ identity }: Known, { key }: Likeness): number {
  return Number(identity === key);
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
    Version & { id: number; identity: string; number: string; marc: string }
  >(
    `select id, identity, control_number as number, marc, stamp, origin, is_deleted as "isDeleted"
       from records
      where id = any(array(
              select id from records where identity = any($1)
              union all select id from records where ${indexedNumber("control_number")} = any($2)
              union all select id from records where lccn = any($3)))
      order by id desc`,
    [identities, incoming.map(({ controlNumber }) => indexed(controlNumber)), lccns],
  );
  return rows.map((row) => {
    const likeness = likenessOf(unpackRecord(row.marc), row.number);
    return {
      identity: row.identity,
      id: row.id,
      current: row,
      likenesses: [likeness],
      source: likeness.source,
    };
  });
}

function indexed(controlNumber: string): string {
  const compact = compactNumber(controlNumber);
  return compact.length <= 200 ? compact : [...compact].slice(0, 200).join("");
}
