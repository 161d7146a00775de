import type { DataField, MarcRecord } from "../../marc/record.js";
import { controlValue } from "../../marc/record.js";
import { isOfThesaurus, ownThesauriOf, thesaurusOf } from "../links/thesauri.js";
import { displayValues } from "../text/display-text.js";

/** Whether the field may take its heading from this authority record. */
export function mayControl(authority: MarcRecord, field: DataField): boolean {
  // 008/14 is `b` in a vocabulary that is for subjects alone, such as FAST.
  if (!isSubjectField(field) && controlValue(authority, "008")?.[14] === "b") return false;
  const code = thesaurusNamedIn(field);
  if (code === undefined) return true;
  if (ownThesauriOf(authority).length > 0) return isOfThesaurus(authority, code);
  // A library's own records name no thesaurus. As subjects they stand beside LC's, or are called local.
  return !isSubjectField(field) || /^(?:lcsh|naf|local)$/i.test(code);
}

export function thesaurusNamedIn(field: DataField): string | undefined {
  if (!isSubjectField(field)) return displayValues(field, "2")[0]?.replace(/\.$/, "");
  const { code, indicator } = thesaurusOf(field);
  return code?.replace(/\.$/, "") ?? (indicator === "7" ? "unnamed" : undefined);
}

export function isSubjectField({ tag }: DataField): boolean {
  return tag[0] === "6";
}
