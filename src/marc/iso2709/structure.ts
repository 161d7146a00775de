export const RECORD_TERMINATOR = 0x1d;
export const FIELD_TERMINATOR = 0x1e;
export const SUBFIELD_DELIMITER = "\x1f";

/** A directory entry: the tag (3), the field's length (4) and its start (5). */
export const ENTRY_LENGTH = 12;

/** Whether the five digits that a record starts with are its length. */
export function hasStatedLength(bytes: Buffer): boolean {
  let stated = 0;
  for (let at = 0; at < 5; at++) {
    const digit = (bytes[at] ?? 0) - 0x30;
    if (digit < 0 || digit > 9) return Number(bytes.toString("latin1", 0, 5)) === bytes.length;
    stated = 10 * stated + digit;
  }
  return stated === bytes.length;
}
