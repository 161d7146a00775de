import type { MarcRecord } from "./record.js";

/** The bytes of what should be one record, and where they start in the file. */
export interface Piece {
  readonly bytes: Buffer;
  readonly offset: number;
  /** Only in formats that people open in a text editor. */
  readonly line?: number;
  /** Set when splitting alone shows that the piece is no whole record. */
  readonly fault?: string;
}

/** Cuts a stream into pieces without decoding them, so that one bad record spoils no other. */
export interface Splitter {
  push(chunk: Buffer): Piece[];
  end(): Piece[];
}

export interface Format {
  /** Whether a file that starts with these bytes is in this format. */
  recognises(head: Buffer): boolean;
  createSplitter(): Splitter;
  /** Throws a `MarcError` for a piece that cannot be read. */
  decode(bytes: Buffer): MarcRecord;
}

/** Forty times what ISO 2709 can hold. It bounds the memory that a damaged file can take. */
export const MAX_RECORD_BYTES = 4 * 1024 * 1024;

export const TOO_LARGE = `the record is larger than the limit of ${MAX_RECORD_BYTES / 2 ** 20} MiB`;
