import type { Pool } from "pg";
import { MarcError } from "../marc/marc-error.js";
import { describePosition, readRecords } from "../marc/read.js";
import { formatOf } from "../rules/setting.js";
import { analyzeAfterLoad } from "../store/analyze.js";
import { type Incoming, loadBatch, type Outcome, toIncoming } from "../store/load-batch.js";

/** The other counts add up to `read`. */
export type ImportCounts = Record<"read" | Outcome | "rejected", number>;

export interface ImportSource {
  readonly name: string;
  /** Throws a `MarcError` if the bytes cannot be had. */
  readonly open: () => AsyncIterable<Buffer>;
}

export interface ImportOptions {
  /** Told of each rejected record and each unreadable file, in a line that names the place. */
  readonly report: (line: string) => void;
  readonly onProgress?: (counts: ImportCounts) => void;
  /** Stops the import after the batch in hand. */
  readonly signal?: AbortSignal;
}

export interface ImportResult {
  readonly counts: ImportCounts;
  readonly unreadableFiles: number;
}

// Small enough to keep the writers' lock short and memory flat, large enough to make COPY pay.
const BATCH_RECORDS = 2000;
const BATCH_BYTES = 16 * 1024 * 1024;

export async function importSources(
  pool: Pool,
  sources: readonly ImportSource[],
  options: ImportOptions,
): Promise<ImportResult> {
  const counts = {
    read: 0,
    created: 0,
    updated: 0,
    unchanged: 0,
    deleted: 0,
    skipped: 0,
    rejected: 0,
  };
  let unreadableFiles = 0;
  for (const source of sources) {
    if (options.signal?.aborted) break;
    try {
      await loadAll(pool, batchesOf(source, counts, options), counts, options);
    } catch (error) {
      if (!(error instanceof MarcError)) throw error;
      options.report(`${source.name}: ${error.message}`);
      unreadableFiles++;
    }
  }
  await analyzeAfterLoad(pool, counts.created + counts.updated + counts.deleted);
  return { counts, unreadableFiles };
}

/** PostgreSQL writes one batch while the next is being read. */
async function loadAll(
  pool: Pool,
  batches: AsyncIterable<Incoming[]>,
  counts: ImportCounts,
  { onProgress }: ImportOptions,
): Promise<void> {
  let loading = Promise.resolve();
  try {
    for await (const batch of batches) {
      await loading;
      loading = loadBatch(pool, batch).then((outcomes) => {
        for (const outcome of outcomes) counts[outcome]++;
        onProgress?.(counts);
      });
      // A failure is thrown at the next await; until then it must not count as unhandled.
      loading.catch(() => {});
    }
  } finally {
    await loading;
  }
}

async function* batchesOf(
  source: ImportSource,
  counts: ImportCounts,
  { report, signal }: ImportOptions,
): AsyncGenerator<Incoming[]> {
  let batch: Incoming[] = [];
  let batchOffset = 0;
  try {
    for await (const reading of readRecords(source.open())) {
      if (signal?.aborted) break;
      counts.read++;
      if ("fault" in reading) {
        counts.rejected++;
        report(`${source.name}: ${describePosition(reading.position)}: ${reading.fault}`);
      } else if (formatOf(reading.record) === "AUTHORITY") {
        batch.push(toIncoming(reading.record));
      } else {
        counts.skipped++;
      }
      if (batch.length >= BATCH_RECORDS || reading.position.offset - batchOffset > BATCH_BYTES) {
        if (batch.length > 0) yield batch;
        batch = [];
        batchOffset = reading.position.offset;
      }
    }
  } catch (error) {
    // What was read before a file broke off is still good.
    if (batch.length > 0) yield batch;
    throw error;
  }
  if (batch.length > 0) yield batch;
}
