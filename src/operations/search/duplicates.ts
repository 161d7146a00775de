import type { MarcRecord } from "../../marc/record.js";
import { mayBeOneMeeting } from "../../rules/citations/duplicates.js";
import { readCitation } from "../../rules/citations/reading/citation.js";
import { keyText } from "../../rules/fields/elements.js";
import { displayHeading } from "../../rules/headings/heading.js";
import { matchKey } from "../../rules/headings/keys.js";
import { mainHeading } from "../../rules/records/authority.js";
import { oneForEachRecord } from "../../rules/resolve/findings.js";
import type { Authority } from "../authorities/records.js";
import { loadNamesakes } from "../family/namesakes.js";
import type { Session } from "../session/session.js";
import { rankCandidates } from "./candidates.js";

const MAX_LISTED = 5;
/** From this on, two names differ by no more than a slip or a small word. */
const SAME_NAME_SCORE = 0.8;

/** The records that `identify` finds for a heading, and that are probably of the same meeting. */
export async function findLikelyDuplicates(
  session: Session,
  record: MarcRecord,
  ownIds: readonly number[],
): Promise<Authority[]> {
  const heading = mainHeading(record);
  if (!heading) return [];
  const citation = readCitation(displayHeading(heading, " -- "));
  const [candidates, namesakes] = await Promise.all([
    rankCandidates(session, citation, {}),
    loadNamesakes(session, matchKey(keyText(heading.field))),
  ]);
  const similar = candidates.filter(
    ({ assessment }) => assessment.nameScore >= SAME_NAME_SCORE && !assessment.namesAnother(),
  );
  return oneForEachRecord([...namesakes.filter(({ role }) => role === "HEADING"), ...similar])
    .map(({ authority }) => authority)
    .filter((other) => !ownIds.includes(other.id) && mayBeOneMeeting(record, other.record))
    .slice(0, MAX_LISTED);
}
