import {
  assertObjectType,
  type DocumentNode,
  type ExecutionArgs,
  type FieldNode,
  getOperationAST,
  getVariableValues,
  Kind,
  type OperationDefinitionNode,
  parse,
} from "graphql";
import type { Budget } from "../../operations/session/budget.js";
import { checkArguments, LIMITS } from "../../operations/session/limits.js";
import type { RequestErrorCode } from "../errors.js";
import { requestError } from "../errors.js";
import { QUERY_LIMITS } from "./limits.js";
import { Measurer } from "./measure.js";

// These refuse a query that asks too much before any of it runs, wherever that can be told.

export function parseWithinLimits(query: string): DocumentNode {
  checkLimit("TEXT_TOO_LONG", "The query has", query.length, "characters", QUERY_LIMITS.length);
  checkLimit(
    "TEXT_TOO_LONG",
    "The query has",
    query.split(/\r\n?|\n/).length,
    "lines",
    QUERY_LIMITS.lines,
  );
  try {
    return parse(query, { maxTokens: QUERY_LIMITS.tokens });
  } catch (error) {
    if (!/^Syntax Error: Document contains more/.test((error as Error).message)) throw error;
    throw requestError(
      "TOO_MANY_TOKENS",
      `The query has more than ${QUERY_LIMITS.tokens} tokens. Put data in variables.`,
    );
  }
}

export interface MeasuredOperation {
  readonly isMutation: boolean;
  /** With their defaults. */
  readonly variables: Record<string, unknown>;
  /** In the query, with its fragments written out. */
  readonly fields: number;
  readonly hasDirectives: boolean;
  readonly itemNodes: ReadonlyMap<FieldNode, number>;
}

/** Throws if the operation is not to be run. */
export function checkOperation(
  { schema, document, operationName, variableValues }: ExecutionArgs,
  budget: Budget,
): MeasuredOperation {
  const operation = getOperationAST(document, operationName) as OperationDefinitionNode;
  const root = assertObjectType(schema.getRootType(operation.operation));
  const { coerced: variables, errors } = getVariableValues(
    schema,
    operation.variableDefinitions ?? [],
    variableValues ?? {},
    { maxErrors: 1 },
  );
  if (errors) throw requestError("BAD_INPUT", errors[0]?.message ?? "");

  const fragments = document.definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
  const measurer = new Measurer(schema, fragments, variables);
  const { depth, aliases, fields, nodes } = measurer.measure(operation.selectionSet, root);
  checkLimit("TOO_DEEP", "The query has", depth, "levels", QUERY_LIMITS.depth);
  checkLimit("TOO_MANY_ALIASES", "The query has", aliases, "aliases", QUERY_LIMITS.aliases);
  checkLimit("TOO_MANY_NODES", "The query asks for", nodes, "nodes", LIMITS.nodes);
  const isMutation = operation.operation === "mutation";
  for (const given of measurer.arguments) {
    // A mutation carries whole records, so only the sum of its texts is limited.
    if (!isMutation) checkArguments(given);
    budget.spendText(given);
  }
  return {
    isMutation,
    variables,
    fields,
    hasDirectives: measurer.hasDirectives,
    itemNodes: measurer.itemNodes,
  };
}

function checkLimit(
  code: RequestErrorCode,
  subject: string,
  count: number,
  unit: string,
  limit: number,
): void {
  if (count > limit)
    throw requestError(code, `${subject} ${count} ${unit}; the limit is ${limit}.`);
}
