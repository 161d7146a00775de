import { useGraphQlJit } from "@envelop/graphql-jit";
import { getOperationAST } from "graphql";
import type { Context } from "../context.js";

/**
 * Compiles a plain query to a function the first time that it is seen. A long one would make a great
 * deal of code, and the compiler lets an `@include` on one spread of a fragment act on the others.
 */
export function useCompilation(): ReturnType<typeof useGraphQlJit> {
  return useGraphQlJit(
    {},
    {
      // Not for a document of several operations: the plugin would keep one function for them all.
      enableIf: ({ document, contextValue }) =>
        (contextValue as Context).budget.isPlain &&
        getOperationAST(document)?.operation === "query",
      onError: () => {},
    },
  );
}
