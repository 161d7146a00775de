import type { Condition } from "../../rules/search/condition.js";
import { findByCondition } from "../../store/search/condition.js";
import type { Authority } from "../authorities/records.js";
import { loadAuthority } from "../authorities/records.js";
import { checkedSize } from "../paging/page.js";
import type { Session } from "../session/session.js";

export interface Retrieved {
  readonly total: number;
  readonly authorities: readonly Authority[];
}

/** A page of the meetings that meet a condition. The order changes only when the records do. */
export async function retrieve(
  session: Session,
  condition: Condition,
  offset: number,
  size: number,
): Promise<Retrieved> {
  const { total, ids } = await findByCondition(
    session.database,
    condition,
    offset,
    checkedSize("size", size),
  );
  return { total, authorities: await Promise.all(ids.map((id) => loadAuthority(session, id))) };
}
