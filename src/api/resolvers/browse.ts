import { headingOf } from "../../rules/headings/heading.js";
import { phraseAtTracing, SEE, SEE_ALSO } from "../../rules/links/phrases.js";
import { readTracing } from "../../rules/links/tracing.js";
import { settingOf } from "../../rules/setting.js";
import { browsePage } from "../browse-page.js";
import type { Resolvers } from "../generated.js";
import { connection } from "../paging.js";
import {
  AUTHORITY_SUMMARY,
  authoritySummary,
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

const PAGE_SUMMARY: Fields = {
  nodes: ENTRY_SUMMARY,
  edges: { cursor: true, node: ENTRY_SUMMARY },
  pageInfo: true,
  precedingCount: true,
};

export const browseResolvers: Resolvers = {
  Query: {
    browse: (_, args, { database }, info) =>
      browsePage(database, args, !isWithin(PAGE_SUMMARY, info)),
  },
  BrowseConnection: connection,
  BrowseEntry: {
    heading: ({ content }) =>
      "field" in content
        ? headingOf(content.field, settingOf(content.authority.record))
        : headingSummary(content.display),
    authority: ({ content }) =>
      "field" in content
        ? content.authority
        : authoritySummary(content.authorityId, content.authorityDisplay),
    label({ kind, content }, { language }) {
      if (kind !== "SEE" && kind !== "SEE_ALSO") return null;
      if (!("field" in content)) return (kind === "SEE" ? SEE : SEE_ALSO)[language];
      return phraseAtTracing(readTracing(content.field, content.authority.record))[language];
    },
  },
};
