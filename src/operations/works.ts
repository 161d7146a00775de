import { dataFields } from "../marc/record.js";
import { isSeriesRecord } from "../rules/family/series.js";
import type { CitedMeeting } from "../rules/works/cited-meetings.js";
import { citedMeetings } from "../rules/works/cited-meetings.js";
import type { CopyNote } from "../rules/works/copy-note.js";
import { copyNoteOf } from "../rules/works/copy-note.js";
import type { Location } from "../rules/works/location.js";
import { locationsOf } from "../rules/works/location.js";
import { findHoldings } from "../store/works/holdings.js";
import type { WorksRequest } from "../store/works/works.js";
import { countWorks, findWorks, findWorksById } from "../store/works/works.js";
import type { Authority } from "./authorities/records.js";
import { listOccurrences } from "./family/series.js";
import { Cursors, isCount, isText } from "./paging/cursors.js";
import type { ForwardPaging, Page } from "./paging/page.js";
import { forwardPage, forwardSize } from "./paging/page.js";
import { requireEditor } from "./session/access.js";
import type { Quota } from "./session/budget.js";
import { quotaForUnshown } from "./session/budget.js";
import type { Session } from "./session/session.js";
import { batched } from "./session/session.js";
import type { VisibleRecord } from "./session/visibility.js";
import { visiblePosition, visibleTo } from "./session/visibility.js";

/** A bibliographic record, as reached from one of the meetings that it names. */
export interface Work extends VisibleRecord {
  readonly sortKey: string;
  /** The indexes of the fields that name that meeting. */
  readonly positions: readonly number[];
}

export interface WorkAtCursor {
  readonly cursor: string;
  readonly node: Work;
}

/** Neither is read unless it is asked for, so that a count alone costs one statement for a whole page. */
export interface WorkList {
  readonly count: () => Promise<number>;
  readonly page: () => Promise<Page<Work>>;
}

const CURSORS = new Cursors({ sortKey: isText, id: isCount });

const loadCount = batched(
  (session, groups: readonly (readonly number[])[]) => countWorks(session.database, groups),
  String,
);

/** Reached from no meeting, it stands for all those that it names. */
export const getWork = batched(async (session, ids: readonly number[]) =>
  (await findWorksById(session.database, ids)).map(
    (work): Work | undefined =>
      work && {
        ...visibleTo(session, work),
        sortKey: "",
        positions: citedMeetings(work.record).map(({ position }) => position),
      },
  ),
);

const loadWorks = batched(
  async (session, requests: readonly WorksRequest[]) =>
    (await findWorks(session.database, requests)).map((works) =>
      works.map((work): Work => ({ ...work, ...visibleTo(session, work) })),
    ),
  (request) => JSON.stringify(request),
);

const loadHoldings = batched(async (session, workIds: readonly number[]) => {
  const holdings = await findHoldings(session.database, workIds, session.budget.recordsLeft + 1);
  session.budget.spendRecords(holdings.flat().length);
  return holdings.map((records) => records.map((one) => visibleTo(session, one).record));
});

export function openWorkList(
  session: Session,
  authorityIds: readonly number[],
  paging: ForwardPaging,
): WorkList {
  const size = forwardSize(paging.first);
  const after = CURSORS.decode("after", paging.after);
  const request = { authorityIds, after: after ?? { sortKey: "", id: 0 }, count: size + 1 };
  return {
    count: () => loadCount(session, authorityIds),
    page: async () =>
      forwardPage(await loadWorks(session, request), size, after !== undefined, (work) =>
        CURSORS.encode(work),
      ),
  };
}

/** The works of a series, and those of its single meetings. */
export async function openSeriesWorkList(
  session: Session,
  authority: Authority,
  paging: ForwardPaging,
): Promise<WorkList> {
  const meetings = isSeriesRecord(authority)
    ? await listOccurrences(session, authority, quotaForUnshown(session))
    : [];
  return openWorkList(
    session,
    [authority, ...meetings].map(({ id }) => id),
    paging,
  );
}

/** Proceedings that also have their meeting as a subject are first of all by it. */
export function citationOf(work: Work): CitedMeeting {
  const positions = work.positions.map((position) => visiblePosition(work, position));
  const own = citedMeetings(work.record).filter(({ position }) => positions.includes(position));
  return own.find(({ role }) => role === "BY") ?? (own[0] as CitedMeeting);
}

export async function listLocations(
  session: Session,
  work: Work,
  quota: Quota,
): Promise<Location[]> {
  const holdings = await loadHoldings(session, work.id);
  return quota.makeAndPay(() => [work.record, ...holdings].flatMap(locationsOf));
}

export async function listCopyNotes(
  session: Session,
  work: Work,
  quota: Quota,
): Promise<CopyNote[]> {
  const holdings = await loadHoldings(session, work.id);
  return quota.makeAndPay(() =>
    [work.record, ...holdings]
      .filter(({ isUnimarc }) => !isUnimarc)
      .flatMap((record) => dataFields(record, "562").map(copyNoteOf)),
  );
}

export function readLocationStaffNotes(session: Session, location: Location): readonly string[] {
  requireEditor(session, "staffNotes");
  return location.staffNotes;
}
