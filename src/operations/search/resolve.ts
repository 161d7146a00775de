import { readCitation } from "../../rules/citations/reading/citation.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { isDeleted } from "../../rules/records/authority.js";
import type { CitedHeading } from "../../rules/resolve/cited-heading.js";
import { readCitedHeading } from "../../rules/resolve/cited-heading.js";
import type { Named, Verdict } from "../../rules/resolve/verdict.js";
import { oneForEachRecord } from "../../rules/resolve/verdict.js";
import { readQuery } from "../../rules/search/query.js";
import { resolveAll } from "../../store/read/resolve.js";
import { nameInRecord } from "../authorities/listed-names.js";
import type { Authority } from "../authorities/records.js";
import { checkArguments } from "../session/limits.js";
import { inPortions } from "../session/portions.js";
import type { Session } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";
import { rankCandidates } from "./candidates.js";
import type { Match, MatchKind } from "./match.js";
import { matchOfCandidate } from "./match.js";

export type ResolutionStatus = Verdict<Authority>["status"] | "AMBIGUOUS";

export interface Resolution {
  readonly input: string;
  readonly status: ResolutionStatus;
  /** Set when the heading leads to one record. */
  readonly authority: Authority | undefined;
  readonly cited: CitedHeading;
  readonly verdict: Verdict<Authority>;
}

const NEAR_MISSES = 5;

export async function resolveHeadings(
  session: Session,
  headings: readonly string[],
): Promise<Resolution[]> {
  checkArguments({ headings });
  return inPortions(session, headings, (portion) => resolvePortion(session, portion));
}

async function resolvePortion(
  session: Session,
  headings: readonly string[],
): Promise<Resolution[]> {
  const cited = headings.map(readCitedHeading);
  const verdicts = await resolveAll(session.database, cited);
  return verdicts.map(({ status, found, numbered }, at) => {
    const verdict = {
      status,
      found: found.map(({ authority, field }) => ({
        authority: visibleTo(session, authority),
        field,
      })),
      numbered: numbered && visibleTo(session, numbered),
    };
    return {
      input: headings[at] as string,
      status: found.length > 1 && status !== "REPLACED" ? "AMBIGUOUS" : status,
      authority: found.length === 1 ? verdict.found[0]?.authority : undefined,
      cited: cited[at] as CitedHeading,
      verdict,
    };
  });
}

/** The exact matches, or else the nearest misses, as `identify` ranks them. */
export async function listCandidates(
  session: Session,
  { verdict: { found, numbered }, cited }: Resolution,
): Promise<Match[]> {
  const heading = cited.readings.at(-1) ?? "";
  const { terms } = readQuery(heading);
  const matchOf = ({ authority, field }: Named<Authority>, kind: MatchKind): Match => ({
    authority,
    kind,
    terms,
    name: field && nameInRecord(field, authority.record),
  });
  if (found.length > 0) return found.map((name) => matchOf(name, "EXACT"));

  const citation = readCitation(heading);
  const near = (await rankCandidates(session, citation, {})).map((one) =>
    matchOfCandidate(one, citation),
  );
  const field = numbered && !isDeleted(numbered.record) ? mainField(numbered.record) : undefined;
  return oneForEachRecord([
    ...(numbered && field ? [matchOf({ authority: numbered, field }, "WORDS")] : []),
    ...near,
  ]).slice(0, NEAR_MISSES);
}
