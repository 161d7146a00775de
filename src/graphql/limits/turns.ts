import { defaultFieldResolver, type GraphQLFieldResolver, type GraphQLSchema } from "graphql";
import type { Context } from "../context.js";

export type Resolver = GraphQLFieldResolver<unknown, Context>;

export function inTurn(resolve: Resolver): Resolver {
  return (source, args, context, info) =>
    context.session.turns.take(() => resolve(source, args, context, info));
}

/** Lets other requests in between the fields at the top of a query, each of which may read a long text. */
export function takeTurnsAtRoot(schema: GraphQLSchema): GraphQLSchema {
  const roots = [schema.getQueryType(), schema.getMutationType()];
  for (const field of roots.flatMap((type) => Object.values(type?.getFields() ?? {})))
    field.resolve = inTurn(field.resolve ?? defaultFieldResolver);
  return schema;
}
