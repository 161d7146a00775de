import type { MarcRecord } from "../record.js";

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
  /** Throws a `MarcError` if the file breaks off between two records. */
  end(): Iterable<Piece>;
}

/** What sets one case of some damage apart from the others. */
export interface Instance {
  readonly text: string;
  /** Counted from 0, within the piece. */
  readonly line?: number;
}

/** Says what was mended or assumed. The same damage gets the same words, so it can be counted. */
export type Warn = (message: string, instance?: Instance) => void;

export interface Decoding {
  /** The encoding that the user named. It overrides all evidence. */
  readonly encoding: string | undefined;
  /** The first bytes of the file, as Latin-1. */
  readonly head: string;
  readonly expectsUnimarc: boolean;
  readonly acceptsFragments: boolean;
  readonly warn: Warn;
}

/** An OAI-PMH header that withdraws a record and has no MARC of its own. */
export interface Withdrawal {
  readonly controlNumber: string;
  /** In the form of an 005. */
  readonly stamp: string | undefined;
  /** Whose number it is, in lower case, where a harvest has shown that. */
  readonly agency?: string;
}

export type InputFormat = "ISO2709" | "MARCXML" | "JSON" | "MRK" | "ALEPH" | "TEXT";

export interface Format {
  readonly name: InputFormat;
  /** Whether a file that starts with these bytes, read as Latin-1, is in this format. */
  recognises(head: string): boolean;
  /** Of a piece that is longer than `maxBytes`, the splitter gives only the start. */
  createSplitter(file: { head: string; warn: Warn; maxBytes: number }): Splitter;
  /** Throws a `MarcError` for a piece that cannot be read. */
  decode(bytes: Buffer, decoding: Decoding): MarcRecord | Withdrawal;
  /** What goes after each piece in a file of pieces. */
  readonly separator: string;
}

/** Forty times what ISO 2709 can hold. It bounds the memory that a damaged file can take. */
export const MAX_RECORD_BYTES = 4 * 1024 * 1024;

export const TOO_LARGE = `the record is larger than the limit of ${MAX_RECORD_BYTES / 2 ** 20} MiB`;
export const CUT_OFF = "the file ends in the middle of this record";

export const INTERRUPTED = "interrupted before its end";
