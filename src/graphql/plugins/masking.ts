import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import { OperationError } from "../../operations/session/errors.js";
import { explainFailure } from "../../operations/session/failures.js";
import type { VedettePlugin } from "./plugin.js";

/** Gives an operation's error its code. Any other is replaced by one that gives nothing away, and logged once. */
export function useMasking(logger: Logger): VedettePlugin {
  return {
    onResultProcess({ result, request, setResult }) {
      if (!("errors" in result) || !result.errors) return;
      const causes = new Set<Error>();
      const errors = result.errors.map((error) => {
        const { originalError: cause, nodes, path } = error;
        if (!cause || cause instanceof GraphQLError) return error;
        const isForCaller = cause instanceof OperationError;
        if (!isForCaller) causes.add(cause);
        const { message, code } = isForCaller ? cause : explainFailure(cause);
        return new GraphQLError(message, { nodes, path, extensions: { code } });
      });
      const requestId = request.headers.get("x-request-id");
      for (const err of causes) logger.error({ requestId, err }, "request failed");
      setResult({ ...result, errors });
    },
  };
}
