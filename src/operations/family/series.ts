import { groupBy } from "../../marc/group-by.js";
import { nextHeadingAfter } from "../../rules/family/next-meeting.js";
import {
  familyMemberOf,
  inSeriesOrder,
  isSeriesNamed,
  isWholeSeries,
  keyWithSeat,
  linkedInFamily,
  namesOfSeries,
  seatedKey,
  seriesOf,
  soughtSeriesKey,
} from "../../rules/family/series.js";
import { keyText } from "../../rules/fields/elements.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import type { Heading } from "../../rules/headings/heading.js";
import { headingOf } from "../../rules/headings/heading.js";
import { matchKey } from "../../rules/headings/keys.js";
import { type Meeting, meetingOf } from "../../rules/meeting/meeting.js";
import { isAuthorized } from "../../rules/records/authority.js";
import { agencyOf } from "../../rules/records/identity.js";
import { findSeriesMembers } from "../../store/read/names.js";
import { loadAllSeeAlso } from "../authorities/links.js";
import type { Authority } from "../authorities/records.js";
import { loadAuthority } from "../authorities/records.js";
import { type ListPage, readListPage } from "../paging/list-pages.js";
import type { Paging } from "../paging/page.js";
import { type Quota, quotaForUnshown } from "../session/budget.js";
import type { Session } from "../session/session.js";
import { batched, remembered, versionKey } from "../session/session.js";
import { loadNamesakes } from "./namesakes.js";

export const loadMembers = batched((session, keys: readonly string[]) =>
  findSeriesMembers(session.database, keys),
);

const countMeetings = remembered(String, async (session, seriesKey: string) => {
  const members = await loadMembers(session, seriesKey);
  return new Set(members.map(({ matchKey: name }) => name)).size;
});

/** The series whose name, or former name, is that of a meeting: those with a seat, and those without. */
const loadSeriesNamed = remembered(String, async (session, seriesKey: string) => {
  const [namesakes, seated] = await Promise.all([
    loadNamesakes(session, seriesKey),
    loadNamed(session, seatedKey(seriesKey)),
  ]);
  const named = namesakes
    .map(({ authority }) => authority)
    .filter((one) => isSeriesNamed(one, seriesKey));
  return { seated, named };
});

export const loadSeries = remembered(
  versionKey,
  async (session, authority: Authority): Promise<Authority | undefined> => {
    const key = soughtSeriesKey(authority);
    if (key === undefined) return undefined;
    const [references, byName] = await Promise.all([
      loadAllSeeAlso(session, authority),
      loadSeriesNamed(session, key),
    ]);
    return seriesOf(authority, { references, ...byName });
  },
);

/** The single meetings of the series that a record is, or is in. It pays for them before it reads them. */
export async function listOccurrences(
  session: Session,
  authority: Authority,
  quota: Quota,
): Promise<Authority[]> {
  const own = familyMemberOf(authority);
  if (!own) return [];
  quota.reserve(await countMeetings(session, matchKey(own.name)));
  const series = isWholeSeries(own) ? authority : await loadSeries(session, authority);
  const names = [own, ...(series ? namesOfSeries(series) : [])];
  const keys = [
    ...new Set(
      names.flatMap((one) => [keyWithSeat(one), matchKey(one.seat?.bareName ?? one.name ?? "")]),
    ),
  ];
  for (const count of await Promise.all(keys.map((key) => countMeetings(session, key))))
    quota.reserve(count);
  if (series) quota.reserve((await loadLinkedMeetings(session, series)).length);
  const byName = await loadMeetingsByName(session, {
    keys,
    series,
    agency: agencyOf(authority.record),
  });
  return quota.makeAndPay(() =>
    // Of two records of one meeting, the one that was asked stands for it.
    byName.map((one) => (one.twins.includes(authority.id) ? authority : one.authority)),
  );
}

interface SeriesNames {
  readonly keys: readonly string[];
  readonly series: Authority | undefined;
  readonly agency: string;
}

/** In order. A meeting that two agencies have described is still one meeting, and has the given agency's record. */
const loadMeetingsByName = remembered(
  ({ keys, series, agency }: SeriesNames) => JSON.stringify([keys, series?.id, agency]),
  async (session, { keys, series, agency }) => {
    const [named, linked] = await Promise.all([
      Promise.all(keys.map((key) => loadNamedInSeries(session, key, series))),
      series ? loadLinkedMeetings(session, series) : [],
    ]);
    const usable = [...new Set([...named.flat(), ...linked])].filter(({ record }) =>
      isAuthorized(record),
    );
    const read = await session.turns.map(usable, (authority) => {
      session.budget.check();
      return summaryOf(authority);
    });
    return inSeriesOrder(
      [...groupBy(read, ({ name }) => name).values()].flatMap((twins) => {
        const chosen = twins.find((one) => one.agency === agency) ?? twins[0];
        if (!chosen) return [];
        const { authority, number, years } = chosen;
        return {
          authority,
          number,
          years,
          name: chosen.name,
          twins: twins.map((one) => one.authority.id),
        };
      }),
    );
  },
);

interface Summary extends Pick<Meeting, "number" | "years"> {
  readonly authority: Authority;
  readonly name: string;
  readonly agency: string;
}

/** Meetings of many names may each put their one series together. A summary lasts as long as its request's record. */
const summaries = new WeakMap<Authority, Summary>();

export function summaryOf(authority: Authority): Summary {
  const known = summaries.get(authority);
  if (known) return known;
  const { number, years } = meetingOf(authority.record);
  const summary = {
    authority,
    number,
    years,
    name: headingKeyOf(authority),
    agency: agencyOf(authority.record),
  };
  summaries.set(authority, summary);
  return summary;
}

export interface OccurrencePaging extends Paging {
  /** Without a cursor, give the page that has the record in hand. */
  readonly aroundThis?: boolean;
}

export type OccurrencePage = ListPage<Authority>;

export function readOccurrencePage(
  session: Session,
  authority: Authority,
  paging: OccurrencePaging,
): Promise<OccurrencePage> {
  return readListPage(
    {
      name: "occurrences",
      load: () => listOccurrences(session, authority, quotaForUnshown(session)),
      keyOf: ({ id }) => String(id),
      opensAt: paging.aroundThis ? ({ id }) => id === authority.id : undefined,
    },
    paging,
  );
}

/** The meetings of one name. Where several series answer to it, only those of the one in hand. */
async function loadNamedInSeries(
  session: Session,
  seriesKey: string,
  series: Authority | undefined,
): Promise<Authority[]> {
  const [meetings, { seated, named }] = await Promise.all([
    loadNamed(session, seriesKey),
    loadSeriesNamed(session, seriesKey),
  ]);
  const own = series && headingKeyOf(series);
  if (seated.length === 0 && named.every((other) => headingKeyOf(other) === own)) return meetings;
  const owners = await Promise.all(meetings.map((meeting) => loadSeries(session, meeting)));
  return meetings.filter((_, at) => (owners[at] && headingKeyOf(owners[at])) === own);
}

function headingKeyOf({ record }: Authority): string {
  const field = mainField(record);
  return field ? matchKey(keyText(field)) : "";
}

const loadNamed = remembered(String, async (session, seriesKey: string) => {
  const members = await loadMembers(session, seriesKey);
  return Promise.all(members.map(({ authorityId }) => loadAuthority(session, authorityId)));
});

/** The meetings that a see-also ties to a series, whatever their names. */
export const loadLinkedMeetings = remembered(versionKey, async (session, series: Authority) => {
  const ties = await session.turns.map(await loadAllSeeAlso(session, series), (reference) =>
    linkedInFamily([reference], "OCCURRENCE"),
  );
  return [...ties.flatMap(({ stated }) => stated), ...ties.flatMap(({ plain }) => plain)];
});

export async function proposeNextMeeting(
  session: Session,
  authority: Authority,
): Promise<Heading | undefined> {
  const meetings = await listOccurrences(session, authority, quotaForUnshown(session));
  const field = nextHeadingAfter(meetings.slice(-2).map(({ record }) => record));
  return field && headingOf(field);
}
