import { FAIR_NAME_SCORE, GOOD_NAME_SCORE } from "../../rules/citations/certainty.js";
import { isPinned } from "../../rules/citations/evidence.js";
import { type Pointer, pointerFor } from "../../rules/citations/numbering.js";
import { probesFor, wordsOfReadName } from "../../rules/citations/probes.js";
import type { Ranked } from "../../rules/citations/ranking.js";
import { Ranking } from "../../rules/citations/ranking.js";
import type { Citation } from "../../rules/citations/reading/citation.js";
import { namesOneMeeting } from "../../rules/citations/reading/citation.js";
import { Scorer } from "../../rules/citations/scorer.js";
import type { Filters } from "../../rules/search/searchable.js";
import type { CandidateSearch } from "../../store/search/candidates.js";
import { findCandidates } from "../../store/search/candidates.js";
import { keepPassing } from "../../store/search/matching.js";
import { countRecords, rarityIn, readWordStatistics } from "../../store/search/word-statistics.js";
import type { Authority } from "../authorities/records.js";
import { loadLinkedMeetings } from "../family/series.js";
import type { Session } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";

export type Candidate = Ranked<Authority>;

const MAX_GATHERED = 20;
/** Alone, a word that more records have than this finds only a few of them at random. That is better than nothing. */
const MAX_RECORDS_FOR_SINGLE = 500;
/** How many series are asked for their other meetings. */
const MAX_SERIES = 2;

/** The records that have a name which matters in the citation, the best first. It takes three statements at most, and three more for a linked series. */
export async function rankCandidates(
  session: Session,
  citation: Citation,
  filters: Filters,
): Promise<Candidate[]> {
  const statistics = await readWordStatistics(session.database);
  const rarity = rarityIn(statistics);
  const probes = probesFor(citation, rarity);
  const ranking = new Ranking<Authority>(new Scorer(citation, rarity));
  const gather = async (search: Partial<CandidateSearch>): Promise<Candidate[]> => {
    const wanted = {
      probes,
      groups: [],
      matchKeys: [],
      seriesKeys: [],
      filters,
      limit: MAX_GATHERED,
      narrows: true,
      ...search,
    };
    if (wanted.groups.length + wanted.matchKeys.length + wanted.seriesKeys.length > 0) {
      session.budget.check();
      for (const found of await findCandidates(session.database, wanted))
        ranking.add(visibleTo(session, found));
    }
    return ranking.list();
  };

  let ranked = await gather({ groups: probes.groups, matchKeys: probes.matchKeys });
  if (!ranked.some(({ assessment }) => assessment.nameScore >= GOOD_NAME_SCORE)) {
    const rare = probes.singles.filter(
      ({ terms }) => countRecords(terms, statistics) <= MAX_RECORDS_FOR_SINGLE,
    );
    const groups = (ranked.length > 0 ? rare : probes.singles).map((word) => [word]);
    const read = wordsOfReadName(citation, rarity);
    if (read.length > 0) groups.push(read);
    ranked = await gather({ groups, limit: MAX_GATHERED / 2, narrows: false });
  }
  if (!namesOneMeeting(citation) || (ranked[0] && isPinned(ranked[0].assessment))) return ranked;

  // The meeting itself may lack the name that was found, as when only its series has the acronym.
  const enough = probes.years.length > 0 ? GOOD_NAME_SCORE : FAIR_NAME_SCORE;
  const relatives = ranked.filter(({ assessment }) => assessment.nameScore >= enough);
  const series = relatives.find(({ meeting }) => meeting.isSeries)?.authority;
  const linked = series ? await loadLinkedMeetings(session, series) : [];
  for (const meeting of await keepPassing(session.database, linked, filters))
    ranking.add(meeting, series);
  const seriesKeys = [
    ...new Set(relatives.flatMap(({ meeting }) => meeting.seriesKey ?? [])),
  ].slice(0, MAX_SERIES);
  const [seriesKey] = seriesKeys;
  const pointAmong = (candidates: readonly Candidate[]): Pointer | undefined => {
    const meetings = candidates
      .map(({ meeting }) => meeting)
      .filter((one) => one.seriesKey === seriesKey);
    const pointer = pointerFor(probes.years.at(-1), probes.numbers[0], meetings);
    ranking.pointed = pointer && { seriesKey, pointer };
    return pointer;
  };
  const { year, number } = pointAmong(relatives) ?? {};
  const sought =
    year && number
      ? { years: probes.years.length > 0 ? probes.years : [year], numbers: [number] }
      : {};
  // The meetings that this finds may tell better than those found before.
  pointAmong(await gather({ seriesKeys, probes: { ...probes, ...sought } }));
  return ranking.list();
}
