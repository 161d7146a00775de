import type { ErrorCode } from "./errors.js";
import { OperationError } from "./errors.js";

/** What one request may ask of any protocol. `docs/api.md` lists them. */
export const LIMITS = {
  /** A node is one value in the answer. */
  nodes: 50_000,
  marcCharactersInNode: 500,
  /** Those that lists and links lead to, and holdings, whether they appear in the answer or not. */
  records: 50_000,
  /** A MARC field can hold 9,999. */
  textLength: 10_000,
  /** It is repeated in every heading. */
  dashLength: 20,
  listItems: 100,
  statementMilliseconds: 5000,
  /** How long an edit waits for another writer. */
  lockMilliseconds: 4000,
} as const;

/** Refuses arguments that hold a text or a list which is too long, at any depth. */
export function checkArguments(given: object): void {
  for (const [name, value] of Object.entries(given)) checkValue(name, value);
}

function checkValue(name: string, value: unknown): void {
  if (typeof value === "string") {
    const limit = name === "dash" ? LIMITS.dashLength : LIMITS.textLength;
    if (value.length > limit)
      throw overLimit("TEXT_TOO_LONG", `"${name}" has a text of ${value.length} characters`, limit);
  } else if (Array.isArray(value)) {
    if (value.length > LIMITS.listItems)
      throw overLimit("TOO_MANY_ITEMS", `"${name}" has ${value.length} items`, LIMITS.listItems);
    for (const item of value) checkValue(name, item);
  } else if (typeof value === "object" && value !== null) checkArguments(value);
}

function overLimit(code: ErrorCode, excess: string, limit: number): OperationError {
  return new OperationError(code, `${excess}; the limit is ${limit}.`);
}
