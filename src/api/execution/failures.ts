import {
  type ExecutionResult,
  type FormattedExecutionResult,
  GraphQLError,
  type GraphQLFormattedError,
} from "graphql";
import { isConnectionLoss, isPoolBusy, isTimeout } from "../../store/db/failures.js";
import { OVERLOADED } from "../errors.js";
import { LIMITS } from "../limits/limits.js";

/** Replaces each error that was not meant for the caller with one that gives nothing away, and logs its cause once. */
export function withFailuresMasked(
  result: ExecutionResult,
  log: (cause: unknown) => void,
): FormattedExecutionResult {
  if (!result.errors) return result;
  const causes = new Set<unknown>();
  const errors = result.errors.map((error): GraphQLFormattedError => {
    const { message, locations, path, extensions, originalError } = error;
    if (!originalError || originalError instanceof GraphQLError)
      return { message, locations, path, extensions };
    causes.add(originalError);
    return { ...explanationOf(originalError), locations, path };
  });
  causes.forEach(log);
  return { ...result, errors };
}

export function explanationOf(cause: unknown): GraphQLFormattedError {
  if (isPoolBusy(cause)) return OVERLOADED;
  if (isTimeout(cause)) {
    return {
      message: `The database took longer than the limit of ${LIMITS.statementMilliseconds} ms. Ask for less at once.`,
      extensions: { code: "TIMEOUT" },
    };
  }
  return isConnectionLoss(cause)
    ? {
        message: "The database is out of reach. Try again in a moment.",
        extensions: { code: "UNAVAILABLE" },
      }
    : {
        message: "Internal error. The server's log has the cause.",
        extensions: { code: "INTERNAL_SERVER_ERROR" },
      };
}
