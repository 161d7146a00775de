import { CUT_OFF, type Piece, type Splitter, TOO_LARGE } from "../decoding/format.js";
import { TextWindow } from "../decoding/text-window.js";
import { MarcError } from "../errors.js";

const MAX_DEPTH = 32;

/** A whole string (or one that a line end breaks off), or a bracket. */
const TOKEN = /"(?:[^"\\\r\n]+|\\[^\r\n]?)*(?:["\r\n]|$)|[{}[\]]/g;
const RECORD_START = /\{\s*"(?:leader|fields)"\s*:/y;
const LOOKAHEAD = 256;

/**
 * Cuts out the objects of an array, of JSON lines, or of a lone object. The start of a record is
 * known by its first key, so an unclosed record, or a wrapper around all of them, swallows none.
 */
export class JsonSplitter implements Splitter {
  readonly #window = new TextWindow();
  /** How many brackets of the piece in hand are open. At 0 there is no such piece. */
  #depth = 0;
  /** Whether objects that do not start as records are to be passed over. */
  #isSkipping = false;
  #openArrays = 0;
  readonly #maxBytes: number;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  push(chunk: Buffer): Piece[] {
    const window = this.#window;
    window.append(chunk);
    const pieces = this.#scan(false);
    if (this.#depth === 0) window.drop(window.scanned);
    if (window.text.length > this.#maxBytes) this.#giveUp(window.text.length, TOO_LARGE, pieces);
    return pieces;
  }

  *end(): Iterable<Piece> {
    const pieces = this.#scan(true);
    const isInRecord = this.#depth > 0;
    if (isInRecord) this.#giveUp(this.#window.text.length, CUT_OFF, pieces);
    yield* pieces;
    if (!isInRecord && this.#openArrays > 0 && !this.#isSkipping)
      throw new MarcError("the file ends before its closing ], so records may be missing");
  }

  #scan(isAtEnd: boolean): Piece[] {
    const window = this.#window;
    const pieces: Piece[] = [];
    for (;;) {
      TOKEN.lastIndex = window.scanned;
      const token = TOKEN.exec(window.text);
      if (!token) window.scanned = window.text.length;
      if (!token || (!isAtEnd && TOKEN.lastIndex + LOOKAHEAD > window.text.length)) return pieces;
      window.scanned = TOKEN.lastIndex;
      if (token[0] === "{") this.#openObject(token.index, pieces);
      else if (token[0].length === 1 && token[0] !== '"') this.#count(token[0], pieces);
      if (this.#depth > MAX_DEPTH) {
        this.#giveUp(
          window.scanned,
          `the JSON is nested deeper than the limit of ${MAX_DEPTH} levels`,
          pieces,
        );
      }
    }
  }

  #openObject(at: number, pieces: Piece[]): void {
    const window = this.#window;
    RECORD_START.lastIndex = at;
    const startsRecord = RECORD_START.test(window.text);
    if (this.#depth > 0 && !startsRecord) {
      this.#depth++;
    } else if (startsRecord || !this.#isSkipping) {
      const isUnclosed = this.#depth > 0 && /"(?:leader|fields)"/.test(window.text.slice(0, at));
      this.#isSkipping ||= this.#depth > 0;
      if (isUnclosed) pieces.push(window.take(at, "the record's braces are never closed"));
      else window.drop(at);
      this.#depth = 1;
    }
  }

  #count(bracket: string, pieces: Piece[]): void {
    const step = bracket === "[" ? 1 : -1;
    if (this.#depth === 0) {
      if (bracket !== "}") this.#openArrays += step;
      return;
    }
    this.#depth += step;
    if (this.#depth === 0) pieces.push(this.#window.take(this.#window.scanned));
  }

  #giveUp(end: number, fault: string, pieces: Piece[]): void {
    if (this.#depth > 0) pieces.push(this.#window.take(end, fault));
    else this.#window.drop(end);
    this.#depth = 0;
    this.#isSkipping = true;
  }
}
