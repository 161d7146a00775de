import { VedetteError } from "../marc/errors.js";

export const EXIT = { done: 0, doneWithFaults: 1, failed: 2, interrupted: 130 } as const;

/** Ends a command with its message alone, because a stack trace would not help the user. */
export class UsageError extends VedetteError {
  override readonly name = "UsageError";
}
