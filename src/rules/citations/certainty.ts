import { elementsOf, isSubdivision, keyText, keyTextOf } from "../fields/elements.js";
import { matchKey } from "../headings/keys.js";
import { entryOf, meetingUnitOf } from "../meeting/naming.js";
import type { CandidateMeeting } from "./candidate-meeting.js";
import { isPinned } from "./evidence.js";
import type { Citation } from "./reading/citation.js";
import type { Token } from "./reading/tokens.js";
import { tokenize } from "./reading/tokens.js";
import type { Assessment } from "./scorer.js";

export type IdentificationStatus = "SURE" | "UNSURE" | "ONLY_SERIES" | "NOT_FOUND";

export interface Assessed {
  readonly meeting: CandidateMeeting;
  readonly assessment: Assessment;
}

/** A name with less than both of these has too little in common with the text to be listed. */
const MIN_NAME_SCORE = 0.15;
const MIN_COVERAGE = 0.18;
/** From this on, the text is taken to have the name. */
export const GOOD_NAME_SCORE = 0.7;
/** From this on, it may have it. */
export const FAIR_NAME_SCORE = 0.5;
/** What its name must score for a meeting to be sure, by how many of number, year and place agree. */
const SURE_NAME_SCORES = [0.8, 0.6, 0.45, 0.3];
/** It must score this much more if the text has an acronym that the record lacks. */
const OTHER_ACRONYM = 0.15;
/** A name that fits this much better is the one meant, even if the meeting itself is not held. */
const BETTER_NAME = 0.08;
/** How far the best score must be ahead of the next. */
const MIN_LEAD = 0.05;

export function isWorthListing({ nameScore, coverage }: Assessment): boolean {
  return nameScore >= MIN_NAME_SCORE || coverage >= MIN_COVERAGE;
}

/** A shorter text may be an acronym and a year, which many meetings answer to. */
const MIN_EXACT_WORDS = 3;

/** The one candidate whose heading the text is, word for word. A near twin does not make that less sure. */
export function onlyExactAmong<T extends Assessed>(
  text: string,
  candidates: readonly T[],
): T | undefined {
  if (text.trim().split(/\s+/).length < MIN_EXACT_WORDS) return undefined;
  const key = matchKey(text);
  const [only, another] = candidates.filter(({ meeting, assessment }) => {
    const heading = assessment.nameScore >= FAIR_NAME_SCORE ? meeting.heading : undefined;
    return heading !== undefined && matchKey(keyText(heading)) === key;
  });
  return another ? undefined : only;
}

/** What can be said of a citation, given its candidates from best to worst. */
export function statusOfCandidates(
  citation: Citation,
  [best, ...others]: readonly Assessed[],
): IdentificationStatus {
  if (!best) return "NOT_FOUND";
  const { meeting, assessment } = best;
  const { year, number, place, nameScore, score } = assessment;
  if (assessment.namesAnother() || namesOnlyTheBody(citation, assessment)) return "UNSURE";
  const isAnother = year === "CONFLICTS" || (number === "CONFLICTS" && year !== "AGREES");
  if (isAnother || (meeting.isSeries && assessment.citesOneMeeting)) {
    // If its number is held, the year may be that of the publication.
    const isNumberHeld = [best, ...others].some(
      ({ assessment: one }) => one.number === "AGREES" && one.nameScore >= nameScore,
    );
    return nameScore >= GOOD_NAME_SCORE && !isNumberHeld ? "ONLY_SERIES" : "UNSURE";
  }
  if (number === "CONFLICTS" || isNarrowerThanCited(citation, assessment)) return "UNSURE";

  const isOfSeries = ({ seriesKey }: CandidateMeeting): boolean =>
    seriesKey !== undefined && seriesKey === meeting.seriesKey;
  const rivals = others.filter(
    (other) => !meeting.isSeries || other.meeting.isSeries || !isOfSeries(other.meeting),
  );
  const lead = score - (rivals[0]?.assessment.score ?? 0);
  const support =
    [year, number, place].filter((one) => one === "AGREES").length + Number(assessment.isTied);
  const hasBetterName = others.some(
    ({ assessment: other }) =>
      other.nameScore > nameScore + BETTER_NAME && other.coverage >= assessment.coverage,
  );
  const needed = (SURE_NAME_SCORES[support] ?? 1) + (assessment.lacksAcronym ? OTHER_ACRONYM : 0);
  if (nameScore < needed || lead < MIN_LEAD || hasBetterName) return "UNSURE";
  // Meetings without numbers may be held in several places in one year.
  if (
    place === "CONFLICTS" &&
    meeting.number === undefined &&
    assessment.matched.text.includes(" ")
  )
    return "UNSURE";
  if (isPinned(assessment) || assessment.isTied || meeting.isSeries) return "SURE";

  // The text does not say which meeting it means, so there must be no sign of another.
  const recurs =
    (meeting.number ?? 1) > 1 ||
    citation.numerals.some((one) => one.isFirm && (one.number ?? 1) > 1) ||
    others.some((other) => isOfSeries(other.meeting));
  const ending = citation.tokens.slice(-2).some(({ before }) => before.includes(","));
  const mayNamePlace = ending && meeting.places.length > 0 && assessment.coverage < 1;
  return place === "AGREES" || (place !== "CONFLICTS" && !recurs && !mayNamePlace)
    ? "SURE"
    : "UNSURE";
}

/** A heading with a title or a subdivision is not the meeting's, and is meant only if the citation has those too. */
function isNarrowerThanCited({ tokens }: Citation, { matched }: Assessment): boolean {
  const elements = elementsOf(matched.field);
  const start = elements.findIndex((one) => one.kind === "TITLE" || isSubdivision(one));
  if (start < 0) return false;
  const cited = new Set(tokens.map(({ key }) => key));
  return tokenize(keyTextOf(elements.slice(start))).some(
    ({ key, kind }) => kind !== "FUNCTION" && !cited.has(key),
  );
}

/** "Guild of Rope Makers. Annual report 1998" has nearly all the words of the Guild's conference of that year, and is not of it. */
function namesOnlyTheBody(
  { tokens }: Citation,
  { matched: { field }, number }: Assessment,
): boolean {
  const unitAt = entryOf(field) === "BODY" ? meetingUnitOf(field) : -1;
  if (unitAt <= 0 || number === "AGREES") return false;
  const countMeetingWords = (some: readonly Token[]): number =>
    some.filter(({ kind }) => kind === "MEETING").length;
  const body = tokenize(keyTextOf(elementsOf(field).filter(({ index }) => index < unitAt)));
  const hasOwnWord = tokenize(field.subfields[unitAt]?.value ?? "").some(
    (word) => word.kind === "NAME" && tokens.some(({ stem }) => stem === word.stem),
  );
  return !hasOwnWord && countMeetingWords(tokens) <= countMeetingWords(body);
}
