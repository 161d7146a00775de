import { candidateMeetingOf } from "../../rules/citations/candidate-meeting.js";
import type { IdentificationStatus } from "../../rules/citations/certainty.js";
import { onlyExactAmong, statusOfCandidates } from "../../rules/citations/certainty.js";
import { readCitation } from "../../rules/citations/reading/citation.js";
import type { Assessment } from "../../rules/citations/scorer.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { isOfThesaurus } from "../../rules/links/thesauri.js";
import { isAuthorized } from "../../rules/records/authority.js";
import type { Filters } from "../../rules/search/searchable.js";
import type { Authority } from "../authorities/records.js";
import { refuseUnknownThesaurus } from "../authorities/thesauri.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import type { Candidate } from "./candidates.js";
import { rankCandidates } from "./candidates.js";
import { findByTypedIdentifier } from "./typed-identifier.js";

export interface IdentifyRequest {
  readonly texts: readonly string[];
  readonly thesaurus?: string | null;
}

export interface Identification {
  readonly input: string;
  readonly status: IdentificationStatus;
  /** Set only when the status is `SURE`. */
  readonly authority: Authority | undefined;
  readonly candidates: readonly Candidate[];
}

const MAX_CANDIDATES = 10;

export async function identify(
  session: Session,
  request: IdentifyRequest,
): Promise<Identification[]> {
  checkArguments(request);
  const identifications: Identification[] = [];
  // One at a time, so that a long list does not take every connection from the other requests.
  for (const text of request.texts) {
    const filters = { thesaurus: request.thesaurus };
    identifications.push(
      (await identifyByNumber(session, text, filters)) ??
        (await session.turns.take(() => identifyCitation(session, text, filters))),
    );
  }
  if (
    identifications.length > 0 &&
    identifications.every(({ candidates }) => candidates.length === 0)
  )
    await refuseUnknownThesaurus(session, request.thesaurus);
  return identifications;
}

export async function identifyByNumber(
  session: Session,
  input: string,
  filters: Filters,
): Promise<Identification | undefined> {
  const candidates = (await findByTypedIdentifier(session, input, filters)).flatMap(asCertain);
  if (candidates.length === 0) return undefined;
  return identificationOf(input, candidates.length === 1 ? "SURE" : "UNSURE", candidates);
}

export async function identifyCitation(
  session: Session,
  input: string,
  filters: Filters,
): Promise<Identification> {
  const citation = readCitation(input);
  const ranked = inThesaurusFirst(
    await rankCandidates(session, citation, filters),
    filters.thesaurus,
  );
  const usable = ranked.filter(({ authority }) => isAuthorized(authority.record));
  const exact = onlyExactAmong(input, usable);
  if (exact)
    return identificationOf(input, "SURE", [exact, ...usable.filter((one) => one !== exact)]);
  return identificationOf(input, statusOfCandidates(citation, usable), usable);
}

function identificationOf(
  input: string,
  status: IdentificationStatus,
  candidates: readonly Candidate[],
): Identification {
  const authority = status === "SURE" ? candidates[0]?.authority : undefined;
  return { input, status, authority, candidates: candidates.slice(0, MAX_CANDIDATES) };
}

/** A record that only has an equivalent in the thesaurus gives way to an equal one that belongs to it. */
function inThesaurusFirst(
  candidates: readonly Candidate[],
  thesaurus: string | null | undefined,
): readonly Candidate[] {
  if (!thesaurus?.trim()) return candidates;
  const own = candidates.filter(({ authority }) => isOfThesaurus(authority.record, thesaurus));
  const [best, bestOwn] = [candidates[0]?.assessment, own[0]?.assessment];
  return best && bestOwn && bestOwn.score >= 0.85 * best.score ? own : candidates;
}

function asCertain(authority: Authority): Candidate[] {
  const meeting = candidateMeetingOf(authority.record);
  const matched = meeting.names.find(({ field }) => field === mainField(authority.record));
  if (!matched) return [];
  const assessment: Assessment = {
    score: 1,
    nameScore: 1,
    coverage: 1,
    isTied: false,
    lacksAcronym: false,
    citesOneMeeting: false,
    namesAnother: () => false,
    matched,
    words: [],
    number: "NOT_STATED",
    year: "NOT_STATED",
    place: "NOT_STATED",
  };
  return [{ authority, meeting, assessment }];
}
