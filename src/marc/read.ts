import type { Format, Piece } from "./format.js";
import { iso2709 } from "./iso2709/read.js";
import { MarcError } from "./marc-error.js";
import { marcXml } from "./marcxml/read.js";
import type { MarcRecord } from "./record.js";

const FORMATS: readonly Format[] = [marcXml, iso2709];
const HEAD_BYTES = 128 * 1024;

export interface Position {
  /** Counted from 1, bad records included. */
  readonly record: number;
  readonly offset: number;
  readonly line?: number;
}

export type Reading = { readonly position: Position } & (
  | { readonly record: MarcRecord }
  | { readonly fault: string }
);

/**
 * Streams the records of a file, telling its format by content. A bad record is a reading with a
 * `fault`; a file that is not MARC at all is a thrown `MarcError`.
 */
export async function* readRecords(source: AsyncIterable<Buffer>): AsyncGenerator<Reading> {
  const [head, chunks] = await peek(source, HEAD_BYTES);
  if (head.length === 0) throw new MarcError("the file is empty");
  const format = FORMATS.find((candidate) => candidate.recognises(head));
  if (!format) throw new MarcError("this is not MARC: expected ISO 2709 or MARCXML");

  const splitter = format.createSplitter();
  let count = 0;
  for await (const chunk of chunks) {
    for (const piece of splitter.push(chunk)) yield read(format, piece, ++count);
  }
  for (const piece of splitter.end()) yield read(format, piece, ++count);
  if (count === 0) throw new MarcError("the file holds no MARC record");
}

export function describePosition({ record, offset, line }: Position): string {
  return `record ${record} (${line === undefined ? `byte ${offset}` : `line ${line}`})`;
}

function read(format: Format, { bytes, offset, line, fault }: Piece, record: number): Reading {
  const position = { record, offset, line };
  if (fault !== undefined) return { position, fault };
  try {
    return { position, record: format.decode(bytes) };
  } catch (error) {
    if (error instanceof MarcError) return { position, fault: error.message };
    throw error;
  }
}

/** The start of a stream, and the whole stream again. */
async function peek(
  source: AsyncIterable<Buffer>,
  length: number,
): Promise<[head: Buffer, whole: AsyncIterable<Buffer>]> {
  const iterator = source[Symbol.asyncIterator]();
  const seen: Buffer[] = [];
  for (let size = 0; size < length; ) {
    const next = await iterator.next();
    if (next.done) break;
    seen.push(next.value);
    size += next.value.length;
  }
  async function* replay(): AsyncGenerator<Buffer> {
    yield* seen;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [Buffer.concat(seen).subarray(0, length), replay()];
}
