import type { InputFormat } from "../../marc/decoding/format.js";
import { UNANNOUNCED_UNIMARC } from "../../marc/decoding/unimarc.js";
import { MarcError } from "../../marc/errors.js";
import type { Position, Reading } from "../../marc/read.js";
import { describePosition } from "../../marc/read.js";
import type { MarcRecord } from "../../marc/record.js";
import type { Original } from "../../marc/rewrite.js";
import { isInUtf8, Rewriter } from "../../marc/rewrite.js";
import type { OutputFormat } from "../../marc/write.js";
import { formatOf } from "../../rules/fields/field-context.js";
import type { NumberOptions } from "../../rules/linking/numbers.js";
import type { Session } from "../session/session.js";
import type { Source, SourceOptions } from "../transfer/source.js";
import { describeLocation, readSource } from "../transfer/source.js";
import type { LinkEntry, LinkedRecord, LinkOutcome } from "./link-records.js";
import { Linker } from "./link-records.js";

/** A line of the report. */
export interface ReportEntry extends Omit<LinkEntry, "outcome"> {
  readonly outcome: LinkOutcome | "UNREADABLE" | "UNWRITABLE";
  readonly file: string;
  readonly position: Position;
  readonly record?: MarcRecord;
  readonly cause?: string;
}

export interface LinkOptions extends SourceOptions, NumberOptions {
  /** The format of the output, given that of the first file. Undefined for the same. */
  readonly formatFor: (first: InputFormat) => OutputFormat | undefined;
  readonly changedOnly?: boolean;
  readonly write: (bytes: Buffer) => void;
  /** Given, as it came, a record that has no place in the output. */
  readonly setAside: (bytes: Buffer) => void;
  readonly onEntry: (entry: ReportEntry) => void;
  readonly onProgress?: (records: number) => void;
  readonly signal?: AbortSignal;
}

export interface LinkCounts {
  read: number;
  changed: number;
  readonly outcomes: Partial<Record<ReportEntry["outcome"], number>>;
}

/** A record must be in memory to be passed through. */
const MAX_PASSED_MEBIBYTES = 64;
const PORTION_RECORDS = 500;
const PORTION_BYTES = 4 * 1024 * 1024;

/** Throws a `MarcError` if a file cannot be read to its end, because the output would lack records. */
export async function linkSources(
  session: Session,
  sources: readonly Source[],
  options: LinkOptions,
): Promise<LinkCounts> {
  const run = new LinkRun(session, options);
  for (const source of sources) await run.link(source);
  return run.end();
}

class LinkRun {
  readonly #counts: LinkCounts = { read: 0, changed: 0, outcomes: {} };
  readonly #linker: Linker;
  readonly #options: LinkOptions;
  #rewriter: Rewriter | undefined;
  #format: InputFormat = "ISO2709";
  #converted = 0;
  #bareNumbers = 0;

  constructor(session: Session, options: LinkOptions) {
    this.#linker = new Linker(session, options);
    this.#options = options;
  }

  async link(source: Source): Promise<void> {
    const { signal } = this.#options;
    const reading = {
      ...this.#options,
      maxRejectedBytes: MAX_PASSED_MEBIBYTES * 2 ** 20,
      onFormat: (format: InputFormat, head: string) => this.#startFile(source, format, head),
    };
    const fail = ({ message }: MarcError): never => {
      signal?.throwIfAborted();
      const cause =
        message === UNANNOUNCED_UNIMARC ? "this is UNIMARC, and only MARC 21 is linked" : message;
      throw new MarcError(`${source.name}: ${cause}. Nothing was written.`);
    };
    let portion: Reading[] = [];
    let bytes = 0;
    let hasWorks = false;
    for await (const one of readSource(source, reading, fail)) {
      signal?.throwIfAborted();
      if (one.bytes.length === 0)
        fail(
          new MarcError(
            `${describePosition(one.position)}: the record is larger than ${MAX_PASSED_MEBIBYTES} MiB`,
          ),
        );
      hasWorks ||= "record" in one && formatOf(one.record) === "BIBLIOGRAPHIC";
      bytes += one.bytes.length;
      if (portion.push(one) < PORTION_RECORDS && bytes < PORTION_BYTES) continue;
      await this.#linkPortion(source, portion);
      [portion, bytes] = [[], 0];
    }
    await this.#linkPortion(source, portion);
    if (!hasWorks)
      this.#options.report(
        `${source.name}: warning: it has no bibliographic record, so nothing in it was linked`,
      );
  }

  end(): LinkCounts {
    const { write, report } = this.#options;
    if (this.#rewriter) write(this.#rewriter.closing);
    if (this.#converted > 0)
      report(
        `warning: ${this.#converted} of the records were in another encoding, and are now in UTF-8`,
      );
    if (this.#bareNumbers > 0)
      report(
        `warning: ${this.#bareNumbers} of the new $0s have a number alone, because their authority records have no 003; import those with --source CODE to say whose numbers they are`,
      );
    return this.#counts;
  }

  #startFile(source: Source, format: InputFormat, head: string): void {
    this.#format = format;
    if (this.#rewriter) return;
    const { formatFor, write, report } = this.#options;
    const asked = formatFor(format);
    if (format === "TEXT" && !asked)
      report(
        `${source.name}: warning: field text has no one layout, so the output is MarcEdit text`,
      );
    this.#rewriter = new Rewriter(asked ?? (format === "TEXT" ? "MRK" : format), head);
    write(this.#rewriter.opening);
  }

  async #linkPortion(source: Source, portion: readonly Reading[]): Promise<void> {
    const records = portion.flatMap((reading) => ("record" in reading ? reading.record : []));
    const linked = (await this.#linker.link(records)).values();
    const written = portion.flatMap((reading) =>
      "record" in reading
        ? this.#rewrite(source, reading, linked.next().value as LinkedRecord)
        : this.#passThrough(source, reading),
    );
    this.#options.write(Buffer.concat(written));
    this.#counts.read += portion.length;
    this.#options.onProgress?.(this.#counts.read);
  }

  #rewrite(
    source: Source,
    { record, bytes, position }: Extract<Reading, { record: unknown }>,
    linked: LinkedRecord,
  ): Buffer[] {
    const original = { format: this.#format, bytes, record };
    const origin = { file: source.name, position, record };
    const isChanged = linked.record !== record;
    const isWanted = isChanged || !this.#options.changedOnly;
    const written = isWanted ? this.#tryToWrite(original, linked.record) : undefined;
    if (written instanceof MarcError) {
      const { output, fate } = this.#withoutChanges(original);
      this.#complain(source, {
        ...origin,
        outcome: "UNWRITABLE",
        cause: `${written.message}; ${fate}`,
      });
      return output;
    }
    if (isChanged) this.#counts.changed++;
    if (written && !isInUtf8(original)) this.#converted++;
    for (const entry of linked.entries) this.#enter({ ...origin, ...entry });
    return written ? [written] : [];
  }

  #withoutChanges(original: Original): { output: Buffer[]; fate: string } {
    if (this.#options.changedOnly) return { output: [], fate: "left it out" };
    const unchanged = this.#tryToWrite(original, original.record);
    if (!(unchanged instanceof MarcError))
      return { output: [unchanged], fate: "left it as it was" };
    this.#options.setAside(original.bytes);
    return { output: [], fate: "set it aside" };
  }

  #tryToWrite(original: Original, record: MarcRecord): Buffer | MarcError {
    try {
      return (this.#rewriter as Rewriter).write(original, record);
    } catch (error) {
      if (error instanceof MarcError) return error;
      throw error;
    }
  }

  #passThrough(source: Source, reading: Reading): Buffer[] {
    const { position, bytes } = reading;
    const { changedOnly, setAside } = this.#options;
    const placed =
      "fault" in reading && !changedOnly
        ? this.#rewriter?.passThrough(this.#format, bytes)
        : undefined;
    if (!placed && !changedOnly) setAside(bytes);
    const fault = "fault" in reading ? reading.fault : "this is the header of a deleted record";
    const cause = `${fault}; ${placed ? "passed it through" : changedOnly ? "left it out" : "set it aside"}`;
    this.#complain(source, { file: source.name, position, outcome: "UNREADABLE", cause });
    return placed ? [placed] : [];
  }

  #complain(source: Source, entry: Omit<ReportEntry, "candidates">): void {
    this.#options.report(`${describeLocation(source, entry.position)}: ${entry.cause}`);
    this.#enter({ ...entry, candidates: [] });
  }

  #enter(entry: ReportEntry): void {
    const { outcomes } = this.#counts;
    outcomes[entry.outcome] = (outcomes[entry.outcome] ?? 0) + 1;
    if (gainedBareNumber(entry)) this.#bareNumbers++;
    if (entry.outcome !== "IN_ORDER") this.#options.onEntry(entry);
  }
}

function gainedBareNumber({ before, after, candidates: [authority] }: ReportEntry): boolean {
  const last = after?.subfields.at(-1);
  return (
    last?.code === "0" &&
    last.value === authority?.controlNumber &&
    !before?.subfields.includes(last)
  );
}
