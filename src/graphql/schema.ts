import { readFileSync } from "node:fs";
import { mergeResolvers } from "@graphql-tools/merge";
import { makeExecutableSchema } from "@graphql-tools/schema";
import type { GraphQLSchema } from "graphql";
import { packageFile } from "../package-files.js";
import { chargeLists } from "./limits/list-budget.js";
import { takeTurnsAtRoot } from "./limits/turns.js";
import { auditResolvers } from "./resolvers/audit.js";
import { authorityResolvers } from "./resolvers/authority.js";
import { batchResolvers } from "./resolvers/batches.js";
import { browseResolvers } from "./resolvers/browse.js";
import { checkResolvers } from "./resolvers/checks.js";
import { editingResolvers } from "./resolvers/editing.js";
import { governmentNumberResolvers } from "./resolvers/government-numbers.js";
import { headingResolvers } from "./resolvers/heading.js";
import { historyResolvers } from "./resolvers/history.js";
import { searchResolvers } from "./resolvers/search.js";
import { workResolvers } from "./resolvers/works.js";

export const schema: GraphQLSchema = chargeLists(
  takeTurnsAtRoot(
    makeExecutableSchema({
      typeDefs: readFileSync(packageFile("schema.graphql"), "utf8"),
      resolvers: mergeResolvers([
        auditResolvers,
        authorityResolvers,
        batchResolvers,
        browseResolvers,
        checkResolvers,
        editingResolvers,
        governmentNumberResolvers,
        headingResolvers,
        historyResolvers,
        searchResolvers,
        workResolvers,
      ]),
    }),
  ),
);
