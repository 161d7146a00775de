import {
  isConnectionLoss,
  isLockTimeout,
  isPoolBusy,
  isReadOnly,
  isSilence,
  isTimeout,
  isTurnedAway,
  lacksRights,
} from "../../store/db/failures.js";
import type { ErrorCode } from "./errors.js";
import { OperationError } from "./errors.js";
import { LIMITS } from "./limits.js";

export const OVERLOADED = new OperationError(
  "OVERLOADED",
  "The server is too busy. Try again in a moment.",
);

/** What a caller may be told of anything else that an operation throws. It gives nothing away. */
export function explainFailure(cause: unknown): OperationError {
  if (isPoolBusy(cause)) return OVERLOADED;
  if (isLockTimeout(cause)) {
    return new OperationError(
      "UNAVAILABLE",
      "An import or another writer is holding the database. Nothing was saved. Try again in a moment.",
    );
  }
  if (isReadOnly(cause))
    return new OperationError(
      "UNAVAILABLE",
      "The database is read-only just now. Nothing was saved.",
    );
  if (lacksRights(cause))
    return new OperationError(
      "UNAVAILABLE",
      "This server's database role lacks the right to do that. Nothing was saved.",
    );
  if (isTimeout(cause)) {
    return new OperationError(
      "TIMEOUT",
      `The database took longer than the limit of ${LIMITS.statementMilliseconds} ms. Ask for less at once.`,
    );
  }
  return isConnectionLoss(cause) || isTurnedAway(cause) || isSilence(cause)
    ? new OperationError("UNAVAILABLE", "The database is out of reach. Try again in a moment.")
    : new OperationError(
        "INTERNAL_SERVER_ERROR",
        "Internal error. The server's log has the cause.",
      );
}

const FAULTS_OF_SERVER: readonly ErrorCode[] = [
  "INTERNAL_SERVER_ERROR",
  "OVERLOADED",
  "TIMEOUT",
  "UNAVAILABLE",
];

/** Whether the same request would fail again, however well the server is. */
export function isFaultOfRequest({ code }: OperationError): boolean {
  return !FAULTS_OF_SERVER.includes(code);
}
