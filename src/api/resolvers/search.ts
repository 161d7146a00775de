import { formOf } from "../../rules/search/forms.js";
import { highlightsIn } from "../../rules/search/highlight.js";
import { occurrencesOf, seriesOf } from "../finding/family.js";
import { matchedField, matchedHeading } from "../finding/match.js";
import { nameHistoryOf } from "../finding/name-history.js";
import { candidatesFor, resolveHeadings } from "../finding/resolve.js";
import { searchPage, suggestions } from "../finding/search-page.js";
import type { Resolvers } from "../generated.js";
import { checkedSize, connection } from "../paging.js";
import {
  AUTHORITY_SUMMARY,
  connectionOf,
  displayOf,
  type Fields,
  HEADING_SUMMARY,
  isWithin,
} from "../summary.js";

const DEFAULT_SUGGESTIONS = 10;

const MATCH_SUMMARY: Fields = {
  kind: true,
  matched: HEADING_SUMMARY,
  highlights: true,
  authority: AUTHORITY_SUMMARY,
};

const PAGE_SUMMARY: Fields = { ...connectionOf(MATCH_SUMMARY), correctedText: true };

export const searchResolvers: Resolvers = {
  Query: {
    search: (_, args, { database }, info) =>
      searchPage(database, args, !isWithin(PAGE_SUMMARY, info)),
    suggest: (_, { prefix, first }, { database }, info) =>
      suggestions(
        database,
        prefix,
        checkedSize("first", first ?? DEFAULT_SUGGESTIONS),
        !isWithin(MATCH_SUMMARY, info),
      ),
    resolve: (_, { headings }, { database }) => resolveHeadings(database, headings),
  },
  MatchConnection: connection,
  Match: {
    matched: matchedHeading,
    form: (match) => formOf(matchedField(match), match.authority.record) ?? "VARIANT",
    highlights: (match, { dash }) => {
      const display = displayOf(matchedHeading(match), dash);
      if (match.kind === "EXACT") return [{ start: 0, end: display.length, text: display }];
      // A heading that starts with the text may go on in the middle of its last word.
      const last = match.kind === "PREFIX" ? match.terms.at(-1) : undefined;
      return highlightsIn(
        display,
        match.terms.map((term) => (term === last ? { ...term, isPrefix: true } : term)),
      );
    },
  },
  Resolution: {
    status: ({ verdict: { status, found } }) =>
      found.length > 1 && status !== "REPLACED" ? "AMBIGUOUS" : status,
    authority: ({ verdict: { found } }) => (found.length === 1 ? found[0]?.authority : undefined),
    candidates: (resolution, _, { database }) => candidatesFor(database, resolution),
  },
  Authority: {
    series: (authority, _, context) => seriesOf(authority, context),
    occurrences: (authority, _, context) => occurrencesOf(authority, context),
    nameHistory: (authority, _, context) => nameHistoryOf(authority, context),
  },
};
