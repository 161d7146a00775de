export const RECORD_TERMINATOR = 0x1d;
export const FIELD_TERMINATOR = 0x1e;
export const SUBFIELD_DELIMITER = "\x1f";

/** A directory entry: the tag (3), the field's length (4) and its start (5). */
export const ENTRY_LENGTH = 12;
