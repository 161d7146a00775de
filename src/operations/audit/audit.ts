import { findFaults, findFaultsInRanges } from "../../store/audit/audit.js";
import { type FindingKind, inOrderOfFields } from "../../store/audit/finding.js";
import { Cursors, isCount } from "../paging/cursors.js";
import type { ForwardPaging, Page } from "../paging/page.js";
import { forwardPage, forwardSize } from "../paging/page.js";
import { requireEditor } from "../session/access.js";
import type { Session } from "../session/session.js";
import { type AuditFinding, loadGroup, present, similarIn } from "./findings.js";

export type FindingPage = Page<AuditFinding>;

export interface AuditRequest extends ForwardPaging {
  readonly kinds?: readonly FindingKind[] | null;
  readonly setAside?: boolean;
  readonly grouped?: boolean;
}

export interface AuditCounts {
  readonly open: readonly { readonly kind: FindingKind; readonly count: number }[];
  readonly setAside: number;
  readonly resumeCursor: string | undefined;
}

const CURSORS = new Cursors({ id: isCount, position: isCount });
const COUNT_CURSORS = new Cursors({ nextId: isCount });

/** A count gives what it has after this long, so that a large file is counted in several requests. */
const COUNTING_MILLISECONDS = 2000;

/** All that is wrong between records, by record and field, whether it is set aside or not. */
export async function* audit(
  session: Session,
  after?: string | null,
): AsyncGenerator<AuditFinding> {
  requireEditor(session, "audit");
  const start = CURSORS.decode("after", after);
  for await (const finding of findFaults(session.database, similarIn(session), start))
    yield present(session, finding);
}

export async function listFindings(session: Session, request: AuditRequest): Promise<FindingPage> {
  requireEditor(session, "audit");
  const { kinds, first, after, setAside = false, grouped } = request;
  const size = forwardSize(first);
  const findings: AuditFinding[] = [];
  for await (const finding of audit(session, after)) {
    if ((kinds && !kinds.includes(finding.kind)) || Boolean(finding.setAside) !== setAside)
      continue;
    if (grouped && !(await leadsItsGroup(session, finding))) continue;
    if (findings.push(finding) > size) break;
  }
  return forwardPage(findings, size, after != null, ({ found: { holder, position } }) =>
    CURSORS.encode({ id: holder.id, position }),
  );
}

async function leadsItsGroup(session: Session, { found }: AuditFinding): Promise<boolean> {
  const [leader = found] = await loadGroup(session, found);
  return inOrderOfFields(leader, found) >= 0;
}

export async function countFindings(
  session: Session,
  after: string | null | undefined,
): Promise<AuditCounts> {
  requireEditor(session, "auditCounts");
  const firstId = COUNT_CURSORS.decode("after", after)?.nextId ?? 0;
  const deadline = performance.now() + COUNTING_MILLISECONDS;
  const open = new Map<FindingKind, number>();
  let setAside = 0;
  let resumeCursor: string | undefined;
  for await (const range of findFaultsInRanges(session.database, similarIn(session), firstId)) {
    for (const finding of range.findings) {
      if (finding.setAside) setAside++;
      else open.set(finding.kind, (open.get(finding.kind) ?? 0) + 1);
    }
    if (range.nextId === undefined || performance.now() < deadline) continue;
    resumeCursor = COUNT_CURSORS.encode({ nextId: range.nextId });
    break;
  }
  return { open: [...open].map(([kind, count]) => ({ kind, count })), setAside, resumeCursor };
}
