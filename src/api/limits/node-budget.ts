import {
  defaultFieldResolver,
  type FieldNode,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isIntrospectionType,
  isListType,
  isObjectType,
} from "graphql";
import { LIMITS } from "./limits.js";

/** Counts an answer's nodes as it grows, because real lists can be far longer than was expected. */
export class NodeBudget {
  itemNodes: ReadonlyMap<FieldNode, number> = new Map();
  #left: number = LIMITS.nodes;

  get isOverdrawn(): boolean {
    return this.#left < 0;
  }

  /** Gives no items once the budget is overdrawn, so that the work stops. */
  spend(fields: readonly FieldNode[], items: unknown): unknown {
    const count = Array.isArray(items) ? items.length : 0;
    for (const field of fields) this.#left -= count * (this.itemNodes.get(field) ?? 0);
    return this.isOverdrawn ? [] : items;
  }
}

/** Makes every list of objects draw on the request's budget. */
export function meter(schema: GraphQLSchema): GraphQLSchema {
  const lists = Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type))
    .filter(isObjectType)
    .flatMap((type) => Object.values(type.getFields()))
    .filter(({ type }) => isListType(getNullableType(type)) && isObjectType(getNamedType(type)));
  for (const field of lists) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (source, args, context: { budget: NodeBudget }, info) => {
      if (context.budget.isOverdrawn) return [];
      const items = resolve(source, args, context, info);
      return items instanceof Promise
        ? items.then((settled) => context.budget.spend(info.fieldNodes, settled))
        : context.budget.spend(info.fieldNodes, items);
    };
  }
  return schema;
}
