import { GraphQLError } from "graphql";
import { maskError, type Plugin } from "graphql-yoga";
import type { Logger } from "pino";
import { isConnectionLoss, isPoolBusy, isTimeout } from "../../store/failures.js";
import { OVERLOADED } from "../errors.js";
import { LIMITS } from "../limits/limits.js";

const RETRY = { status: 503, headers: { "retry-after": "1" } };

const causes = new WeakMap<object, unknown>();

/** Replaces an error that was not meant for the caller with one that gives nothing away. */
export function maskFailure(error: unknown): Error {
  const masked = maskError(error, "Internal error. The server's log has the cause.", false);
  if (masked === error) return masked;
  const cause = (error as GraphQLError).originalError ?? error;
  const { message, extensions } = explanationOf(cause) ?? (masked as GraphQLError);
  const { nodes, path } = masked as GraphQLError;
  const failure = new GraphQLError(message, { nodes, path, extensions });
  causes.set(failure, cause);
  return failure;
}

/** Logs each cause once, with the id of its request. */
export function useFailureLog(logger: Logger): Plugin {
  return {
    onResultProcess({ request, result }) {
      if (!("errors" in result)) return;
      for (const cause of new Set(result.errors?.map((error) => causes.get(error)))) {
        if (cause)
          logger.error(
            { requestId: request.headers.get("x-request-id"), err: cause },
            "request failed",
          );
      }
    },
  };
}

function explanationOf(cause: unknown): Pick<GraphQLError, "message" | "extensions"> | undefined {
  if (isTimeout(cause)) {
    return {
      message: `The database took longer than the limit of ${LIMITS.statementMilliseconds} ms. Ask for less at once.`,
      extensions: { code: "TIMEOUT" },
    };
  }
  if (isPoolBusy(cause))
    return { ...OVERLOADED, extensions: { ...OVERLOADED.extensions, http: RETRY } };
  if (!isConnectionLoss(cause)) return undefined;
  return {
    message: "The database is out of reach. Try again in a moment.",
    extensions: { code: "UNAVAILABLE", http: RETRY },
  };
}
