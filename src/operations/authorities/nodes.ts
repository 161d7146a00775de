import { readWorkId } from "../session/ids.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import type { Work } from "../works/work.js";
import { getWork } from "../works/work.js";
import type { Authority } from "./records.js";
import { getAuthority } from "./records.js";

/** The authority or work that has this id. */
export function getNode(session: Session, id: string): Promise<Authority | Work | undefined> {
  const workId = readWorkId(id);
  return workId === undefined ? getAuthority(session, id) : getWork(session, workId);
}

export async function getNodes(
  session: Session,
  ids: readonly string[],
): Promise<(Authority | Work | undefined)[]> {
  checkArguments({ ids });
  return Promise.all(ids.map(async (id) => getNode(session, id)));
}
