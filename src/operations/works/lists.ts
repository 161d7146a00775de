import { isSeriesRecord } from "../../rules/family/series.js";
import type { WorksRequest } from "../../store/works/works.js";
import { countWorks, countWorksOfGroups, findWorks } from "../../store/works/works.js";
import { listEquivalents } from "../authorities/links.js";
import type { AnyAuthority, Authority } from "../authorities/records.js";
import { listOccurrences, loadSeries } from "../family/series.js";
import { Cursors, isCount, isText } from "../paging/cursors.js";
import type { ForwardPaging, Page } from "../paging/page.js";
import { forwardPage, forwardSize } from "../paging/page.js";
import { quotaForUnshown } from "../session/budget.js";
import type { Session } from "../session/session.js";
import { batched } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";
import type { Work } from "./work.js";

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
