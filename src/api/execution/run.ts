import {
  type DocumentNode,
  type ExecutionResult,
  execute,
  GraphQLError,
  getOperationAST,
} from "graphql";
import { type CompiledQuery, compileQuery, isCompiledQuery } from "graphql-jit";
import { quote } from "../../marc/marc-error.js";
import type { Context } from "../context.js";
import { requestError, withCode } from "../errors.js";
import { LIMITS } from "../limits/limits.js";
import { type CheckedOperation, checkOperation } from "../limits/query-limits.js";
import { schema } from "../schema.js";
import { documentOf } from "./documents.js";

export interface Parameters {
  readonly query: string;
  readonly operationName?: string;
  readonly variables?: Record<string, unknown>;
}

const MAX_COMPILED_FIELDS = 200;

const compiled = new WeakMap<DocumentNode, CompiledQuery | undefined>();

/** The result has no `data` if the request was refused before any of it ran. */
export async function run(
  { query, operationName, variables = {} }: Parameters,
  context: Context,
  checkMayMutate: () => void,
): Promise<ExecutionResult> {
  const document = documentOf(query);
  if (Array.isArray(document)) return { errors: document };
  const operation = getOperationAST(document, operationName);
  if (!operation) return { errors: [noSuchOperation(operationName)] };
  if (operation.operation === "mutation") checkMayMutate();
  let checked: CheckedOperation;
  try {
    checked = checkOperation(schema, document, operation, variables);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    return { errors: [withCode(error, "BAD_INPUT")] };
  }
  context.budget.itemNodes = checked.itemNodes;

  // A long query would make a great deal of code, and the compiler lets an `@include` on one
  // spread of a fragment act on the others.
  const isPlain = checked.fields <= MAX_COMPILED_FIELDS && !checked.hasDirectives;
  const quick = isPlain ? compilationOf(document) : undefined;
  // The compiler would miss the default of a variable that is not nullable.
  const variableValues = checked.variables;
  const result = await (quick?.query(undefined, context, variableValues) ??
    execute({ schema, document, operationName, variableValues, contextValue: context }));
  if (!context.budget.isOverdrawn) return result;
  const message = `The answer grew past ${LIMITS.nodes} nodes. Ask for smaller pages, or follow fewer links at once.`;
  return { data: null, errors: [requestError("TOO_MANY_NODES", message)] };
}

/** A document that is one query becomes a function, the first time that it is seen. */
function compilationOf(document: DocumentNode): CompiledQuery | undefined {
  if (!compiled.has(document)) {
    const result =
      getOperationAST(document)?.operation === "query" && compileQuery(schema, document);
    compiled.set(document, result && isCompiledQuery(result) ? result : undefined);
  }
  return compiled.get(document);
}

function noSuchOperation(name: string | undefined): GraphQLError {
  return requestError(
    "BAD_REQUEST",
    name === undefined
      ? 'The query has several operations. Name one in "operationName".'
      : `The query has no operation named ${quote(name)}.`,
  );
}
