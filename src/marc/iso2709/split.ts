import { MAX_RECORD_BYTES, type Piece, type Splitter, TOO_LARGE } from "../format.js";
import { RECORD_TERMINATOR } from "./structure.js";

/** Splits at record terminators. Stated lengths are too often wrong to be followed. */
export class Iso2709Splitter implements Splitter {
  #pending: Buffer = Buffer.alloc(0);
  #offset = 0;
  #isSkipping = false;

  push(chunk: Buffer): Piece[] {
    const pieces: Piece[] = [];
    this.#pending = Buffer.concat([this.#pending, chunk]);
    for (;;) {
      const end = this.#pending.indexOf(RECORD_TERMINATOR);
      if (end < 0) break;
      const piece = this.#take(end + 1);
      if (!this.#isSkipping) pieces.push(piece);
      this.#isSkipping = false;
    }
    if (this.#pending.length > MAX_RECORD_BYTES) {
      const piece = this.#take(this.#pending.length);
      if (!this.#isSkipping) pieces.push({ ...piece, fault: TOO_LARGE });
      this.#isSkipping = true;
    }
    return pieces;
  }

  end(): Piece[] {
    const piece = this.#take(this.#pending.length);
    if (this.#isSkipping || piece.bytes.length === 0) return [];
    return [{ ...piece, fault: "the file ends in the middle of this record" }];
  }

  #take(length: number): Piece {
    let start = 0;
    while (start < length && isPadding(this.#pending[start])) start++;
    const piece = { bytes: this.#pending.subarray(start, length), offset: this.#offset + start };
    this.#pending = this.#pending.subarray(length);
    this.#offset += length;
    return piece;
  }
}

function isPadding(byte: number | undefined): boolean {
  return byte === 0x0a || byte === 0x0d || byte === 0x00 || byte === 0x1a;
}
