import { isUtf8 } from "node:buffer";
import type { Decoding } from "../decoding/format.js";
import { decodeText, ISO_5426, MARC_8, unclearEncoding } from "../encoding/charsets.js";
import { hasMarc8Spelling, isClearlyMarc8 } from "../encoding/evidence.js";
import { decodeIso5426 } from "../encoding/iso5426.js";
import { decodeMarc8, hasMarc8Escape } from "../encoding/marc8.js";
import { encodingOfUnimarc } from "../encoding/record-encoding.js";
import { MarcError, quote } from "../errors.js";
import { type FieldText, gatherFields } from "./gather.js";
import { LINE_END, type Notation } from "./notation.js";

export interface Lines {
  readonly lines: FieldText[];
  /** To be applied to each value once it is cut out, since these encodings can have `$` inside a character. */
  readonly convert: (value: string, tag: string) => string;
  readonly isMarc8: boolean;
}

const BY_VALUE = new Map<string | undefined, Lines["convert"]>([
  [MARC_8, decodeMarc8],
  [ISO_5426, decodeIso5426],
]);

/** The fields of a piece, each as one line. Such files are Unicode or a Windows code page, and now and then MARC-8. */
export function linesOf(bytes: Buffer, notation: Notation, decoding: Decoding): Lines {
  const encoding = decoding.expectsUnimarc ? encodingOfUnimarc(bytes, decoding) : decoding.encoding;
  if (!encoding && (!isUtf8(bytes) || bytes.includes(0x1b))) {
    const latin1 = bytes.toString("latin1");
    const isSpeltAsMarc8 = !isUtf8(bytes) && isClearlyMarc8(latin1) && hasMarc8Spelling(latin1);
    if (hasMarc8Escape(latin1) || isSpeltAsMarc8) throw unclearEncoding(latin1);
  }
  const convert = BY_VALUE.get(encoding);
  const text = convert ? bytes.toString("latin1") : decodeText(bytes, decoding);
  const lines = gatherFields(text.split(LINE_END), notation, decoding.warn);
  if (!decoding.acceptsFragments) refuseFragment(lines);
  return { lines, isMarc8: encoding === MARC_8, convert: convert ?? ((value) => value) };
}

function refuseFragment(lines: readonly FieldText[]): void {
  if (lines.some(({ tag }) => /^(?:LDR|00[14]|1\d\d|200|245)$/.test(tag))) return;
  throw new MarcError(
    `the lines from ${quote(lines[0]?.text ?? "")} have no leader, number, heading or title, so they are only part of a record`,
  );
}

export function notAField(line: string, example: string): MarcError {
  return new MarcError(`the line ${quote(line)} is not a field such as ${example}`);
}
