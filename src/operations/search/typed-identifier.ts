import { isDeleted } from "../../rules/records/authority.js";
import { mayBeIdentifier } from "../../rules/records/identifiers.js";
import type { Filters } from "../../rules/search/searchable.js";
import { passesFilters } from "../../rules/search/searchable.js";
import { listSuccessors } from "../authorities/links.js";
import type { Authority } from "../authorities/records.js";
import { findAuthority, getByIdentifier } from "../authorities/records.js";
import type { Session } from "../session/session.js";

/** The meeting that a text is the identifier of, or those that replace it. */
export async function findByTypedIdentifier(
  session: Session,
  text: string,
  filters: Filters,
): Promise<Authority[]> {
  if (!mayBeIdentifier(text)) return [];
  const found =
    (await getByIdentifier(session, text.trim())) ?? (await findAuthority(session, text.trim()));
  if (!found) return [];
  const live = isDeleted(found.record) ? await listSuccessors(session, found) : [found];
  return live.filter(({ record }) => passesFilters(record, filters));
}
