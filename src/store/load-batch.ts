import type { Pool, PoolClient } from "pg";
import type { MarcRecord } from "../marc/record.js";
import { concernsMeetings } from "../rules/records/authority.js";
import { type PreparedRecord, prepareRecord, storedIdentity } from "./prepared-record.js";
import { asOnlyWriter, storedRulesVersion } from "./transaction.js";
import { insertRecords, type Replacement, replaceRecords } from "./write-versions.js";

export type Outcome = "created" | "updated" | "unchanged" | "deleted" | "skipped";

/** An authority record from outside. One that is not ours matters only if it updates one we hold. */
export type Incoming = { readonly identity: string } & (
  | { readonly prepared: PreparedRecord }
  | { readonly foreign: MarcRecord }
);

interface HeldVersion {
  readonly id: number;
  readonly identity: string;
  readonly digest: string;
  readonly stamp: string | null;
}

export function toIncoming(record: MarcRecord): Incoming {
  if (!concernsMeetings(record)) return { identity: storedIdentity(record), foreign: record };
  const prepared = prepareRecord(record);
  return { identity: prepared.identity, prepared };
}

/** Applies a batch in one transaction, and says what became of each of its records, in order. */
export function loadBatch(pool: Pool, batch: readonly Incoming[]): Promise<Outcome[]> {
  return asOnlyWriter(pool, async (client) => {
    await storedRulesVersion(client);
    const held = await heldVersions(client, batch);
    const outcomes = batch.map((): Outcome => "skipped");
    const additions: PreparedRecord[] = [];
    const replacements: Replacement[] = [];
    for (const { at, record } of newestOfEach(batch, held)) {
      const current = held.get(record.identity);
      const outcome = outcomeOf(record, current);
      outcomes[at] = outcome;
      if (outcome === "skipped" || outcome === "unchanged") continue;
      if (current) replacements.push({ id: current.id, record });
      else additions.push(record);
    }
    await replaceRecords(client, replacements);
    await insertRecords(client, additions);
    return outcomes;
  });
}

async function heldVersions(
  client: PoolClient,
  batch: readonly Incoming[],
): Promise<Map<string, HeldVersion>> {
  const { rows } = await client.query<HeldVersion>(
    "select id, identity, digest, stamp from authorities where identity = any($1)",
    [batch.map(({ identity }) => identity)],
  );
  return new Map(rows.map((row) => [row.identity, row]));
}

function newestOfEach(
  batch: readonly Incoming[],
  held: ReadonlyMap<string, HeldVersion>,
): Iterable<{ at: number; record: PreparedRecord }> {
  const ours = new Set(batch.filter((one) => "prepared" in one).map(({ identity }) => identity));
  const newest = new Map<string, { at: number; record: PreparedRecord }>();
  for (const [at, incoming] of batch.entries()) {
    if (!ours.has(incoming.identity) && !held.has(incoming.identity)) continue;
    const record = "prepared" in incoming ? incoming.prepared : prepareRecord(incoming.foreign);
    if (!isOlder(record, newest.get(record.identity)?.record.stamp)) {
      newest.set(record.identity, { at, record });
    }
  }
  return newest.values();
}

function outcomeOf(record: PreparedRecord, current: HeldVersion | undefined): Outcome {
  if (current?.digest === record.digest) return "unchanged";
  if (isOlder(record, current?.stamp)) return "skipped";
  if (record.isDeleted) return "deleted";
  return current ? "updated" : "created";
}

function isOlder({ stamp }: PreparedRecord, than: string | null | undefined): boolean {
  return stamp !== undefined && typeof than === "string" && stamp < than;
}
