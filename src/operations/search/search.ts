import { GOOD_NAME_SCORE } from "../../rules/citations/certainty.js";
import { isPinned } from "../../rules/citations/evidence.js";
import type { Citation } from "../../rules/citations/reading/citation.js";
import { namesOneMeeting, readCitation } from "../../rules/citations/reading/citation.js";
import { readQuery } from "../../rules/search/query.js";
import type { Filters } from "../../rules/search/searchable.js";
import { hasAllTerms, hasFilter } from "../../rules/search/searchable.js";
import type { Hit } from "../../store/search/search.js";
import { TIER } from "../../store/search/statement.js";
import type { ForwardPaging } from "../paging/page.js";
import { forwardSize } from "../paging/page.js";
import { OperationError } from "../session/errors.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import type { Candidate } from "./candidates.js";
import { rankCandidates } from "./candidates.js";
import type { Match } from "./match.js";
import { matchOfCandidate, matchOfRecord, toMatch } from "./match.js";
import type { PageRequest, SearchOrder, SearchPage } from "./pages.js";
import { findPageHits, pageOfHits, pageOfPartial, partialOffsetOf, readNextPage } from "./pages.js";
import { readPlaceFilter } from "./places.js";
import { findByTypedIdentifier } from "./typed-identifier.js";
import { correctText, isCorrectedToAcronym } from "./typos.js";

export interface SearchRequest extends ForwardPaging, Omit<Filters, "placeTerms"> {
  readonly text?: string | null;
  readonly place?: string | null;
  readonly orderBy?: SearchOrder | null;
  /** Whether records that have only some of the words will do, when none has all. They do by default. */
  readonly partial?: boolean | null;
}

/** A text of more words than this is taken for a citation rather than for keywords. */
const MAX_KEYWORDS = 6;

export interface SearchResult extends SearchPage {
  readonly request: SearchRequest;
}

export async function search(session: Session, request: SearchRequest): Promise<SearchResult> {
  checkArguments(request);
  const placeTerms = await readPlaceFilter(session, request.place);
  return { ...(await readPage(session, request, { ...request, placeTerms })), request };
}

function readPage(session: Session, request: SearchRequest, filters: Filters): Promise<SearchPage> {
  const { fromYear, toYear, after } = request;
  const text = request.text ?? "";
  const size = forwardSize(request.first);
  if (fromYear != null && toYear != null && fromYear > toYear)
    throw new OperationError(
      "BAD_INPUT",
      `"fromYear" (${fromYear}) is after "toYear" (${toYear}).`,
    );
  const query = readQuery(text);
  const asked = request.orderBy ?? "RELEVANCE";
  // Without a text there is nothing to rank by. An empty one, as from a box left blank, finds only what filters do.
  const listsAll = query.matchKey === "" && (request.text == null || hasFilter(filters));
  const byDate = asked === "RELEVANCE" ? "OLDEST_FIRST" : asked;
  const order = listsAll ? byDate : query.matchKey === "" ? "RELEVANCE" : asked;
  const pageRequest = { query, filters, size, order };
  const run = new Search(session, text, pageRequest, request.partial ?? true);
  if (after == null) return run.readFirstPage();
  const offset = partialOffsetOf(after);
  return offset === undefined
    ? readNextPage(session, pageRequest, after)
    : run.readPartialPage(offset);
}

/** Tries the ways to find a meeting in turn: by identifier, by all the words, with a typo corrected, and by some words. */
class Search {
  readonly #request: PageRequest;
  readonly #text: string;
  readonly #session: Session;
  readonly #mayBePartial: boolean;
  readonly #citation: Citation;
  #candidates: Promise<Candidate[]> | undefined;

  constructor(session: Session, text: string, request: PageRequest, mayBePartial: boolean) {
    this.#request = request;
    this.#text = text;
    this.#session = session;
    this.#mayBePartial = mayBePartial;
    this.#citation = readCitation(text);
  }

  async readFirstPage(): Promise<SearchPage> {
    const { query, filters, order } = this.#request;
    const [hits, [numbered]] = await Promise.all([
      findPageHits(this.#session, this.#request),
      findByTypedIdentifier(this.#session, this.#text, filters),
    ]);
    if (numbered && order !== "RELEVANCE") {
      const led = { leaderId: numbered.id };
      return pageOfHits(this.#request, await findPageHits(this.#session, this.#request, led), led);
    }
    if (query.matchKey === "" || (hits.length > 0 && order !== "RELEVANCE"))
      return pageOfHits(this.#request, hits);
    if (numbered) return pageOfHits(this.#request, hits, { leader: matchOfRecord(numbered) });
    if (hits.length > 0)
      return pageOfHits(this.#request, hits, { leader: await this.#findLeader(hits) });
    if (this.#mayBePartial && (await this.#needsNoCorrection())) return this.readPartialPage(0);
    return (
      (await this.#readCorrectedPage()) ??
      (this.#mayBePartial ? this.readPartialPage(0) : pageOfHits(this.#request, []))
    );
  }

  async readPartialPage(offset: number): Promise<SearchPage> {
    return pageOfPartial(this.#request, await this.#rank(), this.#citation, offset);
  }

  #rank(): Promise<Candidate[]> {
    this.#candidates ??= rankCandidates(this.#session, this.#citation, this.#request.filters);
    return this.#candidates;
  }

  /** Several records may have all the words of "ACL, 2014", and yet only one be meant. */
  async #findLeader([first]: readonly Hit[]): Promise<Match | undefined> {
    const citation = this.#citation;
    const hasName = citation.tokens.some(({ kind }) => kind === "NAME");
    if (!first || first.tier <= TIER.exactVariant || !hasName || !namesOneMeeting(citation))
      return undefined;
    const candidates = await this.#rank();
    const [best] = candidates;
    if (!best || best.authority.id === first.authorityId) return undefined;
    const isLikely = isPinned(best.assessment) && best.assessment.nameScore >= GOOD_NAME_SCORE;
    const isAllowed =
      this.#mayBePartial || hasAllTerms(best.authority.record, this.#request.query.terms);
    return isLikely && isAllowed ? matchOfCandidate(best, citation) : undefined;
  }

  /** A citation has many words that are in no heading, and they are not typos. */
  async #needsNoCorrection(): Promise<boolean> {
    const { tokens } = this.#citation;
    if (tokens.some(({ kind }) => kind === "WRAPPER") && namesOneMeeting(this.#citation))
      return true;
    const mayBeCitation =
      tokens.length > MAX_KEYWORDS ||
      namesOneMeeting(this.#citation) ||
      tokens.some(({ kind }) => kind === "WRAPPER");
    return (
      mayBeCitation &&
      (await this.#rank()).some(({ assessment }) => assessment.nameScore >= GOOD_NAME_SCORE)
    );
  }

  async #readCorrectedPage(): Promise<SearchPage | undefined> {
    const { filters } = this.#request;
    const correctedText = await correctText(this.#session, this.#text, filters);
    if (correctedText === undefined) return undefined;
    const corrected = { ...this.#request, query: readQuery(correctedText) };
    const hits = await findPageHits(this.#session, corrected);
    const first = hits[0] && toMatch(hits[0], corrected.query.terms);
    if (!first || (await isCorrectedToAcronym(this.#session, this.#text, first))) return undefined;
    return pageOfHits(corrected, hits, { correctedText });
  }
}
