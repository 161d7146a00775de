import { MAX_RECORD_BYTES, type Piece, type Splitter, TOO_LARGE } from "../format.js";

const LANDMARK = /<(?:!--|!\[CDATA\[|(\/?)(?:[\w.-]{1,64}:)?record(?=[\s/>]))/g;
const LONGEST_LANDMARK = 80;
const MARC_CONTENT = /<(?:[\w.-]+:)?(?:leader|controlfield|datafield)[\s/>]/;

/**
 * Cuts out each innermost `record` element. An XML parser gives up on the whole document at its
 * first fault; parsing record by record confines a fault to the record that has it.
 * Bytes are scanned as Latin-1, so that a position in the text is a position in the file.
 */
export class MarcXmlSplitter implements Splitter {
  #text = "";
  #offset = 0;
  #line = 1;
  #scanned = 0;
  /** Whether `#text` starts at the opening tag of a record. */
  #isInRecord = false;

  push(chunk: Buffer): Piece[] {
    this.#text += chunk.toString("latin1");
    const pieces = this.#scan();
    if (!this.#isInRecord) this.#drop(this.#scanned);
    if (this.#text.length > MAX_RECORD_BYTES) {
      pieces.push(this.#take(this.#text.length, TOO_LARGE));
    }
    return pieces;
  }

  end(): Piece[] {
    if (!this.#isInRecord && !MARC_CONTENT.test(this.#text)) return [];
    return [this.#take(this.#text.length, "the file ends in the middle of this record")];
  }

  #scan(): Piece[] {
    const pieces: Piece[] = [];
    for (;;) {
      LANDMARK.lastIndex = this.#scanned;
      const landmark = LANDMARK.exec(this.#text);
      if (!landmark) {
        this.#scanned = Math.max(this.#scanned, this.#text.length - LONGEST_LANDMARK);
        return pieces;
      }
      const [opening, slash] = landmark;
      const closing = slash !== undefined ? ">" : opening === "<!--" ? "-->" : "]]>";
      const closingAt = this.#text.indexOf(closing, landmark.index + opening.length);
      if (closingAt < 0) {
        this.#scanned = landmark.index;
        return pieces;
      }
      this.#scanned = closingAt + closing.length;
      if (slash === "") {
        this.#leaveRecord(landmark.index, pieces, "the record has no closing </record> tag");
        this.#isInRecord = true;
      } else if (slash === "/") {
        this.#leaveRecord(this.#scanned, pieces);
      }
    }
  }

  // A `record` without MARC content is the envelope that SRU and OAI-PMH put around one.
  #leaveRecord(end: number, pieces: Piece[], fault?: string): void {
    if (this.#isInRecord && MARC_CONTENT.test(this.#text.slice(0, end))) {
      pieces.push(this.#take(end, fault));
    } else {
      this.#drop(end);
    }
  }

  #take(length: number, fault?: string): Piece {
    const bytes = Buffer.from(this.#text.slice(0, length), "latin1");
    const piece = { bytes, offset: this.#offset, line: this.#line, fault };
    this.#drop(length);
    return piece;
  }

  #drop(length: number): void {
    for (let at = this.#text.indexOf("\n"); at >= 0 && at < length; ) {
      this.#line++;
      at = this.#text.indexOf("\n", at + 1);
    }
    this.#text = this.#text.slice(length);
    this.#offset += length;
    this.#scanned = Math.max(0, this.#scanned - length);
    this.#isInRecord = false;
  }
}
