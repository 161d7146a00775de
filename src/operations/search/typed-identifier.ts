import { isDeleted } from "../../rules/records/authority.js";
import { mayBeIdentifier } from "../../rules/records/identifiers.js";
import type { Filters } from "../../rules/search/searchable.js";
import { keepPassing } from "../../store/search/matching.js";
import { listSuccessors } from "../authorities/links.js";
import type { Authority } from "../authorities/records.js";
import { findAuthority, getByIdentifier } from "../authorities/records.js";
import type { Session } from "../session/session.js";

const GND_NUMBER = /^(?:\d{1,8}-|\d{8,9})[\dX]$/i;

/** The meeting that a text is the identifier of, or those that replace it. */
export async function findByTypedIdentifier(
  session: Session,
  text: string,
  filters: Filters,
): Promise<Authority[]> {
  if (!mayBeIdentifier(text)) return [];
  const typed = text.trim();
  const found =
    (await getByIdentifier(session, typed)) ??
    (await findAuthority(session, typed)) ??
    (GND_NUMBER.test(typed) ? await getByIdentifier(session, `(DE-588)${typed}`) : undefined);
  if (!found) return [];
  const live = isDeleted(found.record) ? await listSuccessors(session, found) : [found];
  return keepPassing(session.database, live, filters);
}
