import type { InputFormat } from "./decoding/format.js";
import {
  type Decoding,
  type Format,
  type Instance,
  MAX_RECORD_BYTES,
  type Piece,
  TOO_LARGE,
  type Withdrawal,
} from "./decoding/format.js";
import { describeOtherFile, describeUnknownFile } from "./decoding/other-files.js";
import { split } from "./decoding/split.js";
import { inItsDialect, UNANNOUNCED_UNIMARC } from "./decoding/unimarc.js";
import { unwrap } from "./decoding/unwrap.js";
import { UTF_8 } from "./encoding/charsets.js";
import { MarcError } from "./errors.js";
import { iso2709 } from "./iso2709/read.js";
import { marcJson } from "./json/read.js";
import { aleph } from "./lines/aleph.js";
import { mrk } from "./lines/mrk.js";
import { plainText } from "./lines/plain.js";
import { marcXml } from "./marcxml/read.js";
import type { MarcRecord } from "./record.js";

const FORMATS: readonly Format[] = [iso2709, marcXml, marcJson, mrk, aleph, plainText];

export interface Position {
  /** Counted from 1, bad records included. */
  readonly record: number;
  readonly offset: number;
  readonly line?: number;
  /** What a feed calls the record. */
  readonly identifier?: string;
}

export interface Rejection {
  readonly fault: string;
}

export type Reading = {
  readonly position: Position;
  /** The record as it came. A rejected one is ready to be appended to a file, or empty if it was too large to keep. */
  readonly bytes: Buffer;
} & (
  | {
      readonly record: MarcRecord;
      /** Decodes it anew. Holding on to this costs far less than holding on to the record. */
      readonly reread: () => MarcRecord;
    }
  | { readonly withdrawal: Withdrawal }
  | Rejection
);

export interface ReadOptions {
  /** As `encodingNamed` gives it. */
  readonly encoding?: string;
  /** Whether records that are not plainly MARC 21 are UNIMARC. Without it, UNIMARC is refused. */
  readonly unimarc?: boolean;
  /** Told of what was mended or assumed, in a record or in the file as a whole. */
  readonly warn?: (message: string, position?: Position, text?: string) => void;
  /** Whether lines of text with no leader, number or heading are a record, for one who will check it. */
  readonly acceptsFragments?: boolean;
  /** Up to this size, a record that is too large to read still comes with its bytes. */
  readonly maxRejectedBytes?: number;
  /** Told before the first record. `head` is the start of the file, as Latin-1. */
  readonly onFormat?: (format: InputFormat, head: string) => void;
  /** Stops the reading, even where a small packed file expands to a great deal. */
  readonly signal?: AbortSignal;
}

/**
 * Streams the records of a file, telling its format by content. A bad record is a reading with a
 * `fault`; a file that is not MARC at all, or breaks off, is a thrown `MarcError`.
 */
export async function* readRecords(
  source: AsyncIterable<Buffer>,
  options: ReadOptions = {},
): AsyncGenerator<Reading> {
  const { warn = () => {}, maxRejectedBytes: maxBytes = MAX_RECORD_BYTES } = options;
  const { head, chunks, wasUtf16 } = await unwrap(source, options.encoding);
  const encoding = wasUtf16 ? UTF_8 : options.encoding;
  const format = formatOf(head);
  options.onFormat?.(format.name, head);
  const splitter = format.createSplitter({ head, maxBytes, warn: (message) => warn(message) });
  const warnings = new Map<string, [message: string, instance: Instance | undefined]>();
  const decoding = {
    encoding,
    head,
    expectsUnimarc: options.unimarc === true,
    acceptsFragments: options.acceptsFragments === true,
    warn: (message: string, instance?: Instance) =>
      warnings.set(`${message} ${instance?.line}`, [message, instance]),
  };
  let count = 0;

  const read = (piece: Piece): Reading => {
    const position = { record: ++count, offset: piece.offset, line: piece.line };
    const reading: Reading =
      piece.bytes.length > maxBytes
        ? { position, fault: TOO_LARGE, bytes: Buffer.alloc(0) }
        : decode(format, piece, position, decoding);
    if (count === 1 && "fault" in reading && reading.fault === UNANNOUNCED_UNIMARC)
      throw new MarcError(reading.fault);
    if (warnings.size > 0) {
      for (const [message, instance] of "fault" in reading ? [] : warnings.values()) {
        const line = position.line && position.line + (instance?.line ?? 0);
        warn(message, { ...position, line }, instance?.text);
      }
      warnings.clear();
    }
    return reading;
  };
  for await (const pieces of split(chunks, splitter, options.signal))
    for (const piece of pieces) yield read(piece);
  if (count === 0) throw new MarcError("the file holds no MARC record");
}

export function describePosition({ record, offset, line, identifier }: Position): string {
  if (identifier !== undefined) return identifier;
  return `record ${record} (${line === undefined ? `byte ${offset}` : `line ${line}`})`;
}

function formatOf(head: string): Format {
  const cause = describeOtherFile(head);
  const format = cause ? undefined : FORMATS.find((candidate) => candidate.recognises(head));
  if (format) return format;
  throw new MarcError(cause ?? describeUnknownFile(head));
}

function decode(format: Format, piece: Piece, position: Position, decoding: Decoding): Reading {
  const { bytes } = piece;
  try {
    if (bytes.length > MAX_RECORD_BYTES) throw new MarcError(TOO_LARGE);
    if (piece.fault !== undefined) throw new MarcError(piece.fault);
    const decoded = format.decode(bytes, decoding);
    return "leader" in decoded
      ? {
          position,
          bytes,
          record: inItsDialect(decoded, decoding),
          reread: rereader(format, bytes, decoding),
        }
      : { position, bytes, withdrawal: decoded };
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    return {
      position,
      fault: error.message,
      bytes: Buffer.concat([bytes, Buffer.from(format.separator)]),
    };
  }
}

function rereader(format: Format, bytes: Buffer, decoding: Decoding): () => MarcRecord {
  return () =>
    inItsDialect(format.decode(bytes, { ...decoding, warn() {} }) as MarcRecord, decoding);
}
