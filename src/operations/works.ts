import { dataFields } from "../marc/record.js";
import { isSeriesRecord } from "../rules/family/series.js";
import { displayHeading, headingOf } from "../rules/headings/heading.js";
import { citedInField } from "../rules/resolve/cited-heading.js";
import type { CitedMeeting } from "../rules/works/cited-meetings.js";
import { citedMeetings } from "../rules/works/cited-meetings.js";
import type { CopyNote } from "../rules/works/copy-note.js";
import { copyNoteOf } from "../rules/works/copy-note.js";
import { readWorkIdentifier } from "../rules/works/derive-work.js";
import type { Location } from "../rules/works/location.js";
import { locationsOf } from "../rules/works/location.js";
import { findHoldings } from "../store/works/holdings.js";
import type { WorksRequest } from "../store/works/works.js";
import {
  countWorks,
  countWorksOfGroups,
  findWorkIdByNumbers,
  findWorkLinks,
  findWorks,
  findWorksById,
} from "../store/works/works.js";
import { listEquivalents } from "./authorities/links.js";
import type { AnyAuthority, Authority } from "./authorities/records.js";
import { listOccurrences, loadSeries } from "./family/series.js";
import { Cursors, isCount, isText } from "./paging/cursors.js";
import type { ForwardPaging, Page } from "./paging/page.js";
import { forwardPage, forwardSize } from "./paging/page.js";
import type { Resolution } from "./search/resolve.js";
import { resolveCited } from "./search/resolve.js";
import { requireEditor } from "./session/access.js";
import type { Quota } from "./session/budget.js";
import { quotaForUnshown } from "./session/budget.js";
import { checkArguments } from "./session/limits.js";
import type { Session } from "./session/session.js";
import { batched } from "./session/session.js";
import type { VisibleRecord } from "./session/visibility.js";
import { visiblePosition, visibleTo } from "./session/visibility.js";

/** A bibliographic record, as reached from one of the meetings that it names. */
export interface Work extends VisibleRecord {
  readonly sortKey: string;
  /** The indexes of the fields that name that meeting. */
  readonly positions: readonly number[];
  /** The meetings whose list it was read from. */
  readonly listOf?: readonly number[];
}

export interface WorkAtCursor {
  readonly cursor: string;
  readonly node: Work;
}

/** Neither is read unless it is asked for, so that a count alone costs one statement for a whole page. */
export interface WorkList {
  readonly count: () => number | Promise<number>;
  readonly page: () => Promise<Page<Work>>;
}

const CURSORS = new Cursors({ sortKey: isText, id: isCount });

const loadCount = batched((session, ids: readonly number[]) => countWorks(session.database, ids));

const loadCountOfGroup = batched(
  (session, groups: readonly (readonly number[])[]) => countWorksOfGroups(session.database, groups),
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
    (await findWorks(session.database, requests)).map((works, at) =>
      works.map(
        (work): Work => ({
          ...work,
          ...visibleTo(session, work),
          listOf: requests[at]?.authorityIds,
        }),
      ),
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
  authority: AnyAuthority,
  paging: ForwardPaging,
): WorkList {
  const known = "workCount" in authority ? authority.workCount : undefined;
  return openList(session, [authority.id], paging, () => known ?? loadCount(session, authority.id));
}

function openList(
  session: Session,
  authorityIds: readonly number[],
  paging: ForwardPaging,
  count: WorkList["count"],
): WorkList {
  const size = forwardSize(paging.first);
  const after = CURSORS.decode("after", paging.after);
  const request = { authorityIds, after: after ?? { sortKey: "", id: 0 }, count: size + 1 };
  return {
    count,
    page: async () =>
      forwardPage(await loadWorks(session, request), size, after !== undefined, (work) =>
        CURSORS.encode(work),
      ),
  };
}

export interface WiderWorksRequest extends ForwardPaging {
  readonly includeOccurrences?: boolean;
  readonly wholeSeries?: boolean;
  readonly includeEquivalents?: boolean;
}

/** The works of a record together with those of its series or its equivalents. */
export async function openWiderWorkList(
  session: Session,
  authority: Authority,
  request: WiderWorksRequest,
): Promise<WorkList> {
  const { includeOccurrences, wholeSeries, includeEquivalents } = request;
  const quota = quotaForUnshown(session);
  const equivalents = includeEquivalents
    ? await listEquivalents(session, authority, { includeHidden: false, quota })
    : [];
  const same = equivalents.flatMap(
    ({ relation, target }) => (relation === "EQUIVALENT" && target) || [],
  );
  const ids = new Set<number>();
  for (const one of [authority, ...same]) {
    const series = wholeSeries ? await loadSeries(session, one) : undefined;
    const hasMeetings = wholeSeries || (includeOccurrences && isSeriesRecord(one));
    const meetings = hasMeetings
      ? await listOccurrences(session, one, quotaForUnshown(session))
      : [];
    for (const { id } of [one, series ?? one, ...meetings]) ids.add(id);
  }
  return openList(session, [...ids], request, () => loadCountOfGroup(session, [...ids]));
}

/** Proceedings that also have their meeting as a subject are first of all by it. */
export function citationOf(work: Work): CitedMeeting {
  const positions = work.positions.map((position) => visiblePosition(work, position));
  const own = citedMeetings(work.record).filter(({ position }) => positions.includes(position));
  return own.find(({ role }) => role === "BY") ?? (own[0] as CitedMeeting);
}

export async function getWorkByIdentifier(
  session: Session,
  identifier: string,
): Promise<Work | undefined> {
  checkArguments({ identifier });
  const id = await findWorkIdByNumbers(session.database, readWorkIdentifier(identifier));
  return id === undefined ? undefined : getWork(session, id);
}

const loadLinks = batched((session, ids: readonly number[]) =>
  findWorkLinks(session.database, ids),
);

/** The record that lists the work for the field which `citationOf` gives. */
export async function findMeetingOf(
  session: Session,
  work: Work,
): Promise<AnyAuthority | undefined> {
  const { position } = citationOf(work);
  const ids = (await loadLinks(session, work.id))
    .filter((link) => visiblePosition(work, link.position) === position)
    .flatMap(({ authorityId }) => authorityId ?? []);
  const id = work.listOf
    ? ids.find((one) => work.listOf?.includes(one))
    : ids.length === 1
      ? ids[0]
      : undefined;
  return id === undefined ? undefined : { id, display: undefined };
}

/** The verdict on each field that names a meeting, in the order of the record. */
export function listMeetings(
  session: Session,
  { record }: Work,
  quota: Quota,
): Promise<Resolution[]> {
  const cited = citedMeetings(record);
  quota.reserve(cited.length);
  return Promise.all(
    cited.map(({ field }) => {
      const input = displayHeading(headingOf(field, { format: "BIBLIOGRAPHIC" }), "--");
      return resolveCited(session, {
        input,
        cited: citedInField(field, record),
        thesaurus: undefined,
      });
    }),
  );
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
