import { isUtf8 } from "node:buffer";
import type { InputFormat } from "./decoding/format.js";
import { MarcError } from "./errors.js";
import { rewriteIso2709 } from "./iso2709/write.js";
import { rewriteAleph } from "./lines/aleph.js";
import { parseXml } from "./marcxml/parse.js";
import { NAMESPACE } from "./marcxml/write.js";
import type { MarcRecord } from "./record.js";
import { type OutputFormat, WRITERS, type Writer } from "./write.js";

export type RewrittenFormat = OutputFormat | "ALEPH";

/** A record as a file had it. */
export interface Original {
  readonly format: InputFormat;
  readonly bytes: Buffer;
  readonly record: MarcRecord;
}

const JSON_LINES: Writer["frame"] = ["", "\n", "\n"];

/** Writes records that were read from files, and leaves as much of them untouched as the format allows. */
export class Rewriter {
  readonly format: RewrittenFormat;
  readonly #frame: Writer["frame"];
  #hasWritten = false;

  /** `head` is the start of the file whose layout is followed. */
  constructor(format: RewrittenFormat, head: string) {
    this.format = format;
    if (format === "ALEPH") this.#frame = ["", "", ""];
    else if (format === "JSON" && /^\s*\{/.test(head)) this.#frame = JSON_LINES;
    else this.#frame = WRITERS[format].frame;
  }

  get opening(): Buffer {
    return Buffer.from(this.#frame[0]);
  }

  get closing(): Buffer {
    return Buffer.from(this.#frame[2]);
  }

  /** Throws a `MarcError` for a record that the format cannot hold. */
  write(original: Original, record: MarcRecord): Buffer {
    return this.#placed(this.#encode(original, record));
  }

  /** For what could not be read. Undefined if it is in another format, or would make the whole file unreadable. */
  passThrough(format: InputFormat, bytes: Buffer): Buffer | undefined {
    if (format !== this.format || !isWellFormed(format, bytes)) return undefined;
    return this.#placed(format === "MARCXML" ? declaringItsPrefix(bytes) : bytes);
  }

  #encode(original: Original, record: MarcRecord): Buffer {
    const { format } = this;
    const isKept = format === original.format && isInUtf8(original);
    if (isKept && record === original.record && (format === "ISO2709" || format === "ALEPH"))
      return original.bytes;
    if (isKept && format === "ISO2709")
      return Buffer.from(rewriteIso2709(original.bytes, original.record, record));
    if (format !== "ALEPH") return Buffer.from(WRITERS[format].write(record));
    if (original.format !== "ALEPH") throw new MarcError("it has no Aleph system number");
    return Buffer.from(rewriteAleph(record, original.bytes));
  }

  #placed(bytes: Buffer): Buffer {
    const separator = this.#hasWritten ? this.#frame[1] : "";
    this.#hasWritten = true;
    return separator === "" ? bytes : Buffer.concat([Buffer.from(separator), bytes]);
  }
}

/** MARC-8 can pass for UTF-8 with its escapes, and then the reader has changed leader/09 or left one out. */
export function isInUtf8({ format, bytes, record }: Original): boolean {
  if (!isUtf8(bytes)) return false;
  if (format !== "ISO2709") return true;
  const hasLostEscape = bytes.includes(0x1b) && !JSON.stringify(record).includes("\\u001b");
  return record.leader.charCodeAt(9) === bytes[9] && !hasLostEscape;
}

function isWellFormed(format: InputFormat, bytes: Buffer): boolean {
  if (format !== "MARCXML" && format !== "JSON") return true;
  try {
    if (format === "JSON") JSON.parse(bytes.toString());
    else parseXml(bytes.toString(), { open() {}, close() {} });
    return isUtf8(bytes);
  } catch {
    return false;
  }
}

// The file that declared the prefix is gone, and without it no parser would read the new one.
function declaringItsPrefix(bytes: Buffer): Buffer {
  const xml = bytes.toString("latin1");
  const [tag, prefix] = /^<([\w.-]+):record/.exec(xml) ?? [];
  if (!tag || xml.includes(`xmlns:${prefix}=`)) return bytes;
  return Buffer.from(`${tag} xmlns:${prefix}="${NAMESPACE}"${xml.slice(tag.length)}`, "latin1");
}
