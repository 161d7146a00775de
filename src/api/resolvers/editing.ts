import { planDeletion, planMerge, planRestoration, planUpdate } from "../editing/change.js";
import { planCreation } from "../editing/create.js";
import { edit } from "../editing/edit.js";
import type { Resolvers } from "../generated.js";

export const editingResolvers: Resolvers = {
  Mutation: {
    authorityCreate: (_, { input }, { primary, organization }) =>
      edit(primary, input.dryRun, (client) => planCreation(client, input, organization)),
    authorityUpdate: (_, { input }, { primary }) =>
      edit(primary, input.dryRun, (client) => planUpdate(client, input)),
    authorityDelete: (_, { input }, { primary }) =>
      edit(primary, input.dryRun, (client) => planDeletion(client, input)),
    authorityMerge: (_, { input }, { primary }) =>
      edit(primary, input.dryRun, (client) => planMerge(client, input)),
    authorityRestore: (_, { input }, { primary }) =>
      edit(primary, input.dryRun, (client) => planRestoration(client, input)),
  },
  UserError: { message: ({ message }, { language }) => message[language] },
};
