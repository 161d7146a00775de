import type { Pool } from "pg";
import type { MarcRecord } from "../../marc/record.js";
import { isOurs } from "../../rules/derive/derive.js";
import type { Queryable } from "../db/queryable.js";
import { asOnlyWriter } from "../db/transaction.js";
import { type PreparedRecord, prepareRecord, storedIdentity } from "../rows/prepared-record.js";
import { contentDigest } from "../rows/stored-record.js";
import { Vocabulary } from "../rows/vocabulary.js";
import { BULK_RECORDS, setIndexesAside } from "./bulk-load.js";
import { checkRulesVersion } from "./rules-version.js";
import { insertRecords, type Replacement, replaceRecords } from "./write-versions.js";

export type Outcome = "created" | "updated" | "unchanged" | "deleted" | "skipped";

/** A record from outside. One that is not ours is prepared only if it updates one that we hold. */
export type Incoming =
  PreparedRecord | { readonly identity: string; readonly prepare: () => PreparedRecord };

export interface Loader {
  /** `reread` decodes the record anew, so that it need not be kept in the meantime. */
  receive(record: MarcRecord, fileName: string, reread: () => MarcRecord): Incoming;
  /** Says what became of each record of a batch, in order. */
  load(batch: readonly Incoming[]): Promise<Outcome[]>;
}

export interface LoadOptions {
  /** Whether a record that was edited here may be replaced. */
  readonly overwriteEdits?: boolean;
  /** Told of each record that is skipped for that reason. */
  readonly onEdited: (record: PreparedRecord) => void;
}

type Standing = Pick<PreparedRecord, "isDeleted" | "origin"> & { readonly stamp?: string | null };
/** A dry run keeps only a digest of each record that it would have written. */
type Version = Standing & ({ readonly marc: string } | { readonly digest: string });
type HeldVersion = Version & { readonly id: number; readonly identity: string };

function receiver(vocabulary?: Vocabulary): Loader["receive"] {
  const prepare = (record: MarcRecord, fileName: string): PreparedRecord =>
    prepareRecord(record, { origin: "IMPORT", fileName }, vocabulary);
  // Made apart, because a closure in the function below could keep its `record` alive.
  const later = (fileName: string, reread: () => MarcRecord) => () => prepare(reread(), fileName);
  return (record, fileName, reread) =>
    isOurs(record)
      ? prepare(record, fileName)
      : { identity: storedIdentity(record), prepare: later(fileName, reread) };
}

/** Applies each batch in one transaction. */
export function createLoader(pool: Pool, options: LoadOptions): Loader {
  const vocabulary = new Vocabulary();
  let added = 0;
  const load: Loader["load"] = (batch) =>
    asOnlyWriter(pool, async (client) => {
      await checkRulesVersion(client);
      const held = await findHeldVersions(client, batch);
      const { outcomes, changes } = plan(batch, held, options);
      const additions: PreparedRecord[] = [];
      const replacements: Replacement[] = [];
      for (const record of changes) {
        const id = held.get(record.identity)?.id;
        if (id === undefined) additions.push(record);
        else replacements.push({ id, record });
      }
      await replaceRecords(client, replacements);
      await insertRecords(client, additions);
      await vocabulary.save(client);
      if (added < BULK_RECORDS && added + additions.length >= BULK_RECORDS)
        await setIndexesAside(client);
      added += additions.length;
      return outcomes;
    });
  return { receive: receiver(vocabulary), load };
}

/** Gives the same outcomes and writes nothing. It remembers what it would have written. */
export function createDryLoader(pool: Pool, options: LoadOptions): Loader {
  const unwritten = new Map<string, Version>();
  const load: Loader["load"] = async (batch) => {
    const held: Map<string, Version> = await findHeldVersions(pool, batch);
    for (const { identity } of batch) {
      const version = unwritten.get(identity);
      if (version) held.set(identity, version);
    }
    const { outcomes, changes } = plan(batch, held, options);
    for (const { identity, marc, stamp, isDeleted, origin } of changes) {
      unwritten.set(identity, { digest: contentDigest(marc.toString()), stamp, isDeleted, origin });
    }
    return outcomes;
  };
  return { receive: receiver(), load };
}

async function findHeldVersions(
  client: Queryable,
  batch: readonly Incoming[],
): Promise<Map<string, HeldVersion>> {
  const { rows } = await client.query<HeldVersion>(
    `select id, identity, marc, stamp, origin, is_deleted as "isDeleted"
       from records where identity = any($1)`,
    [batch.map(({ identity }) => identity)],
  );
  return new Map(rows.map((row) => [row.identity, row]));
}

function plan(
  batch: readonly Incoming[],
  held: ReadonlyMap<string, Version>,
  options: LoadOptions,
): { outcomes: Outcome[]; changes: PreparedRecord[] } {
  const outcomes = batch.map((): Outcome => "skipped");
  const changes: PreparedRecord[] = [];
  for (const { at, record } of newestOfEach(batch, held)) {
    const outcome = outcomeOf(record, held.get(record.identity), options);
    outcomes[at] = outcome;
    if (outcome !== "skipped" && outcome !== "unchanged") changes.push(record);
  }
  return { outcomes, changes };
}

function newestOfEach(
  batch: readonly Incoming[],
  held: ReadonlyMap<string, Version>,
): Iterable<{ at: number; record: PreparedRecord }> {
  const ours = new Set(batch.filter((one) => "marc" in one).map(({ identity }) => identity));
  const newest = new Map<string, { at: number; record: PreparedRecord }>();
  for (const [at, incoming] of batch.entries()) {
    if (!ours.has(incoming.identity) && !held.has(incoming.identity)) continue;
    const record = "marc" in incoming ? incoming : incoming.prepare();
    if (!isOlder(record, newest.get(record.identity)?.record))
      newest.set(record.identity, { at, record });
  }
  return newest.values();
}

function outcomeOf(
  record: PreparedRecord,
  current: Version | undefined,
  options: LoadOptions,
): Outcome {
  if (current && hasSameContent(record, current)) return "unchanged";
  const isEdited = current !== undefined && current.origin !== "IMPORT";
  if (isEdited && !options.overwriteEdits) {
    options.onEdited(record);
    return "skipped";
  }
  if (isOlder(record, isEdited ? { ...current, isDeleted: false } : current)) return "skipped";
  if (record.isDeleted) return "deleted";
  return current ? "updated" : "created";
}

function hasSameContent(record: PreparedRecord, other: Version): boolean {
  const marc = record.marc.toString();
  if ("digest" in other) return other.digest === contentDigest(marc);
  return other.marc === marc || contentDigest(other.marc) === contentDigest(marc);
}

// A deletion often keeps the 005 of the version that it deletes, and is still the later of the two.
function isOlder({ stamp, isDeleted }: PreparedRecord, other: Standing | undefined): boolean {
  if (!stamp || !other?.stamp) return false;
  return stamp < other.stamp || (stamp === other.stamp && other.isDeleted && !isDeleted);
}
