import { MAX_RECORD_BYTES, type Piece, type Splitter, TOO_LARGE } from "../decoding/format.js";
import { TextWindow } from "../decoding/text-window.js";

/** CR CR LF is what a second conversion to Windows line ends leaves. */
export const LINE_END = /\r{0,2}\n|\r/;

/** Is shown every line in turn, and says whether it starts a record. A blank line ends one anyway. */
export type RecordBoundary = (line: string, isFirst: boolean) => boolean;

/** For the formats that have one field on each line. */
export class LineSplitter implements Splitter {
  readonly #window = new TextWindow();
  readonly #lineEnd = new RegExp(LINE_END, "g");
  #isSkipping = false;
  readonly #startsRecord: RecordBoundary;

  constructor(startsRecord: RecordBoundary) {
    this.#startsRecord = startsRecord;
  }

  push(chunk: Buffer): Piece[] {
    const window = this.#window;
    const pieces: Piece[] = [];
    window.append(chunk);
    // A line end at the very end may yet be continued by the next chunk.
    this.#scan(2, pieces);
    if (window.text.length > MAX_RECORD_BYTES) {
      const piece = window.take(window.text.length, TOO_LARGE);
      if (!this.#isSkipping) pieces.push(piece);
      this.#isSkipping = true;
    }
    return pieces;
  }

  end(): Piece[] {
    const window = this.#window;
    const pieces: Piece[] = [];
    this.#scan(0, pieces);
    this.#takeLine(window.text.length, window.text.length, pieces);
    this.#finish(window.text.length, pieces);
    return pieces;
  }

  #scan(tailLength: number, pieces: Piece[]): void {
    const window = this.#window;
    for (;;) {
      this.#lineEnd.lastIndex = window.scanned;
      const end = this.#lineEnd.exec(window.text);
      if (!end || end.index >= window.text.length - tailLength) return;
      this.#takeLine(end.index, this.#lineEnd.lastIndex, pieces);
    }
  }

  #takeLine(end: number, next: number, pieces: Piece[]): void {
    const window = this.#window;
    const start = window.scanned;
    const line = window.text.slice(start, end).replace(/^\xef\xbb\xbf/, "");
    window.scanned = next;
    if (/^[ \t\x1a]*$/.test(line)) {
      this.#finish(start, pieces);
      window.drop(window.scanned);
    } else if (this.#startsRecord(line, start === 0 && !this.#isSkipping)) {
      this.#finish(start, pieces);
    }
  }

  #finish(end: number, pieces: Piece[]): void {
    const piece = this.#window.take(end);
    if (end > 0 && !this.#isSkipping) pieces.push(piece);
    this.#isSkipping = false;
  }
}
