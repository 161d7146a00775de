import { browse, labelOf } from "../../operations/browse.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";

export const browseResolvers: Resolvers = {
  Query: { browse: (_, args, { session }) => browse(session, args) },
  BrowseConnection: connection,
  BrowseEntry: {
    heading: (entry) => entry,
    authority: ({ authorityId, authorityDisplay }) => ({
      id: authorityId,
      display: authorityDisplay,
    }),
    label(entry, { language }, { session }) {
      const label = labelOf(session, entry);
      return label instanceof Promise ? label.then((read) => read[language]) : label?.[language];
    },
  },
};
