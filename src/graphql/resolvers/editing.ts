import { draftHeading } from "../../operations/edit/drafts.js";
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
import type { Resolvers } from "../generated.js";

export const editingResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { session }) => session,
    proposeHeading: (_, { text }, { session }) => draftHeading(session, text),
  },
  Viewer: {
    isEditor: ({ access }) => access === "EDITOR",
    name: ({ editor }) => editor,
    isEditingOn,
    cataloguingLanguage: ({ cataloguer }) => cataloguer.language,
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
