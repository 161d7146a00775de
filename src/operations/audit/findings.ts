import type { Phrase } from "../../languages/phrase.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { evidenceIn } from "../../rules/editing/establishing/evidence.js";
import { recordOfMeeting } from "../../rules/editing/establishing/record.js";
import { formatOf } from "../../rules/fields/field-context.js";
import { citedMeetings } from "../../rules/works/cited-meetings.js";
import { findFaultsIn } from "../../store/audit/audit.js";
import { describeFinding } from "../../store/audit/describe-finding.js";
import type { Finding, FindingKind, SetAside } from "../../store/audit/finding.js";
import { findGroup, groupKeyOf } from "../../store/audit/groups.js";
import type { FindSimilar } from "../../store/audit/likely-duplicates.js";
import type { Authority } from "../authorities/records.js";
import { Cursors, isCount } from "../paging/cursors.js";
import { findLikelyDuplicates } from "../search/duplicates.js";
import { requireEditor } from "../session/access.js";
import { OperationError } from "../session/errors.js";
import type { Session } from "../session/session.js";
import { remembered, renewed } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";
import type { Work } from "../works/work.js";

export type { SetAside };

export interface AuditFinding {
  readonly id: string;
  readonly kind: FindingKind;
  /** The record that has the field is an authority, a work, or else holdings. */
  readonly authority: Authority | undefined;
  readonly work: Work | undefined;
  readonly controlNumber: string;
  readonly field: string;
  readonly other: Authority | undefined;
  readonly message: Phrase;
  readonly setAside: SetAside | undefined;
  readonly found: Finding;
}

/** An id has the versions of both records, so it means nothing once either has changed. */
const IDS = new Cursors({
  id: isCount,
  position: isCount,
  version: isCount,
  otherId: isCount,
  otherVersion: isCount,
});

function idOf({ holder: { id, version }, position, other }: Finding): string {
  return IDS.encode({
    id,
    position,
    version,
    otherId: other?.id ?? 0,
    otherVersion: other?.version ?? 0,
  });
}

export function present(session: Session, found: Finding): AuditFinding {
  const { kind, position, other, setAside } = found;
  const holder = visibleTo(session, found.holder);
  const cited = citedMeetings(holder.record).map((meeting) => meeting.position);
  const positions = cited.includes(position) ? [position] : cited;
  return {
    id: idOf(found),
    kind,
    authority: formatOf(holder.record) === "AUTHORITY" ? holder : undefined,
    work: cited.length > 0 ? { ...holder, sortKey: "", positions } : undefined,
    controlNumber: holder.controlNumber,
    other: other && formatOf(other.record) === "AUTHORITY" ? visibleTo(session, other) : undefined,
    ...describeFinding(found),
    setAside,
    found,
  };
}

/** Each record gets a session of its own, so that a long audit neither fills caches nor runs out of budget. */
export function similarIn(session: Session): FindSimilar {
  return ({ id, record }) => findLikelyDuplicates(renewed(session), record, [id]);
}

/** Undefined if it has been mended, or its records have changed. */
export async function getFinding(session: Session, id: string): Promise<AuditFinding | undefined> {
  requireEditor(session, "finding");
  const named = IDS.read(id);
  if (!named) throw new OperationError("BAD_ID", "This is not the id of a finding.");
  const all = await findFaultsIn(session.database, [named.id], similarIn(session));
  const found = all.find((one) => idOf(one) === id);
  return found && present(session, found);
}

export const loadGroup = remembered(groupKeyOf, (session, finding: Finding) => {
  session.budget.check();
  return findGroup(session.database, finding);
});

/** The record that a heading lacks, as `establish` would make it, for a cataloguer to finish. */
export function missingRecordOf({ found }: AuditFinding): MarcRecord | undefined {
  const { kind, holder, position, isLacking } = found;
  if (!isLacking) return undefined;
  const field = holder.record.fields[position] as DataField;
  const evidence = evidenceIn(field, holder.record, kind === "LINK_TO_NOTHING" ? "WHOLE" : "NAME");
  return evidence === "MALFORMED"
    ? undefined
    : recordOfMeeting(evidence.heading.field, evidence.others);
}
