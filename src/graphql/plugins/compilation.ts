import {
  type DocumentNode,
  type ExecutionResult,
  type FieldNode,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  visit,
} from "graphql";
import { type CompiledQuery, compileQuery, isCompiledQuery } from "graphql-jit";
import type { VedettePlugin } from "./plugin.js";

/** A longer query would make a great deal of code. */
const MAX_COMPILED_FIELDS = 200;

/** Runs a short query as a function that `graphql-jit` makes of it the first time that it is seen. */
export function useCompilation(): VedettePlugin {
  const compiled = new WeakMap<DocumentNode, CompiledQuery | undefined>();
  return {
    onExecute({ args: { schema, document }, context, setExecuteFn }) {
      const { fields, hasDirectives, variables } = context.operation;
      // The compiler lets an `@include` on one spread of a fragment act on the others.
      if (fields > MAX_COMPILED_FIELDS || hasDirectives) return;
      if (!compiled.has(document)) compiled.set(document, compile(schema, document));
      const query = compiled.get(document)?.query;
      // It gets the variables with their defaults, because it misses that of one which is not nullable.
      if (query)
        setExecuteFn(async () =>
          withErrorNodes(await query(undefined, context, variables), document),
        );
    },
  };
}

function compile(schema: GraphQLSchema, document: DocumentNode): CompiledQuery | undefined {
  if (getOperationAST(document)?.operation !== "query") return undefined;
  const result = compileQuery(schema, document);
  return isCompiledQuery(result) ? result : undefined;
}

/** The compiler's errors have a line and a column, and Yoga reports only those of an error's nodes. */
function withErrorNodes(result: ExecutionResult, document: DocumentNode): ExecutionResult {
  if (!result.errors) return result;
  const fields = new Map<string, FieldNode>();
  visit(document, {
    Field(node) {
      fields.set(`${node.loc?.startToken.line}:${node.loc?.startToken.column}`, node);
    },
  });
  const errors = result.errors.map(({ message, locations = [], path, originalError }) => {
    const nodes = locations.flatMap(({ line, column }) => fields.get(`${line}:${column}`) ?? []);
    return new GraphQLError(message, { nodes, path, originalError });
  });
  return { ...result, errors };
}
