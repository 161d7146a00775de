import { keyText } from "../../rules/fields/elements.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { matchKey } from "../../rules/headings/keys.js";
import { ordinalIn } from "../../rules/meeting/ordinals.js";
import type { Authority } from "../authorities/records.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import type { Candidate } from "./candidates.js";
import type { Identification } from "./identify.js";
import { identifyByNumber, identifyCitation } from "./identify.js";
import { resolveHeadings } from "./resolve.js";

/** A row of a table: a text, and what its other columns say of the meeting. */
export interface Row {
  readonly text: string;
  readonly identifiers: readonly string[];
  readonly year?: number;
  readonly number?: number;
  readonly place?: string;
  readonly thesaurus?: string;
}

export interface RowCandidate {
  readonly authority: Authority;
  /** From 0 to 1. */
  readonly score: number;
  readonly isSure: boolean;
}

/** What is left of a candidate's score for each column that it contradicts. */
const CONTRADICTED = 0.5;

/** As `identify`, with the columns as evidence. A record that contradicts one of them is never sure. */
export async function identifyRow(session: Session, row: Row): Promise<RowCandidate[]> {
  checkArguments(row);
  const { candidates, status } = await identifyBest(session, row);
  const judged = candidates.map((candidate, at) => {
    const contradictions = countContradictions(row, candidate);
    return {
      authority: candidate.authority,
      score: candidate.assessment.score * CONTRADICTED ** contradictions,
      isSure: at === 0 && status === "SURE" && contradictions === 0,
    };
  });
  const hasColumns = [row.year, row.number, row.place, row.thesaurus].some(
    (value) => value !== undefined,
  );
  const named =
    status === "SURE" || hasColumns ? undefined : await findByHeading(session, row.text);
  const others = judged.filter(({ authority }) => authority.id !== named?.id);
  return [...(named ? [{ authority: named, score: 1, isSure: true }] : []), ...others].sort(
    (a, b) => b.score - a.score,
  );
}

async function identifyBest(session: Session, row: Row): Promise<Identification> {
  const { text, identifiers, year, number, place, thesaurus } = row;
  for (const identifier of [...identifiers, text]) {
    const numbered = await identifyByNumber(session, identifier, { thesaurus });
    if (numbered) return numbered;
  }
  const qualifier = [number && ordinalIn("eng", number), year, place].filter(Boolean).join(" : ");
  return identifyCitation(session, qualifier ? `${text} (${qualifier})` : text, { thesaurus });
}

function countContradictions(
  { year, number, place }: Row,
  { meeting, assessment }: Candidate,
): number {
  const [first, last] = meeting.isSeries ? [] : (meeting.years ?? []);
  return [
    year !== undefined &&
      first !== undefined &&
      last !== undefined &&
      (year < first || year > last),
    number !== undefined && meeting.number !== undefined && number !== meeting.number,
    place !== undefined && assessment.place === "CONFLICTS",
  ].filter(Boolean).length;
}

/** A text that is one record's own heading means that record, however many others come close. */
async function findByHeading(session: Session, text: string): Promise<Authority | undefined> {
  const [resolution] = await resolveHeadings(session, [text]);
  const heading = resolution?.authority && mainField(resolution.authority.record);
  return heading && matchKey(keyText(heading)) === matchKey(text)
    ? resolution.authority
    : undefined;
}
