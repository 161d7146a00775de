import { isAscii, isUtf8 } from "node:buffer";
import type { Decoding } from "../decoding/format.js";
import { ISO_5426, MARC_8, UTF_8, unclearEncoding } from "./charsets.js";
import { isClearlyMarc8, isPartlyUtf8, oddMarkShare } from "./evidence.js";
import { declaresIso5426, isClearlyIso5426, mayBeIso5426 } from "./iso5426.js";
import { hasMarc8Escape } from "./marc8.js";

/** The encoding of one ISO 2709 record. Its bytes count for more than what its leader says. */
export function encodingOfRecord(
  bytes: Buffer,
  saysUnicode: boolean,
  { encoding, warn }: Decoding,
): string {
  if (encoding) return encoding;
  const hasEscape = bytes.includes(0x1b) && hasMarc8Escape(bytes.toString("latin1"));
  if (!hasEscape && isAscii(bytes)) return !saysUnicode && bytes.includes("&#x") ? MARC_8 : UTF_8;
  if (isUtf8(bytes) && !isAscii(bytes) && (saysUnicode || !hasEscape)) {
    if (!saysUnicode) warn("the leader says MARC-8, but the record is UTF-8; read as UTF-8");
    return UTF_8;
  }
  const latin1 = bytes.toString("latin1");
  const isMarc8 = saysUnicode
    ? isClearlyMarc8(latin1) && !isPartlyUtf8(latin1)
    : oddMarkShare(latin1) < 0.5;
  if (!hasEscape && (!isMarc8 || isClearlyIso5426(latin1))) throw unclearEncoding(latin1);
  if (saysUnicode) warn("the leader says UTF-8, but the record is MARC-8; read as MARC-8");
  return MARC_8;
}

/** UNIMARC leaves leader/09 blank whatever its encoding, and is never in MARC-8. */
export function encodingOfUnimarc(bytes: Buffer, { encoding, warn }: Decoding): string | undefined {
  if (encoding) return encoding;
  if (isUtf8(bytes)) return UTF_8;
  const latin1 = bytes.toString("latin1");
  if (declaresIso5426(latin1) && mayBeIso5426(latin1)) return ISO_5426;
  if (!isClearlyIso5426(latin1)) return undefined;
  warn("field 100 does not say ISO 5426, but the record is in it; read as ISO 5426");
  return ISO_5426;
}
