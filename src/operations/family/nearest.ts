import { nearestOf } from "../../rules/citations/nearest.js";
import { readCitation } from "../../rules/citations/reading/citation.js";
import type { Authority } from "../authorities/records.js";
import type { Identification } from "../search/identify.js";
import { quotaForUnshown } from "../session/budget.js";
import type { Session } from "../session/session.js";
import { listOccurrences, loadSeries, summaryOf } from "./series.js";

const NEAREST = 4;

/** The record of the series that a text names, where the meeting itself has none. */
export async function loadCitedSeries(
  session: Session,
  { status, candidates: [best] }: Identification,
): Promise<Authority | undefined> {
  if (status !== "ONLY_SERIES" || !best) return undefined;
  return best.meeting.isSeries ? best.authority : loadSeries(session, best.authority);
}

export async function listNearestMeetings(
  session: Session,
  { status, input, candidates: [best] }: Identification,
): Promise<Authority[]> {
  if (status !== "ONLY_SERIES" || !best) return [];
  const meetings = await listOccurrences(session, best.authority, quotaForUnshown(session));
  return nearestOf(meetings.map(summaryOf), readCitation(input).numerals, NEAREST).map(
    ({ authority }) => authority,
  );
}
