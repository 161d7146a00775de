import { displayHeading, type Heading, headingOf } from "../../rules/headings/heading.js";
import { formOf } from "../../rules/search/forms.js";
import { highlightsIn } from "../../rules/search/highlight.js";
import { settingOf } from "../../rules/setting.js";
import { occurrencesOf, seriesOf } from "../finding/family.js";
import { type Match, matchedField } from "../finding/match.js";
import { nameHistoryOf } from "../finding/name-history.js";
import { candidatesFor, resolveHeadings } from "../finding/resolve.js";
import { searchPage, suggestions } from "../finding/search-page.js";
import type { Resolvers } from "../generated.js";
import { checkedSize, connection } from "../paging.js";

const DEFAULT_SUGGESTIONS = 10;

export const searchResolvers: Resolvers = {
  Query: {
    search: (_, args, { database }) => searchPage(database, args),
    suggest: (_, { prefix, first }, { database }) =>
      suggestions(database, prefix, checkedSize("first", first ?? DEFAULT_SUGGESTIONS)),
    resolve: (_, { headings }, { database }) => resolveHeadings(database, headings),
  },
  MatchConnection: connection,
  Match: {
    matched: matchedHeading,
    form: (match) => formOf(matchedField(match), match.authority.record) ?? "VARIANT",
    highlights: (match, { dash }) => {
      const display = displayHeading(matchedHeading(match), dash);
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

function matchedHeading(match: Match): Heading {
  return headingOf(matchedField(match), settingOf(match.authority.record));
}
