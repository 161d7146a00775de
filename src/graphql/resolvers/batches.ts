import { undoForEditor } from "../../operations/edit/undo.js";
import {
  captionOf,
  getBatch,
  listBatches,
  listChangesInBatch,
  listEditorNames,
  loadBatch,
} from "../../operations/history/batches.js";
import { formatBatchId } from "../../operations/session/ids.js";
import { visibleTo } from "../../operations/session/visibility.js";
import { formatOf } from "../../rules/fields/field-context.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";

export const batchResolvers: Resolvers = {
  Query: {
    batches: (_, args, { session }) => listBatches(session, args),
    batch: (_, { id }, { session }) => getBatch(session, id),
  },
  Mutation: { batchUndo: (_, { input }, { session }) => undoForEditor(session, input) },
  BatchConnection: { ...connection, editors: (_, __, { session }) => listEditorNames(session) },
  Batch: {
    id: ({ id }) => formatBatchId(id),
    savedAt: ({ savedAt }) => savedAt.toISOString(),
    changes: (batch, args, { session }) => listChangesInBatch(session, batch, args),
    undoes: ({ undoes }, _, { session }) => (undoes ? loadBatch(session, undoes) : null),
    undoneBy: ({ undoneBy }, _, { session }) => (undoneBy ? loadBatch(session, undoneBy) : null),
  },
  BatchPayload: {
    batch: ({ undoId }, _, { session }) => (undoId ? loadBatch(session, undoId) : null),
  },
  LeftRecord: {
    authority: ({ stored }, _, { session }) =>
      formatOf(stored.record) === "AUTHORITY" ? visibleTo(session, stored) : null,
    controlNumber: ({ stored }) => stored.controlNumber,
    caption: ({ stored }) => captionOf(stored.record),
  },
};
