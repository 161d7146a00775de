import { readFileSync } from "node:fs";
import { mergeResolvers } from "@graphql-tools/merge";
import { makeExecutableSchema } from "@graphql-tools/schema";
import type { GraphQLSchema } from "graphql";
import { authorityResolvers } from "./resolvers/authority.js";
import { browseResolvers } from "./resolvers/browse.js";
import { checkResolvers } from "./resolvers/checks.js";
import { findingResolvers } from "./resolvers/finding.js";
import { governmentNumberResolvers } from "./resolvers/government-numbers.js";
import { headingResolvers } from "./resolvers/heading.js";
import { sourceResolvers } from "./resolvers/sources.js";

export const schema: GraphQLSchema = makeExecutableSchema({
  typeDefs: readFileSync(new URL("../../schema.graphql", import.meta.url), "utf8"),
  resolvers: mergeResolvers([
    authorityResolvers,
    browseResolvers,
    checkResolvers,
    findingResolvers,
    governmentNumberResolvers,
    headingResolvers,
    sourceResolvers,
  ]),
});
