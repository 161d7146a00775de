import { MarcError } from "../errors.js";
import { ANSEL, ASCII, characterSet, EAST_ASIAN } from "./marc8-tables.js";

/** Groups: one of the three small sets or `s`; or else the side and the set of a full sequence. */
const ESCAPE = /\x1b(?:([gbps])|(?:\$?([(,)-])|\$)!?([\x30-\x7e]))/y;
const REFERENCE = /&#x([0-9A-Fa-f]{2,6});/y;

/** The non-sorting markers, the joiner and the non-joiner, which no set owns. */
const CONTROLS: Readonly<Record<number, string>> = {
  0x88: "\x98",
  0x89: "\x9c",
  0x8d: "\u200d",
  0x8e: "\u200c",
};

/** Whether bytes, read as Latin-1, mean anything other in MARC-8 than in ASCII. */
export function needsMarc8(bytes: string): boolean {
  return /[\x1b\x80-\xff]|&#x/.test(bytes);
}

export function hasMarc8Escape(bytes: string): boolean {
  return new RegExp(ESCAPE.source).test(bytes);
}

/** Decodes one subfield, given as Latin-1. It never guesses: a byte without meaning is an error. */
export function decodeMarc8(bytes: string, tag: string): string {
  if (!needsMarc8(bytes)) return bytes;
  const sides = { low: ASCII, high: ANSEL };
  let text = "";
  // In MARC-8 a mark comes before its letter, and in Unicode after.
  let marks = "";
  for (let at = 0; at < bytes.length; ) {
    if (bytes[at] === "\x1b") {
      const [sequence, small, side, final = ""] = matchAt(ESCAPE, bytes, at) ?? [];
      const set = small === "s" ? ASCII : (small ?? final).charCodeAt(0);
      if (!sequence || !characterSet(set)) throw undefinedBytes(bytes.slice(at, at + 3), tag);
      sides[side === ")" || side === "-" ? "high" : "low"] = set;
      at += sequence.length;
      continue;
    }
    const character = characterAt(
      bytes,
      at,
      bytes.charCodeAt(at) < 0x80 ? sides.low : sides.high,
      tag,
    );
    if (character.combines) {
      marks += character.text;
    } else {
      text += character.text + marks;
      marks = "";
    }
    at += character.length;
  }
  return text + marks;
}

function characterAt(
  bytes: string,
  at: number,
  set: number,
  tag: string,
): { text: string; combines: boolean; length: number } {
  const byte = bytes.charCodeAt(at);
  const control = byte <= 0x20 ? bytes[at] : CONTROLS[byte];
  if (control !== undefined) return { text: control, combines: false, length: 1 };

  const [reference, hex = ""] = (set === ASCII && matchAt(REFERENCE, bytes, at)) || [];
  const codePoint = Number.parseInt(hex, 16);
  if (reference && codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff)) {
    return { text: String.fromCodePoint(codePoint), combines: false, length: reference.length };
  }

  const length = set === EAST_ASIAN ? 3 : 1;
  const sequence = bytes.slice(at, at + length);
  const code = [...sequence].reduce((sum, one) => (sum << 8) | (one.charCodeAt(0) & 0x7f), 0);
  const entry = byte < 0x80 || byte > 0xa0 ? characterSet(set)?.get(code) : undefined;
  if (!entry) throw undefinedBytes(sequence, tag);
  return { ...entry, length };
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function undefinedBytes(bytes: string, tag: string): MarcError {
  const hex = Buffer.from(bytes, "latin1").toString("hex").toUpperCase();
  return new MarcError(`field ${tag} has the bytes ${hex}, which mean nothing in MARC-8`);
}
