import { listHighlights, loadMatchedForm, matchedHeading } from "../../operations/search/match.js";
import { listCandidates, resolveHeadings } from "../../operations/search/resolve.js";
import { search, suggest } from "../../operations/search/search.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";

export const searchResolvers: Resolvers = {
  Query: {
    search: (_, args, { session }) => search(session, args),
    suggest: (_, args, { session }) => suggest(session, args),
    resolve: (_, { headings }, { session }) => resolveHeadings(session, headings),
  },
  MatchConnection: connection,
  Match: {
    matched: (match, _, { session }) => matchedHeading(session, match),
    form: (match, _, { session }) => loadMatchedForm(session, match),
    highlights: (match, { dash }, { session, quota }) =>
      listHighlights(session, match, { dash, quota }),
  },
  Resolution: { candidates: (resolution, _, { session }) => listCandidates(session, resolution) },
};
