import { writeMarc } from "../../operations/authorities/marc.js";
import {
  listChanges,
  listVersions,
  loadNewHeading,
  readLatestCursor,
} from "../../operations/history/changes.js";
import { differenceBetween } from "../../rules/editing/difference.js";
import { mainHeading } from "../../rules/records/authority.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";
import { withRecord } from "../on-demand.js";

export const historyResolvers: Resolvers = {
  Query: {
    changes: (_, args, { session }) => listChanges(session, args),
    latestChangeCursor: (_, __, { session }) => readLatestCursor(session),
  },
  Authority: {
    history: withRecord((authority, args, { session }) => listVersions(session, authority, args)),
  },
  VersionConnection: connection,
  Version: {
    savedAt: ({ savedAt }) => savedAt.toISOString(),
    heading: ({ record }) => mainHeading(record),
    marc: ({ record }, { format }, { session }) => writeMarc(session, record, format),
    difference: ({ previous, record }) => differenceBetween(previous, record),
  },
  ChangeConnection: connection,
  Change: {
    savedAt: ({ savedAt }) => savedAt.toISOString(),
    authority: ({ authorityId }) => ({ id: authorityId, display: undefined }),
    newHeading: (change, _, { session }) => loadNewHeading(session, change),
  },
};
