import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Decoding } from "../decoding/format.js";
import { MarcError, quote } from "../errors.js";
import { firstOddWord, hasIso5426Spelling, isPartlyUtf8, looksWestern } from "./evidence.js";
import { decodeIso5426, isClearlyIso5426 } from "./iso5426.js";

export const UTF_8 = "utf-8";
export const MARC_8 = "marc-8";
export const ISO_5426 = "iso-5426";
const WINDOWS_1252 = "windows-1252";

/** The name that Vedette uses for an encoding, or undefined for one that it does not know. */
export function encodingNamed(label: string): string | undefined {
  const name = label.toLowerCase().replace(/[^a-z0-9]/g, "");
  if (name === "utf8") return UTF_8;
  if (name === "marc8") return MARC_8;
  if (name === "iso5426") return ISO_5426;
  // As in browsers: what calls itself Latin-1 usually has Windows' quotation marks in it.
  if (["latin1", "iso88591", "cp1252", "windows1252"].includes(name)) return WINDOWS_1252;
  if (/^utf16(?:le|be)?$/.test(name)) return name.replace("utf", "utf-");
  return iconv.encodingExists(name) && !/^(?:hex|base64|binary|utf|ucs)/.test(name)
    ? label
    : undefined;
}

export function decodeAs(encoding: string, bytes: Buffer): string {
  if (encoding === ISO_5426) return decodeIso5426(bytes.toString("latin1"));
  const text = encoding === UTF_8 ? bytes.toString() : iconv.decode(bytes, encoding);
  if (encoding === UTF_8 ? isUtf8(bytes) : !text.includes("\ufffd")) return text;
  throw new MarcError(`the record has bytes that are not ${encoding}`);
}

/** The text of a piece from a text file, whose encoding may be named by the user or by the file. */
export function decodeText(bytes: Buffer, { encoding, warn }: Decoding, declared?: string): string {
  if (encoding === MARC_8)
    throw new MarcError("this format cannot be in MARC-8; leave out --encoding");
  if (encoding) return decodeAs(encoding, bytes);
  if (isUtf8(bytes)) {
    const text = bytes.toString();
    if (declared && text.length !== bytes.length)
      warn(`the file says ${declared}, but is UTF-8; read as UTF-8`);
    return text;
  }
  if (declared) return decodeAs(declared, bytes);
  const latin1 = bytes.toString("latin1");
  if (isPartlyUtf8(latin1) || !looksWestern(latin1) || hasIso5426Spelling(latin1))
    throw unclearEncoding(latin1);
  warn(
    "the text is not UTF-8; read as Windows-1252 (if it is something else, name it with --encoding)",
  );
  return decodeAs(WINDOWS_1252, bytes);
}

export function unclearEncoding(latin1: string): MarcError {
  if (isPartlyUtf8(latin1)) {
    return new MarcError(
      "the record is partly UTF-8 and partly not: it is damaged, or its encoding must be named with --encoding",
    );
  }
  const likely = isClearlyIso5426(latin1) ? ISO_5426 : WINDOWS_1252;
  const word = iconv.decode(Buffer.from(firstOddWord(latin1), "latin1"), WINDOWS_1252);
  return new MarcError(
    `the record is not UTF-8, and its encoding is unclear (as Windows-1252 it has ${quote(word)}); ` +
      `name it with --encoding ${likely}, --encoding marc-8 or another`,
  );
}
