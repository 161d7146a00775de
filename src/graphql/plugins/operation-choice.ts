import { getOperationAST, validate } from "graphql";
import { quote } from "../../marc/errors.js";
import { requestError } from "../errors.js";
import { schema } from "../schema.js";
import type { VedettePlugin } from "./plugin.js";

/** Refuses a document that has no operation to run, with the cause. Yoga would only say that it has none. */
export function useOperationChoice(): VedettePlugin {
  return {
    onParse:
      () =>
      ({ result: document, context: { params } }) => {
        if (!document || document instanceof Error) return;
        const { operationName } = params;
        const operation = getOperationAST(document, operationName);
        if (operation?.operation === "subscription")
          throw requestError(
            "BAD_REQUEST",
            "There are no subscriptions. To follow changes, ask for `changes`.",
          );
        if (operation) return;
        const errors = validate(schema, document);
        for (const { extensions } of errors) extensions.code = "GRAPHQL_VALIDATION_FAILED";
        if (errors.length > 0) throw new AggregateError(errors);
        throw requestError(
          "BAD_REQUEST",
          operationName === undefined
            ? 'The query has several operations. Name one in "operationName".'
            : `The query has no operation named ${quote(operationName)}.`,
        );
      },
  };
}
