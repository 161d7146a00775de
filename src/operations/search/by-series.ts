import { groupBy } from "../../marc/group-by.js";
import { namesOneMeeting, readCitation } from "../../rules/citations/reading/citation.js";
import { oneForEachRecord } from "../../rules/resolve/findings.js";
import type { Filters } from "../../rules/search/searchable.js";
import { findFamilies } from "../../store/read/names.js";
import { keepPassing } from "../../store/search/matching.js";
import { loadAuthority } from "../authorities/records.js";
import { loadSeries } from "../family/series.js";
import type { Session } from "../session/session.js";
import type { Match } from "./match.js";

/** How many records are read for each line that is wanted. The next is tried if long series have taken them all. */
const READ_PER_LINE = [8, 40, 200];
const MAX_READ = 2000;

/** Whether a text has a year or a number, even one that is still being typed. */
export function picksOneMeeting(text: string): boolean {
  return /(?<![\p{L}\d])\d/u.test(text) || namesOneMeeting(readCitation(text));
}

/** Where several meetings of one series match, one line stands for them all. */
export async function oneForEachSeries(
  session: Session,
  find: (limit: number) => Promise<Match[]>,
  filters: Filters,
  size: number,
): Promise<Match[]> {
  let groups: Member[][] = [];
  for (const perLine of READ_PER_LINE) {
    const limit = Math.min(size * perLine, MAX_READ);
    const matches = await find(limit);
    groups = await inGroups(session, matches);
    if (groups.length > size || matches.length < limit || limit === MAX_READ) break;
  }
  const lines = await Promise.all(
    groups.slice(0, size).map((group) => lineFor(session, group, filters)),
  );
  return oneForEachRecord(lines);
}

interface Member {
  readonly match: Match;
  readonly key: string;
  readonly isMeeting: boolean;
}

async function inGroups(session: Session, matches: readonly Match[]): Promise<Member[][]> {
  if (matches.length === 0) return [];
  const families = await findFamilies(
    session.database,
    matches.map(({ authority }) => authority.id),
  );
  const members = matches.map((match, at) => ({
    match,
    key: `#${match.authority.id}`,
    isMeeting: false,
    ...families[at],
  }));
  return [...groupBy(members, ({ key }) => key).values()];
}

/** The record of the series, or else the first of its meetings. */
async function lineFor(
  session: Session,
  group: readonly Member[],
  filters: Filters,
): Promise<Match> {
  const { match: first } = group[0] as Member;
  const own = group.find(({ isMeeting }) => !isMeeting);
  if (own || group.length === 1) return own?.match ?? first;
  const found = await loadSeries(session, await loadAuthority(session, first.authority.id));
  const [series] = await keepPassing(session.database, found ? [found] : [], filters);
  return series
    ? { authority: series, kind: "WORDS", terms: first.terms, name: undefined }
    : { ...first, standsForOthers: true };
}
