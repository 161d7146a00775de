import {
  changeName,
  createAuthority,
  deleteAuthority,
  mergeAuthorities,
  readDifference,
  restoreAuthority,
  updateAuthority,
} from "../../operations/edit/edit.js";
import { loadBatch } from "../../operations/history/batches.js";
import { isEditingOn } from "../../operations/session/editors.js";
import { proposeHeading } from "../../rules/citations/proposal.js";
import type { Resolvers } from "../generated.js";

export const editingResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { session }) => session,
    proposeHeading: (_, { text }, { session }) => proposeHeading(text, session.cataloguer.language),
  },
  Viewer: {
    isEditor: ({ access }) => access === "EDITOR",
    name: ({ editor }) => editor,
    isEditingOn,
  },
  AuthorityPayload: {
    difference: (result, _, { session }) => readDifference(session, result),
    batch: ({ batchId }, _, { session }) => (batchId ? loadBatch(session, batchId) : null),
  },
  Mutation: {
    authorityCreate: (_, { input }, { session }) => createAuthority(session, input),
    authorityUpdate: (_, { input }, { session }) => updateAuthority(session, input),
    authorityChangeName: (_, { input }, { session }) => changeName(session, input),
    authorityDelete: (_, { input }, { session }) => deleteAuthority(session, input),
    authorityMerge: (_, { input }, { session }) => mergeAuthorities(session, input),
    authorityRestore: (_, { input }, { session }) => restoreAuthority(session, input),
  },
  UserError: {
    place: ({ path }) => path,
    message: ({ message }, { language }) => message[language],
  },
};
