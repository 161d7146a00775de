import { readQuery } from "../../rules/search/query.js";
import { findHits } from "../../store/search/search.js";
import { checkedSize } from "../paging/page.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import type { Match } from "./match.js";
import { toMatch } from "./match.js";

export interface SuggestRequest {
  readonly prefix: string;
  readonly first?: number | null;
}

const DEFAULT_SUGGESTIONS = 10;

export async function suggest(session: Session, request: SuggestRequest): Promise<Match[]> {
  checkArguments(request);
  const limit = checkedSize("first", request.first ?? DEFAULT_SUGGESTIONS);
  const query = readQuery(request.prefix, true);
  const hits = await findHits(session.database, { query, filters: {}, limit });
  return hits.map((hit) => toMatch(hit, query.terms));
}
