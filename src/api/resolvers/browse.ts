import { contextOf } from "../../rules/headings/field-context.js";
import { headingOf } from "../../rules/headings/heading.js";
import { phraseAtTracing, SEE, SEE_ALSO } from "../../rules/links/phrases.js";
import { readTracing } from "../../rules/links/tracing.js";
import { fieldAt } from "../../store/rows/stored-record.js";
import { browsePage } from "../browse-page.js";
import type { Resolvers } from "../generated.js";
import { connection } from "../paging.js";
import {
  AUTHORITY_SUMMARY,
  authoritySummary,
  connectionOf,
  type Fields,
  HEADING_SUMMARY,
  headingSummary,
  isWithin,
} from "../summary.js";

const ENTRY_SUMMARY: Fields = {
  kind: true,
  isMatch: true,
  label: true,
  heading: HEADING_SUMMARY,
  authority: AUTHORITY_SUMMARY,
};

const PAGE_SUMMARY: Fields = { ...connectionOf(ENTRY_SUMMARY), precedingCount: true };

export const browseResolvers: Resolvers = {
  Query: {
    browse: (_, args, { database }, info) =>
      browsePage(database, args, !isWithin(PAGE_SUMMARY, info)),
  },
  BrowseConnection: connection,
  BrowseEntry: {
    heading: ({ content, place: [, , , position] }) =>
      "record" in content
        ? headingOf(fieldAt(content, position), contextOf(content.record))
        : headingSummary(content.display),
    authority: ({ content }) => ("record" in content ? content : authoritySummary(content)),
    label({ kind, content, place: [, , , position] }, { language }) {
      if (kind !== "SEE" && kind !== "SEE_ALSO") return null;
      if (!("record" in content)) return (kind === "SEE" ? SEE : SEE_ALSO)[language];
      return phraseAtTracing(readTracing(fieldAt(content, position), content.record))[language];
    },
  },
};
