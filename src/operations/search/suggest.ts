import { oneForEachRecord } from "../../rules/resolve/findings.js";
import { readQuery } from "../../rules/search/query.js";
import type { Hit } from "../../store/search/search.js";
import { findBorrowedHits, findHits } from "../../store/search/search.js";
import { chosenThesaurus, refuseUnknownThesaurus } from "../authorities/thesauri.js";
import { checkedSize } from "../paging/page.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import type { Match } from "./match.js";
import { toMatch } from "./match.js";

export interface SuggestRequest {
  readonly prefix: string;
  readonly first?: number | null;
  readonly withWorks?: boolean | null;
  readonly thesaurus?: string | null;
}

const DEFAULT_SUGGESTIONS = 10;

export async function suggest(session: Session, request: SuggestRequest): Promise<Match[]> {
  checkArguments(request);
  const limit = checkedSize("first", request.first ?? DEFAULT_SUGGESTIONS);
  const query = readQuery(request.prefix, true);
  const filters = {
    withWorks: request.withWorks,
    listThesaurus: chosenThesaurus(request.thesaurus),
  };
  const [own, borrowed] = await Promise.all([
    findHits(session.database, { query, filters, limit }),
    findBorrowedHits(session.database, { query, filters, limit }),
  ]);
  const hits = borrowed.length > 0 ? [...own, ...borrowed].sort(byTierAndName) : own;
  if (hits.length === 0) await refuseUnknownThesaurus(session, request.thesaurus);
  return oneForEachRecord(hits.map((hit) => toMatch(hit, query.terms))).slice(0, limit);
}

function byTierAndName(one: Hit, other: Hit): number {
  return (
    one.tier - other.tier ||
    Number(one.filingKey > other.filingKey) - Number(one.filingKey < other.filingKey)
  );
}
