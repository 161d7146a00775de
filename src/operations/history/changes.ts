import type { MarcRecord } from "../../marc/record.js";
import type { Heading } from "../../rules/headings/heading.js";
import { isDeleted, mainHeading } from "../../rules/records/authority.js";
import { findSuccessions } from "../../store/read/successors.js";
import type { Version } from "../../store/read/versions.js";
import { findChangesAfter, findLastChange, findVersions } from "../../store/read/versions.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { Authority } from "../authorities/records.js";
import { Cursors, isCount } from "../paging/cursors.js";
import type { ForwardPaging, Page } from "../paging/page.js";
import { forwardPage, forwardSize } from "../paging/page.js";
import { requireEditor } from "../session/access.js";
import type { Session } from "../session/session.js";
import { visibleMarc } from "../session/visibility.js";

export type ChangeKind = "CREATED" | "UPDATED" | "MERGED" | "DELETED";

/** A version as the public feed tells of it. */
export interface Change {
  readonly number: number;
  readonly kind: ChangeKind;
  readonly savedAt: Date;
  readonly version: number;
  readonly authorityId: number;
  readonly oldHeading: Heading | undefined;
  /** Undefined after a deletion or a merge. */
  readonly ownHeading: Heading | undefined;
  /** A merged record whose successor is not the next change: a provisional one, or one that an undo has merged again. */
  readonly replaced?: StoredRecord;
}

export interface ChangePage extends Page<Change> {
  readonly resumeCursor: string;
}

export type RecordVersion = Version;
export type VersionPage = Page<RecordVersion>;

const FEED_CURSORS = new Cursors({
  list: (list): list is "changes" => list === "changes",
  number: (number): number is number => Number.isSafeInteger(number),
});

const HISTORY_CURSORS = new Cursors({ version: isCount });

export async function listChanges(session: Session, paging: ForwardPaging): Promise<ChangePage> {
  const size = forwardSize(paging.first);
  const last = FEED_CURSORS.decode("after", paging.after)?.number ?? 0;
  const versions = await findChangesAfter(session.database, last, size + 1);
  const changes = versions.map((version) => toChange(session, version));
  const page = forwardPage(changes, size, last > 0, ({ number }) => feedCursor(number));
  return { ...page, resumeCursor: feedCursor(page.nodes.at(-1)?.number ?? last) };
}

export async function readLatestCursor(session: Session): Promise<string> {
  return feedCursor(await findLastChange(session.database));
}

export async function loadNewHeading(
  session: Session,
  change: Change,
): Promise<Heading | undefined> {
  if (change.kind !== "MERGED") return change.ownHeading;
  if (change.replaced) {
    const [succession] = await findSuccessions(session.database, [change.replaced]);
    const [successor] = succession?.successors ?? [];
    return successor && mainHeading(visibleMarc(session, successor.record));
  }
  // A merge saves the survivor straight after the record that it absorbs.
  const [survivor] = await findChangesAfter(session.database, change.number, 1);
  return survivor && toChange(session, survivor).ownHeading;
}

export async function listVersions(
  session: Session,
  { id, version }: Authority,
  paging: ForwardPaging,
): Promise<VersionPage> {
  requireEditor(session, "history");
  const size = forwardSize(paging.first);
  const after = HISTORY_CURSORS.decode("after", paging.after);
  session.budget.check();
  const versions = await findVersions(
    session.database,
    id,
    after ? after.version - 1 : version,
    size + 1,
  );
  return forwardPage(versions, size, after !== undefined, (one) => HISTORY_CURSORS.encode(one));
}

function feedCursor(number: number): string {
  return FEED_CURSORS.encode({ list: "changes", number });
}

function toChange(session: Session, saved: Version): Change {
  const { change: number, savedAt, version, authorityId, record, previous } = saved;
  const liveHeading = (one: MarcRecord | undefined): Heading | undefined =>
    one && !isDeleted(one) ? mainHeading(visibleMarc(session, one)) : undefined;
  return {
    number,
    kind: kindOf(saved),
    savedAt,
    version,
    authorityId,
    oldHeading: liveHeading(previous),
    ownHeading: liveHeading(record),
    replaced:
      kindOf(saved) === "MERGED" && (saved.origin === "ESTABLISH" || saved.restores)
        ? {
            id: authorityId,
            version,
            controlNumber: saved.controlNumber,
            record: visibleMarc(session, record),
          }
        : undefined,
  };
}

export function kindOf({ record, previous, origin, restores }: Version): ChangeKind {
  if (restores === 0) return "DELETED";
  if (isDeleted(record)) return origin === "MERGE" || origin === "ESTABLISH" ? "MERGED" : "DELETED";
  return previous && !isDeleted(previous) ? "UPDATED" : "CREATED";
}
