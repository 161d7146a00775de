import {
  Drafting,
  type KnownSeries,
  type Proposal,
} from "../../rules/citations/drafts/proposal.js";
import { isWholeSeries, seriesKeyOf } from "../../rules/family/series.js";
import { inputOf } from "../../rules/headings/building/take-apart.js";
import { matchKey } from "../../rules/headings/keys.js";
import { meetingOf } from "../../rules/meeting/meeting.js";
import { isAuthorized, mainHeading } from "../../rules/records/authority.js";
import { townTerm } from "../../rules/search/place-words.js";
import { findUsedTerms } from "../../store/search/venues.js";
import { type Authority, loadAuthority } from "../authorities/records.js";
import { loadNamesakes } from "../family/namesakes.js";
import { loadMembers } from "../family/series.js";
import { remembered, type Session } from "../session/session.js";

/** A draft from a title page, helped by the towns and the series that the file has. */
export const draftHeading = remembered(
  String,
  async (session, text: string): Promise<Proposal | undefined> => {
    const { turns, database, cataloguer } = session;
    const drafting = await turns.take(() => new Drafting(text));
    const keys = await turns.take(() => drafting.possibleTowns());
    const areUsed = await findUsedTerms(database, keys.map(townTerm));
    const names = await turns.take(() =>
      drafting.readWith(new Set(keys.filter((_, at) => areUsed[at]))),
    );
    const series = await Promise.all(names.map((name) => findSeries(session, matchKey(name))));
    return turns.take(() => drafting.propose(cataloguer.language, series.find(Boolean)));
  },
);

/** Enough of a series' meetings to find one that has a number. */
const MEETINGS_READ = 3;

async function findSeries(session: Session, key: string): Promise<KnownSeries | undefined> {
  const namesakes = (await loadNamesakes(session, key)).filter(
    ({ role, authority: { record } }) =>
      role !== "SEE_ALSO" && isAuthorized(record) && isWholeSeries(meetingOf(record)),
  );
  // A name that several series answer to does not say which.
  const names = new Set(
    namesakes.map(({ authority }) => seriesKeyOf(meetingOf(authority.record)) ?? ""),
  );
  const [ownKey = key] = names.size === 1 ? names : [];
  const members = await loadMembers(session, ownKey);
  const meetings = await Promise.all(
    members.slice(-MEETINGS_READ).map(({ authorityId }) => loadAuthority(session, authorityId)),
  );
  const inUse = meetings
    .filter(({ record }) => isAuthorized(record) && meetingOf(record).isWhole)
    .reverse();
  const parts = [
    ...inUse,
    ...(names.size === 1 ? namesakes.map(({ authority }) => authority) : []),
  ].flatMap(({ record }: Authority) => {
    const heading = mainHeading(record);
    return (heading && inputOf(heading)) ?? [];
  });
  const [first] = parts;
  if (!first) return undefined;
  const { name, body, bodyUnits, bodyAdditions, isGovernment } = first;
  return {
    name: { name, body, bodyUnits, bodyAdditions, isGovernment },
    number: parts.find(({ number }) => number)?.number,
  };
}
