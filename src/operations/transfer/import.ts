import { basename } from "node:path";
import type { Pool } from "pg";
import type { Withdrawal } from "../../marc/decoding/format.js";
import type { Position } from "../../marc/read.js";
import type { MarcRecord } from "../../marc/record.js";
import { analyzeAfterLoad } from "../../store/write/analyze.js";
import { restoreIndexes } from "../../store/write/bulk-load.js";
import {
  createDryLoader,
  createLoader,
  type Loader,
  type Outcome,
} from "../../store/write/load-batch.js";
import { asDeletion, findWithdrawn } from "../../store/write/withdraw.js";
import { Batcher } from "./batcher.js";
import { describeLocation, readSource, type Source, type SourceOptions } from "./source.js";

/** The other counts add up to `read`. */
export type ImportCounts = Record<"read" | Outcome | "rejected", number>;

export interface ImportOptions extends SourceOptions {
  readonly dryRun?: boolean;
  readonly overwriteEdits?: boolean;
  /** Given each rejected record as it came. */
  readonly onRejected?: (bytes: Buffer) => void;
  readonly onProgress?: (counts: ImportCounts) => void;
  /** Stops the import after the batch in hand. */
  readonly signal?: AbortSignal;
}

export interface ImportResult {
  readonly counts: ImportCounts;
  readonly unreadableFiles: number;
}

export function importSources(
  pool: Pool,
  sources: readonly Source[],
  options: ImportOptions,
): Promise<ImportResult> {
  return new Import(pool, options).run(sources);
}

class Import {
  readonly #counts = {
    read: 0,
    created: 0,
    updated: 0,
    unchanged: 0,
    deleted: 0,
    skipped: 0,
    rejected: 0,
  };
  #unreadableFiles = 0;
  readonly #pool: Pool;
  readonly #options: ImportOptions;
  readonly #loader: Loader;
  readonly #batcher: Batcher;

  constructor(pool: Pool, options: ImportOptions) {
    this.#pool = pool;
    this.#options = options;
    this.#loader = (options.dryRun ? createDryLoader : createLoader)(pool, {
      overwriteEdits: options.overwriteEdits,
      onEdited: ({ fileName, controlNumber }) =>
        options.report(
          `${fileName}: ${controlNumber} was edited here, and is kept; --overwrite-edits replaces it`,
        ),
    });
    this.#batcher = new Batcher(this.#loader.load, (outcomes) => {
      for (const outcome of outcomes) this.#counts[outcome]++;
      options.onProgress?.(this.#counts);
    });
  }

  async run(sources: readonly Source[]): Promise<ImportResult> {
    const counts = this.#counts;
    for (const source of sources) {
      if (!this.#options.signal?.aborted) await this.#importSource(source);
    }
    await this.#settle();
    if (!this.#options.dryRun)
      await analyzeAfterLoad(this.#pool, counts.created + counts.updated + counts.deleted);
    return { counts, unreadableFiles: this.#unreadableFiles };
  }

  async #importSource(source: Source): Promise<void> {
    const withdrawals: [Withdrawal, Position][] = [];
    let lastRecord: MarcRecord | undefined;
    let lastOffset = 0;
    const fileName = basename(source.name);
    for await (const reading of readSource(source, this.#options, () => this.#unreadableFiles++)) {
      if (this.#options.signal?.aborted) break;
      const { position } = reading;
      this.#counts.read++;
      if ("fault" in reading) {
        this.#reject(describeLocation(source, position), reading.fault);
        this.#options.onRejected?.(reading.bytes);
      } else if ("withdrawal" in reading) {
        withdrawals.push([reading.withdrawal, position]);
      } else {
        lastRecord = reading.record;
        const incoming = this.#loader.receive(lastRecord, fileName, reading.reread);
        const wait = this.#batcher.add(incoming, position.offset - lastOffset);
        if (wait) await wait;
      }
      lastOffset = position.offset;
    }
    if (withdrawals.length > 0) await this.#settle();
    for (const [withdrawal, position] of withdrawals) {
      await this.#withdraw(withdrawal, lastRecord, source, position);
    }
  }

  async #settle(): Promise<void> {
    await this.#batcher.flush();
    await restoreIndexes(this.#pool);
  }

  async #withdraw(
    withdrawal: Withdrawal,
    neighbour: MarcRecord | undefined,
    source: Source,
    position: Position,
  ): Promise<void> {
    const [held, another] = await findWithdrawn(this.#pool, withdrawal, neighbour);
    const deletion = held && asDeletion(held, withdrawal);
    if (another)
      this.#reject(
        describeLocation(source, position),
        `several records have the deleted number ${withdrawal.controlNumber}`,
      );
    else if (deletion)
      await this.#batcher.add(
        this.#loader.receive(deletion, basename(source.name), () => deletion),
        0,
      );
    else this.#counts.skipped++;
  }

  #reject(where: string, cause: string): void {
    this.#counts.rejected++;
    this.#options.report(`${where}: ${cause}`);
  }
}
