import type { MarcRecord } from "../../marc/record.js";
import { writeMarc } from "../../operations/authorities/marc.js";
import { captionOf, loadBatch } from "../../operations/history/batches.js";
import {
  kindOf,
  listChanges,
  listVersions,
  loadNewHeading,
  readLatestCursor,
} from "../../operations/history/changes.js";
import { searchDeleted } from "../../operations/history/deleted.js";
import { differenceBetween } from "../../rules/editing/difference.js";
import { formatOf } from "../../rules/fields/field-context.js";
import { mainHeading } from "../../rules/records/authority.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";
import { withRecord } from "../on-demand.js";

export const historyResolvers: Resolvers = {
  Query: {
    changes: (_, args, { session }) => listChanges(session, args),
    deletedAuthorities: (_, { text, first }, { session }) => searchDeleted(session, text, first),
    latestChangeCursor: (_, __, { session }) => readLatestCursor(session),
  },
  Authority: {
    history: withRecord((authority, args, { session }) => listVersions(session, authority, args)),
  },
  VersionConnection: connection,
  Version: {
    savedAt: ({ savedAt }) => savedAt.toISOString(),
    kind: kindOf,
    origin: ({ origin, restores }) => (restores === null ? origin : "UNDO"),
    batch: ({ batchId }, _, { session }) => (batchId ? loadBatch(session, batchId) : null),
    authority: ({ authorityId, record }) =>
      isAuthority(record) ? { id: authorityId, display: undefined } : null,
    caption: ({ record }) => captionOf(record),
    heading: ({ record }) => (isAuthority(record) ? mainHeading(record) : null),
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

function isAuthority(record: MarcRecord): boolean {
  return formatOf(record) === "AUTHORITY";
}
