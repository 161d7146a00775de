import {
  changeName,
  createAuthority,
  deleteAuthority,
  mergeAuthorities,
  restoreAuthority,
  updateAuthority,
} from "../../operations/edit/edit.js";
import type { Resolvers } from "../generated.js";

export const editingResolvers: Resolvers = {
  Mutation: {
    authorityCreate: (_, { input }, { session }) => createAuthority(session, input),
    authorityUpdate: (_, { input }, { session }) => updateAuthority(session, input),
    authorityChangeName: (_, { input }, { session }) => changeName(session, input),
    authorityDelete: (_, { input }, { session }) => deleteAuthority(session, input),
    authorityMerge: (_, { input }, { session }) => mergeAuthorities(session, input),
    authorityRestore: (_, { input }, { session }) => restoreAuthority(session, input),
  },
  UserError: { message: ({ message }, { language }) => message[language] },
};
