import {
  type DocumentNode,
  type ExecutionResult,
  execute,
  type FieldNode,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  visit,
} from "graphql";
import { type CompiledQuery, compileQuery, isCompiledQuery } from "graphql-jit";
import { LRUCache } from "lru-cache";
import type { VedettePlugin } from "./plugin.js";

/** A longer query would make a great deal of code. */
const MAX_COMPILED_FIELDS = 200;

/** Compiling costs about as much as it saves in this many runs. */
export const USES_BEFORE_COMPILING = 20;

/** Compiled code takes memory by the number of its fields. */
const COMPILED_QUERIES = { max: 100, maxSize: 10 * MAX_COMPILED_FIELDS };

/**
 * Runs a short query that keeps coming as a function that `graphql-jit` makes of it. A client that
 * writes its values into the text sends few texts twice, and those are better interpreted.
 */
export function useCompilation(): VedettePlugin {
  const uses = new WeakMap<DocumentNode, number>();
  const compiled = new LRUCache<DocumentNode, { query?: CompiledQuery["query"] }>(COMPILED_QUERIES);
  return {
    onExecute({ args: { schema, document }, context, setExecuteFn }) {
      // Yoga's own interpreter gives the fields in the order in which they finish, not as they were asked for.
      setExecuteFn(execute);
      const { fields, hasDirectives, variables } = context.operation;
      // The compiler lets an `@include` on one spread of a fragment act on the others.
      if (fields > MAX_COMPILED_FIELDS || hasDirectives) return;
      if (!compiled.has(document)) {
        const count = uses.get(document) ?? 0;
        // A query that was dropped from the cache is counted from nothing again.
        uses.set(document, count < USES_BEFORE_COMPILING ? count + 1 : 0);
        if (count < USES_BEFORE_COMPILING) return;
        compiled.set(document, { query: compile(schema, document)?.query }, { size: fields });
      }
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
