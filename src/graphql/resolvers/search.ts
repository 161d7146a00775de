import { nameInRecord } from "../../operations/authorities/listed-names.js";
import { listNearestMeetings, loadCitedSeries } from "../../operations/family/nearest.js";
import { identify } from "../../operations/search/identify.js";
import {
  formOfName,
  listHighlights,
  loadMatchedName,
  matchedHeading,
} from "../../operations/search/match.js";
import {
  listCandidates,
  readPresentHeading,
  resolveHeadings,
} from "../../operations/search/resolve.js";
import { search } from "../../operations/search/search.js";
import { suggest } from "../../operations/search/suggest.js";
import { countResults, listUnknownFilters, readFacets } from "../../operations/search/summary.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";

export const searchResolvers: Resolvers = {
  Query: {
    search: (_, args, { session }) => search(session, args),
    suggest: (_, args, { session }) => suggest(session, args),
    identify: (_, args, { session }) => identify(session, args),
    resolve: (_, { headings, thesaurus }, { session }) =>
      resolveHeadings(session, headings, thesaurus),
  },
  MatchConnection: {
    ...connection,
    totalCount: async (page, _, { session }) => (await countResults(session, page)).total,
    isCountCapped: async (page, _, { session }) => (await countResults(session, page)).isCapped,
    facets: (page, _, { session }) => readFacets(session, page),
    unknownFilters: (page, _, { session }) => listUnknownFilters(session, page),
  },
  UnknownFilter: { message: ({ message }, { language }) => message[language] },
  Match: {
    standsForOthers: ({ standsForOthers }) => standsForOthers ?? false,
    matched: (match, _, { session }) => matchedHeading(session, match),
    form: async (match, _, { session }) => formOfName(await loadMatchedName(session, match)),
    highlights: (match, { dash }, { session, quota }) =>
      listHighlights(session, match, { dash, quota }),
  },
  Identification: {
    series: (identification, _, { session }) => loadCitedSeries(session, identification),
    nearest: (identification, _, { session }) => listNearestMeetings(session, identification),
  },
  Candidate: {
    score: ({ assessment }) => Math.round(assessment.score * 1000) / 1000,
    matched: ({ assessment: { matched } }) => nameInRecord(matched.field, matched.record).heading,
    form: ({ assessment: { matched } }) => formOfName(nameInRecord(matched.field, matched.record)),
    isSeries: ({ meeting }) => meeting.isSeries,
    number: ({ assessment }) => assessment.number,
    year: ({ assessment }) => assessment.year,
    place: ({ assessment }) => assessment.place,
  },
  Resolution: {
    heading: (resolution, _, { session }) => readPresentHeading(session, resolution),
    candidates: (resolution, _, { session }) => listCandidates(session, resolution),
  },
};
