import type { HeadingRole } from "../../rules/records/names.js";
import { findNamesWithKey } from "../../store/read/names.js";
import type { Authority } from "../authorities/records.js";
import { batched } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";

export interface Namesake {
  readonly role: HeadingRole;
  readonly authority: Authority;
}

/** The records that have a name with this match key, those whose own name it is first. */
export const loadNamesakes = batched(async (session, keys: readonly string[]) =>
  (await findNamesWithKey(session.database, keys)).map((names) =>
    names.map(
      ({ role, authority }): Namesake => ({ role, authority: visibleTo(session, authority) }),
    ),
  ),
);
