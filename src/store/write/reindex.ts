import type { Pool, PoolClient } from "pg";
import { RULES_VERSION } from "../../rules/derive/derive.js";
import { asOnlyWriter } from "../db/transaction.js";
import { linkFromNothing } from "../relink/relink.js";
import { deleteDerivedRows, deriveRows, insertDerivedRows } from "../rows/derived-rows.js";
import { IS_HELD, RECORD_COLUMNS, type RecordRow, toStoredRecord } from "../rows/stored-record.js";
import { Vocabulary } from "../rows/vocabulary.js";
import { analyzeAfterLoad } from "./analyze.js";
import { checkRulesVersion } from "./rules-version.js";

const PORTION_SIZE = 2000;

/** Derives every row anew and returns the count of records. Readers see the old rows until it ends. */
export async function reindex(pool: Pool, signal?: AbortSignal): Promise<number> {
  return rebuildIf(pool, () => true, signal);
}

export async function reindexIfOutdated(pool: Pool, onStart: () => void): Promise<void> {
  if ((await checkRulesVersion(pool)) === RULES_VERSION) return;
  if ((await pool.query("select from records limit 1")).rowCount === 1) onStart();
  await rebuildIf(pool, (version) => version < RULES_VERSION);
}

async function rebuildIf(
  pool: Pool,
  isDue: (storedVersion: number) => boolean,
  signal?: AbortSignal,
): Promise<number> {
  const count = await asOnlyWriter(pool, async (client) =>
    isDue(await checkRulesVersion(client)) ? rebuild(client, signal) : 0,
  );
  await analyzeAfterLoad(pool, count);
  return count;
}

/** For the only writer to call. */
export async function rebuild(client: PoolClient, signal?: AbortSignal): Promise<number> {
  const vocabulary = new Vocabulary();
  const withLinks: number[] = [];
  let count = 0;
  for (let lastId: number | undefined = 0; lastId !== undefined; ) {
    signal?.throwIfAborted();
    const { rows }: { rows: RecordRow[] } = await client.query(
      `select ${RECORD_COLUMNS} from records a where id > $1 and ${IS_HELD} order by id limit $2`,
      [lastId, PORTION_SIZE],
    );
    const records = rows.map(toStoredRecord).map(({ id, record, controlNumber }) => ({
      id,
      rows: deriveRows(record, controlNumber, vocabulary),
    }));
    await deleteDerivedRows(
      client,
      rows.map(({ id }) => id),
    );
    await insertDerivedRows(client, records);
    await vocabulary.save(client);
    for (const { id, rows: derived } of records) if (derived.hasLinks) withLinks.push(id);
    count += rows.length;
    lastId = rows.at(-1)?.id;
  }
  await linkFromNothing(client, withLinks);
  await client.query("update derivation set rules_version = $1", [RULES_VERSION]);
  return count;
}
