import { MarcError } from "../errors.js";
import { firstField, type MarcRecord, subfieldValue } from "../record.js";
import type { Decoding } from "./format.js";

export const UNANNOUNCED_UNIMARC = "this is UNIMARC, not MARC 21; give --unimarc to read it";

export function inItsDialect(
  record: MarcRecord,
  { expectsUnimarc }: Pick<Decoding, "expectsUnimarc">,
): MarcRecord {
  if (expectsUnimarc) return looksLikeMarc21(record) ? record : { ...record, isUnimarc: true };
  if (looksLikeUnimarc(record)) throw new MarcError(UNANNOUNCED_UNIMARC);
  return record;
}

/** UNIMARC has the layout of MARC 21 and other meanings for its tags. These exist only in UNIMARC. */
function looksLikeUnimarc(record: MarcRecord): boolean {
  if (looksLikeMarc21(record)) return false;
  const processingData = subfieldValue(firstField(record, "100"), "a") ?? "";
  return (
    record.fields.some(({ tag }) => tag === "200" || tag === "252") ||
    /^\d{8}.{10}/.test(processingData)
  );
}

function looksLikeMarc21({ leader, fields }: MarcRecord): boolean {
  const hasOwnTags = fields.some(({ tag }) => tag === "200" || tag === "252");
  if (fields.some(({ tag }) => tag === "245")) return true;
  return (
    !hasOwnTags &&
    (fields.some(({ tag }) => tag === "008" || tag === "111") || /^.{6}[u-z].{13}4500/.test(leader))
  );
}
