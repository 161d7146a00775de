import type { Assessed } from "../../rules/citations/certainty.js";
import {
  FAIR_NAME_SCORE,
  GOOD_NAME_SCORE,
  isWorthListing,
} from "../../rules/citations/certainty.js";
import type { Citation } from "../../rules/citations/citation.js";
import { namesOneMeeting } from "../../rules/citations/citation.js";
import { isPinned } from "../../rules/citations/evidence.js";
import type { Meeting } from "../../rules/citations/meeting.js";
import { meetingOf, probableYearOf, sharedNamesOf } from "../../rules/citations/meeting.js";
import { probesFor } from "../../rules/citations/probes.js";
import { Scorer } from "../../rules/citations/scorer.js";
import type { Filters } from "../../rules/search/searchable.js";
import { passesFilters } from "../../rules/search/searchable.js";
import type { CandidateSearch } from "../../store/search/candidates.js";
import { findCandidates } from "../../store/search/candidates.js";
import { rarityIn, readWordStatistics } from "../../store/search/word-statistics.js";
import type { NameInRecord } from "../authorities/listed-names.js";
import { nameInRecord } from "../authorities/listed-names.js";
import type { Authority } from "../authorities/records.js";
import { loadLinkedMeetings } from "../family/series.js";
import type { Session } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";

/** A record that a citation may mean. */
export interface Candidate extends Assessed {
  readonly authority: Authority;
  /** The name that matched, which may be in the record of the meeting's series. */
  readonly name: NameInRecord;
}

/** How many series are asked for their other meetings. */
const MAX_SERIES = 2;

/** The records that have a name which matters in the citation, the best first. */
export async function rankCandidates(
  session: Session,
  citation: Citation,
  filters: Filters,
): Promise<Candidate[]> {
  const rarity = rarityIn(await readWordStatistics(session.database));
  const probes = probesFor(citation, rarity);
  const scorer = new Scorer(citation, rarity);
  const known = new Map<number, Known>();
  const add = (authorities: readonly Authority[], series?: Known): void => {
    for (const authority of authorities) {
      const meeting = known.get(authority.id)?.meeting ?? meetingOf(authority.record);
      if (!known.has(authority.id) || series)
        known.set(authority.id, { authority, meeting, series });
    }
  };
  const gather = async (search: Partial<CandidateSearch>): Promise<Candidate[]> => {
    const wanted = { probes, groups: [], matchKeys: [], seriesKeys: [], filters, ...search };
    if (wanted.groups.length + wanted.matchKeys.length + wanted.seriesKeys.length > 0) {
      session.budget.check();
      add((await findCandidates(session.database, wanted)).map((one) => visibleTo(session, one)));
    }
    return assessAll(
      [...known.values()],
      scorer,
      wanted.probes.years.filter((year) => !probes.years.includes(year)),
    );
  };

  let ranked = await gather({ groups: probes.groups, matchKeys: probes.matchKeys });
  if (!ranked.some(({ assessment }) => assessment.nameScore >= GOOD_NAME_SCORE))
    ranked = await gather({ groups: probes.singles.map((word) => [word]) });
  if (!namesOneMeeting(citation) || (ranked[0] && isPinned(ranked[0].assessment))) return ranked;

  // The meeting itself may lack the name that was found, as when only its series has the acronym.
  const relatives = ranked.filter(({ assessment }) => assessment.nameScore >= FAIR_NAME_SCORE);
  const series = relatives.find(({ meeting }) => meeting.isSeries);
  if (series) {
    const linked = await loadLinkedMeetings(session, series.authority);
    add(
      linked.filter(({ record }) => passesFilters(record, filters)),
      series,
    );
  }
  const seriesKeys = new Set(relatives.flatMap(({ meeting }) => meeting.seriesKey ?? []));
  const [number] = probes.years.length > 0 ? [] : probes.numbers;
  const meetings = relatives
    .map(({ meeting }) => meeting)
    .filter(({ seriesKey }) => seriesKey === relatives[0]?.meeting.seriesKey);
  const probableYear = number === undefined ? undefined : probableYearOf(number, meetings);
  const years = probableYear === undefined ? probes.years : [probableYear];
  return gather({ seriesKeys: [...seriesKeys].slice(0, MAX_SERIES), probes: { ...probes, years } });
}

interface Known {
  readonly authority: Authority;
  readonly meeting: Meeting;
  /** The record that a see-also makes its series, whatever their names. */
  readonly series?: Known;
}

function assessAll(
  all: readonly Known[],
  scorer: Scorer,
  probableYears: readonly number[],
): Candidate[] {
  const candidates = all.flatMap(({ authority, meeting, series }): Candidate[] => {
    const lenders = meeting.isSeries
      ? []
      : all.filter(
          (other) =>
            other.meeting !== meeting &&
            (other.meeting === series?.meeting ||
              (meeting.seriesKey !== undefined && other.meeting.seriesKey === meeting.seriesKey)),
        );
    const inherited = lenders.flatMap((lender) => sharedNamesOf(lender.meeting));
    const assessment = scorer.assess(meeting, {
      inherited,
      isProbable: probableYears.includes(meeting.years?.[0] ?? 0),
    });
    if (!assessment || !isWorthListing(assessment)) return [];
    const { field } = assessment.matched;
    const holder =
      lenders.find((lender) => lender.authority.record.fields.includes(field))?.authority ??
      authority;
    return [{ authority, meeting, assessment, name: nameInRecord(field, holder.record) }];
  });
  return candidates.sort(
    (a, b) =>
      b.assessment.score - a.assessment.score ||
      (a.meeting.years?.[0] ?? 0) - (b.meeting.years?.[0] ?? 0) ||
      a.authority.id - b.authority.id,
  );
}
