import { browse, labelOf, nameOfEntry } from "../../operations/browse.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";

export const browseResolvers: Resolvers = {
  Query: { browse: (_, args, { session }) => browse(session, args) },
  BrowseConnection: connection,
  BrowseEntry: {
    heading: nameOfEntry,
    authority: ({ authorityId, authorityDisplay, workCount }) => ({
      id: authorityId,
      display: authorityDisplay,
      workCount,
    }),
    label(entry, { language }, { session }) {
      const label = labelOf(session, entry);
      return label instanceof Promise ? label.then((read) => read[language]) : label?.[language];
    },
  },
};
