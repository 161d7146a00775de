import { filingKey } from "../../rules/headings/keys.js";
import { lookupKeys } from "../../rules/records/identifiers.js";
import { findDeleted } from "../../store/read/deleted.js";
import type { Authority } from "../authorities/records.js";
import { forwardSize } from "../paging/page.js";
import { requireEditor } from "../session/access.js";
import { readAuthorityId } from "../session/ids.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";

/** Each further word is tried on every deleted heading, and narrows the list no more. */
const MAX_WORDS = 20;

export async function searchDeleted(
  session: Session,
  text: string,
  first: number | null | undefined,
): Promise<Authority[]> {
  requireEditor(session, "deletedAuthorities");
  checkArguments({ text });
  const sought = {
    words: filingKey(text).split(" ").filter(Boolean).slice(0, MAX_WORDS),
    identifiers: lookupKeys(text),
    id: readAuthorityId(text.trim()),
  };
  const found = await findDeleted(session.database, sought, forwardSize(first));
  return found.map((one) => visibleTo(session, one));
}
