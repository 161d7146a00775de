import type { Piece, Splitter, Warn } from "../decoding/format.js";
import { hasStatedLength, RECORD_TERMINATOR } from "./structure.js";

const LEADER_AND_ENTRY = /\d{5}[a-z][a-z].{3}22\d{5}.{3}45[0 ]{2}\w{3}\d{9}/gs;

/** Splits at record terminators. Stated lengths are too often wrong to be followed. */
export class Iso2709Splitter implements Splitter {
  #pending: Buffer = Buffer.alloc(0);
  #offset = 0;
  #isSkipping = false;
  #hasWarned = false;
  readonly #warn: Warn;
  readonly #maxBytes: number;

  constructor(warn: Warn, maxBytes: number) {
    this.#maxBytes = maxBytes;
    this.#warn = warn;
  }

  push(chunk: Buffer): Piece[] {
    const pieces: Piece[] = [];
    this.#pending = Buffer.concat([this.#pending, chunk]);
    for (;;) {
      const end = this.#pending.indexOf(RECORD_TERMINATOR);
      if (end < 0) break;
      const piece = this.#take(end + 1);
      if (!this.#isSkipping && piece.bytes.length > 1) separate(piece, pieces);
      this.#isSkipping = false;
    }
    if (this.#pending.length > this.#maxBytes) {
      const piece = this.#take(this.#pending.length);
      if (!this.#isSkipping && piece.bytes.length > 0) pieces.push(piece);
      this.#isSkipping ||= piece.bytes.length > 0;
    }
    return pieces;
  }

  end(): Piece[] {
    const pieces: Piece[] = [];
    if (!this.#isSkipping && !this.#pending.every(isPadding))
      separate(this.#take(this.#pending.length), pieces);
    return pieces;
  }

  #take(length: number): Piece {
    const blanksAreLength =
      isPadding(this.#pending[0]) &&
      /^[\r\n]* {5}[a-z]{2}/.test(this.#pending.toString("latin1", 0, 9));
    let start = 0;
    while (
      start < length &&
      isPadding(this.#pending[start]) &&
      !(blanksAreLength && this.#pending[start] === 0x20)
    )
      start++;
    if (start > 0 && !this.#hasWarned) {
      this.#warn("there are line breaks or padding between records; passed over them");
      this.#hasWarned = true;
    }
    const piece = { bytes: this.#pending.subarray(start, length), offset: this.#offset + start };
    this.#pending = this.#pending.subarray(length);
    this.#offset += length;
    return piece;
  }
}

// A record that lost its end must not take the next one with it.
function separate({ bytes, offset }: Piece, pieces: Piece[]): void {
  let start = 0;
  if (!hasStatedLength(bytes)) {
    for (const { index } of bytes.toString("latin1").matchAll(LEADER_AND_ENTRY)) {
      if (index > start)
        pieces.push({ bytes: bytes.subarray(start, index), offset: offset + start });
      start = index;
    }
  }
  pieces.push({ bytes: bytes.subarray(start), offset: offset + start });
}

/** Line ends, blanks, NULs, the end-of-file mark of DOS, and the bytes of a byte-order mark. */
function isPadding(byte: number | undefined): boolean {
  return "\n\r\t \0\x1a\xef\xbb\xbf".includes(String.fromCharCode(byte ?? 0x30));
}
