import { VedetteError } from "../../marc/errors.js";

export type ErrorCode =
  | "BAD_CURSOR"
  | "BAD_ID"
  | "BAD_INPUT"
  | "BAD_PAGE_SIZE"
  | "BAD_PAGING"
  | "CANNOT_WRITE"
  | "EDITING_OFF"
  | "INTERNAL_SERVER_ERROR"
  | "OVERLOADED"
  | "TEXT_TOO_LONG"
  | "TIMEOUT"
  | "TOO_MANY_ITEMS"
  | "TOO_MANY_NODES"
  | "UNAUTHENTICATED"
  | "UNAVAILABLE";

/** The one kind of error that a caller is told of. Each protocol maps its code. */
export class OperationError extends VedetteError {
  override readonly name = "OperationError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
