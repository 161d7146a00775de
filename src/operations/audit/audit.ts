import type { Phrase } from "../../languages/phrase.js";
import { formatOf } from "../../rules/fields/field-context.js";
import { citedMeetings } from "../../rules/works/cited-meetings.js";
import { findFaults } from "../../store/audit/audit.js";
import { describeFinding } from "../../store/audit/describe-finding.js";
import type { FindingKind } from "../../store/audit/finding.js";
import type { FindSimilar } from "../../store/audit/likely-duplicates.js";
import type { Authority } from "../authorities/records.js";
import { Cursors, isCount } from "../paging/cursors.js";
import type { ForwardPaging, Page } from "../paging/page.js";
import { forwardPage, forwardSize } from "../paging/page.js";
import { findLikelyDuplicates } from "../search/duplicates.js";
import { requireEditor } from "../session/access.js";
import type { Session } from "../session/session.js";
import { renewed } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";
import type { Work } from "../works/work.js";

export interface AuditFinding {
  readonly kind: FindingKind;
  /** The record that has the field is an authority, a work, or else holdings. */
  readonly authority: Authority | undefined;
  readonly work: Work | undefined;
  readonly controlNumber: string;
  readonly field: string;
  readonly other: Authority | undefined;
  readonly message: Phrase;
  readonly cursor: string;
}

export type FindingPage = Page<AuditFinding>;

export interface AuditRequest extends ForwardPaging {
  readonly kinds?: readonly FindingKind[] | null;
}

const CURSORS = new Cursors({ id: isCount, position: isCount });

/** All that is wrong between records, by record and field. */
export async function* audit(
  session: Session,
  after?: string | null,
): AsyncGenerator<AuditFinding> {
  requireEditor(session, "audit");
  // Each record gets a session of its own, so that a long audit neither fills caches nor runs out of budget.
  const findSimilar: FindSimilar = ({ id, record }) =>
    findLikelyDuplicates(renewed(session), record, [id]);
  for await (const finding of findFaults(
    session.database,
    findSimilar,
    CURSORS.decode("after", after),
  )) {
    const { kind, position, other } = finding;
    const holder = visibleTo(session, finding.holder);
    const isAuthority = formatOf(holder.record) === "AUTHORITY";
    const cited = citedMeetings(holder.record).map((meeting) => meeting.position);
    const positions = cited.includes(position) ? [position] : cited;
    yield {
      kind,
      authority: isAuthority ? holder : undefined,
      work: cited.length > 0 ? { ...holder, sortKey: "", positions } : undefined,
      controlNumber: holder.controlNumber,
      other:
        other && formatOf(other.record) === "AUTHORITY" ? visibleTo(session, other) : undefined,
      ...describeFinding(finding),
      cursor: CURSORS.encode({ id: holder.id, position }),
    };
  }
}

export async function listFindings(session: Session, request: AuditRequest): Promise<FindingPage> {
  requireEditor(session, "audit");
  const { kinds, first, after } = request;
  const size = forwardSize(first);
  const findings: AuditFinding[] = [];
  for await (const finding of audit(session, after)) {
    if (!kinds || kinds.includes(finding.kind)) findings.push(finding);
    if (findings.length > size) break;
  }
  return forwardPage(findings, size, after != null, ({ cursor }) => cursor);
}
