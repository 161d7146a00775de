import { useGraphQlJit } from "@envelop/graphql-jit";
import { getOperationAST } from "graphql";
import type { Context } from "../context.js";

/** Fragments are written out wherever they are spread, so a short query can make a great deal of code. */
const MAX_COMPILED_FIELDS = 200;

/** Compiles a query to a function the first time that it is seen. */
export function useCompilation(): ReturnType<typeof useGraphQlJit> {
  return useGraphQlJit(
    {},
    {
      // Not for a document of several operations: the plugin would keep one function for them all.
      enableIf: ({ document, contextValue }) =>
        (contextValue as Context).budget.fields <= MAX_COMPILED_FIELDS &&
        getOperationAST(document)?.operation === "query",
      onError: () => {},
    },
  );
}
