import { type Piece, type Splitter, TOO_LARGE } from "../decoding/format.js";
import { TextWindow } from "../decoding/text-window.js";
import type { RecordBoundary } from "./boundary.js";
import { isBlank, LINE_END } from "./notation.js";

/** Enough of a line to tell what it is. */
const LOOKED_AT = 2000;

/** For the formats that have one field on each line. */
export class LineSplitter implements Splitter {
  readonly #window = new TextWindow();
  readonly #lineEnd = new RegExp(LINE_END, "g");
  /** The lines in the window that are not blank, with their line ends. */
  #lines: { start: number; end: number }[] = [];
  #blanks = 0;
  #isSkipping = false;
  readonly #boundary: RecordBoundary;
  readonly #maxBytes: number;

  constructor(boundary: RecordBoundary, maxBytes: number) {
    this.#maxBytes = maxBytes;
    this.#boundary = boundary;
  }

  push(chunk: Buffer): Piece[] {
    const window = this.#window;
    const pieces: Piece[] = [];
    window.append(chunk);
    // A line end at the very end may yet be continued by the next chunk.
    this.#scan(2, pieces);
    if (window.text.length > this.#maxBytes) {
      const piece = window.take(window.text.length, TOO_LARGE);
      if (!this.#isSkipping) pieces.push(piece);
      this.#isSkipping = true;
      this.#lines = [];
    }
    return pieces;
  }

  end(): Piece[] {
    const window = this.#window;
    const pieces: Piece[] = [];
    this.#scan(0, pieces);
    this.#takeLine(window.text.length, window.text.length, pieces);
    this.#finish(0, pieces);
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
    const line = asText(window.text.slice(start, Math.min(end, start + LOOKED_AT)));
    window.scanned = next;
    if (isBlank(line)) {
      this.#blanks++;
      if (this.#lines.length === 0) window.drop(next);
      return;
    }
    this.#lines.push({ start, end: next });
    const linesOfNext = this.#boundary(line, this.#blanks);
    this.#blanks = 0;
    if (linesOfNext > 0) this.#finish(linesOfNext, pieces);
  }

  #finish(linesOfNext: number, pieces: Piece[]): void {
    const window = this.#window;
    const kept = this.#lines.splice(Math.max(0, this.#lines.length - linesOfNext));
    const end = this.#lines.at(-1)?.end ?? 0;
    const next = kept[0]?.start ?? end;
    const piece = window.take(end);
    if (end > 0 && !this.#isSkipping) pieces.push(piece);
    window.drop(next - end);
    this.#lines = kept.map((line) => ({ start: line.start - next, end: line.end - next }));
    this.#isSkipping = false;
  }
}

// The encoding is judged later, record by record. Here only delimiters and spaces matter.
function asText(latin1: string): string {
  if (!/[\x80-\xff]/.test(latin1)) return latin1;
  const text = Buffer.from(latin1, "latin1").toString();
  return text.slice(0, -1).includes("\ufffd") ? latin1.replaceAll("\x87", "‡") : text;
}
