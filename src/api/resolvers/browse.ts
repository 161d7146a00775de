import { headingOf } from "../../rules/headings/heading.js";
import { phraseAtTracing } from "../../rules/links/phrases.js";
import { readTracing } from "../../rules/links/tracing.js";
import { settingOf } from "../../rules/setting.js";
import { browsePage } from "../browse-page.js";
import type { Resolvers } from "../generated.js";
import { connection } from "../paging.js";

export const browseResolvers: Resolvers = {
  Query: {
    browse: (_, args, { database }) => browsePage(database, args),
  },
  BrowseConnection: connection,
  BrowseEntry: {
    heading: ({ field, authority }) => headingOf(field, settingOf(authority.record)),
    label: ({ kind, field, authority }, { language }) =>
      kind === "SEE" || kind === "SEE_ALSO"
        ? phraseAtTracing(readTracing(field, authority.record))[language]
        : null,
  },
};
