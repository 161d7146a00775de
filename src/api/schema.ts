import { readFileSync } from "node:fs";
import { mergeResolvers } from "@graphql-tools/merge";
import { makeExecutableSchema } from "@graphql-tools/schema";
import type { GraphQLSchema } from "graphql";
import { guard } from "./access.js";
import { meter } from "./limits/node-budget.js";
import { auditResolvers } from "./resolvers/audit.js";
import { authorityResolvers } from "./resolvers/authority.js";
import { browseResolvers } from "./resolvers/browse.js";
import { checkResolvers } from "./resolvers/checks.js";
import { editingResolvers } from "./resolvers/editing.js";
import { governmentNumberResolvers } from "./resolvers/government-numbers.js";
import { headingResolvers } from "./resolvers/heading.js";
import { historyResolvers } from "./resolvers/history.js";
import { searchResolvers } from "./resolvers/search.js";
import { thesaurusResolvers } from "./resolvers/thesauri.js";
import { workResolvers } from "./resolvers/works.js";

export const schema: GraphQLSchema = meter(
  guard(
    makeExecutableSchema({
      typeDefs: readFileSync(new URL("../../schema.graphql", import.meta.url), "utf8"),
      resolvers: mergeResolvers([
        authorityResolvers,
        browseResolvers,
        auditResolvers,
        checkResolvers,
        editingResolvers,
        historyResolvers,
        searchResolvers,
        governmentNumberResolvers,
        headingResolvers,
        thesaurusResolvers,
        workResolvers,
      ]),
    }),
  ),
);
