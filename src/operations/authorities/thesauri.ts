import { STANDARD_THESAURI } from "../../rules/links/thesauri.js";
import type { Source } from "../../rules/records/source-codes.js";
import { sourceOfCode } from "../../rules/records/source-codes.js";
import { findThesaurusCodes } from "../../store/read/thesauri.js";
import type { Session } from "../session/session.js";

/** Those that an indicator names, and then the codes in use. */
export async function listThesauri(session: Session): Promise<Source[]> {
  const codes = await findThesaurusCodes(session.database);
  return [...STANDARD_THESAURI, ...codes.map((code) => sourceOfCode("7", code))];
}
