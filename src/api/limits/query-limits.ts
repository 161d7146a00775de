import {
  type DocumentNode,
  type FieldNode,
  type GraphQLSchema,
  getVariableValues,
  Kind,
  type OperationDefinitionNode,
  parse,
} from "graphql";
import { type ErrorCode, requestError } from "../errors.js";
import { LIMITS } from "./limits.js";
import { Measurer } from "./measure.js";

// These refuse a query that asks too much before any of it runs, wherever that can be told.

export function parseWithinLimits(query: string): DocumentNode {
  checkLimit("TEXT_TOO_LONG", "The query has", query.length, "characters", LIMITS.queryLength);
  checkLimit(
    "TEXT_TOO_LONG",
    "The query has",
    query.split(/\r\n?|\n/).length,
    "lines",
    LIMITS.lines,
  );
  try {
    return parse(query, { maxTokens: LIMITS.tokens });
  } catch (error) {
    if (!/^Syntax Error: Document contains more/.test((error as Error).message)) throw error;
    throw requestError(
      "TOO_MANY_TOKENS",
      `The query has more than ${LIMITS.tokens} tokens. Put data in variables.`,
    );
  }
}

export interface CheckedOperation {
  /** With their defaults. */
  readonly variables: Record<string, unknown>;
  /** In the query, with its fragments written out. */
  readonly fields: number;
  readonly hasDirectives: boolean;
  readonly itemNodes: ReadonlyMap<FieldNode, number>;
}

/** Throws a `GraphQLError` if the operation is not to be run. */
export function checkOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Record<string, unknown>,
): CheckedOperation {
  const root = schema.getRootType(operation.operation);
  if (!root)
    throw requestError(
      "BAD_REQUEST",
      "There are no subscriptions. To follow changes, ask for `changes`.",
    );
  const { coerced: variables, errors } = getVariableValues(
    schema,
    operation.variableDefinitions ?? [],
    given,
    { maxErrors: 1 },
  );
  if (errors) throw requestError("BAD_INPUT", errors[0]?.message ?? "");

  const fragments = document.definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
  const measurer = new Measurer(fragments, variables);
  const { depth, aliases, fields, nodes } = measurer.measure(operation.selectionSet, root);
  checkLimit("TOO_DEEP", "The query has", depth, "levels", LIMITS.depth);
  checkLimit("TOO_MANY_ALIASES", "The query has", aliases, "aliases", LIMITS.aliases);
  checkLimit("TOO_MANY_NODES", "The query asks for", nodes, "nodes", LIMITS.nodes);
  // A mutation carries whole records, and only the size of the body limits those.
  for (const values of operation.operation === "mutation" ? [] : measurer.arguments) {
    for (const [name, value] of Object.entries(values)) checkInput(name, value);
  }
  return {
    variables,
    fields,
    hasDirectives: measurer.hasDirectives,
    itemNodes: measurer.itemNodes,
  };
}

function checkLimit(
  code: ErrorCode,
  subject: string,
  count: number,
  unit: string,
  limit: number,
): void {
  if (count > limit)
    throw requestError(code, `${subject} ${count} ${unit}; the limit is ${limit}.`);
}

function checkInput(name: string, value: unknown): void {
  if (typeof value === "string") {
    const limit = name === "dash" ? LIMITS.dashLength : LIMITS.textLength;
    checkLimit("TEXT_TOO_LONG", `"${name}" has a text of`, value.length, "characters", limit);
  } else if (Array.isArray(value)) {
    checkLimit("TOO_MANY_ITEMS", `"${name}" has`, value.length, "items", LIMITS.listItems);
    for (const item of value) checkInput(name, item);
  } else if (typeof value === "object" && value !== null) {
    for (const [field, inner] of Object.entries(value)) checkInput(field, inner);
  }
}
