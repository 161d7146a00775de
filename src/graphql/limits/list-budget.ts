import {
  defaultFieldResolver,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isCompositeType,
  isIntrospectionType,
  isListType,
  isObjectType,
} from "graphql";
import { Quota } from "../../operations/session/budget.js";
import type { Context } from "../context.js";

type Resolver = GraphQLFieldResolver<unknown, Context>;

/** Makes every list of objects draw on the request's budget, so that one added later cannot be left out. */
export function chargeLists(schema: GraphQLSchema): GraphQLSchema {
  const lists = Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type))
    .filter(isObjectType)
    .flatMap((type) => Object.values(type.getFields()))
    .filter(({ type }) => isListType(getNullableType(type)) && isCompositeType(getNamedType(type)));
  for (const field of lists) field.resolve = charged(field.resolve ?? defaultFieldResolver);
  return schema;
}

/** Past the budget, lists are empty. That ends the work quietly, and the whole answer is then replaced. */
function charged(resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    const { session, operation, baseUrl } = context;
    const { budget } = session;
    if (budget.refusal) return [];
    let nodesPerItem = 0;
    for (const node of info.fieldNodes) nodesPerItem += operation.itemNodes.get(node) ?? 0;
    const quota = new Quota(budget, nodesPerItem);
    const pay = (items: unknown): unknown => quota.makeAndPay(() => items);
    const endQuietly = (error: unknown): unknown => {
      if (error !== budget.refusal) throw error;
      return [];
    };
    try {
      const items = resolve(source, args, { session, operation, baseUrl, quota }, info);
      return items instanceof Promise ? items.then(pay).catch(endQuietly) : pay(items);
    } catch (error) {
      return endQuietly(error);
    }
  };
}
