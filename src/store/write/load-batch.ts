import type { Pool } from "pg";
import type { MarcRecord } from "../../marc/record.js";
import { isOurs } from "../../rules/derive/derive.js";
import { traitsOf } from "../../rules/derive/same-record.js";
import { isDeleted } from "../../rules/records/authority.js";
import { asOnlyWriter } from "../db/transaction.js";
import { type PreparedRecord, prepareRecord, storedIdentity } from "../rows/prepared-record.js";
import { Vocabulary } from "../rows/vocabulary.js";
import { BULK_RECORDS, setIndexesAside } from "./bulk-load.js";
import { findKnown, KnownRecords } from "./known-records.js";
import { type Incoming, type Outcome, type PlanOptions, planBatch } from "./plan-batch.js";
import { checkRulesVersion } from "./rules-version.js";
import { UnwrittenRecords } from "./unwritten-records.js";
import { insertRecords, type Replacement, replaceRecords } from "./write-versions.js";

export interface Loader {
  /** `reread` decodes the record anew, so that it need not be kept in the meantime. */
  receive(record: MarcRecord, fileName: string, reread: () => MarcRecord): Incoming;
  /** Says what became of each record of a batch, in order. */
  load(batch: readonly Incoming[]): Promise<Outcome[]>;
}

function receiver(vocabulary?: Vocabulary): Loader["receive"] {
  const prepare = (record: MarcRecord, fileName: string): PreparedRecord =>
    prepareRecord(record, { origin: "IMPORT", fileName }, vocabulary);
  // Made apart, because a closure in the function below could keep its `record` alive.
  const later = (
    prepared: PreparedRecord | undefined,
    fileName: string,
    reread: () => MarcRecord,
  ) => ({
    traits: () => traitsOf(reread()),
    prepare: (source?: string) =>
      source
        ? prepare({ ...reread(), source }, fileName)
        : (prepared ?? prepare(reread(), fileName)),
  });
  return (record, fileName, reread) => {
    const prepared = isOurs(record) ? prepare(record, fileName) : undefined;
    const { key, kind, controlNumber, source, place, lccn } = prepared ?? storedIdentity(record);
    const { traits, prepare: prepareLater } = later(prepared, fileName, reread);
    return {
      key,
      kind,
      controlNumber,
      source,
      place,
      lccn,
      prepared,
      isDeleted: isDeleted(record),
      traits,
      prepare: prepareLater,
    };
  };
}

/** Applies each batch in one transaction. */
export function createLoader(pool: Pool, options: PlanOptions): Loader {
  const vocabulary = new Vocabulary();
  let added = 0;
  const load: Loader["load"] = (batch) =>
    asOnlyWriter(pool, async (client) => {
      await checkRulesVersion(client);
      const records = new KnownRecords(await findKnown(client, batch));
      const { outcomes, changes } = planBatch(batch, records, options);
      const additions: PreparedRecord[] = [];
      const replacements: Replacement[] = [];
      for (const {
        known: { id, identity },
        record,
      } of changes) {
        if (id !== undefined) replacements.push({ id, record });
        else additions.push(identity === record.identity ? record : { ...record, identity });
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
export function createDryLoader(pool: Pool, options: PlanOptions): Loader {
  const unwritten = new UnwrittenRecords();
  const load: Loader["load"] = async (batch) => {
    const records = new KnownRecords(unwritten.over(await findKnown(pool, batch), batch));
    const { outcomes, changes } = planBatch(batch, records, options);
    for (const change of changes) unwritten.add(change);
    return outcomes;
  };
  return { receive: receiver(), load };
}
