import { isUtf8 } from "node:buffer";
import type { Decoding } from "../decoding/format.js";
import { decodeText, MARC_8, unclearEncoding } from "../encoding/charsets.js";
import { isClearlyMarc8 } from "../encoding/evidence.js";
import { decodeMarc8, hasMarc8Escape } from "../encoding/marc8.js";
import { MarcError, quote } from "../errors.js";
import { LINE_END } from "./split.js";

export interface Lines {
  readonly lines: string[];
  /** To be applied to each value once it is cut out, since MARC-8 can have `$` inside a character. */
  readonly convert: (value: string, tag: string) => string;
  readonly isMarc8: boolean;
}

/** The lines of a piece. Such files are Unicode or a Windows code page, and now and then MARC-8. */
export function linesOf(bytes: Buffer, decoding: Decoding): Lines {
  const isMarc8 = decoding.encoding === MARC_8;
  if (!decoding.encoding && (!isUtf8(bytes) || bytes.includes(0x1b))) {
    const latin1 = bytes.toString("latin1");
    const mayBeMarc8 = hasMarc8Escape(latin1) || (!isUtf8(bytes) && isClearlyMarc8(latin1));
    if (mayBeMarc8) throw unclearEncoding(latin1);
  }
  const text = isMarc8 ? bytes.toString("latin1") : decodeText(bytes, decoding);
  const lines = text.replace(/^\ufeff/, "").split(LINE_END);
  if (lines.at(-1) === "") lines.pop();
  return { lines, isMarc8, convert: isMarc8 ? decodeMarc8 : (value) => value };
}

export function notAField(line: string, example: string): MarcError {
  return new MarcError(`the line ${quote(line)} is not a field such as ${example}`);
}
