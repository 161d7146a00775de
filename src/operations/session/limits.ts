import { normalize } from "../../marc/text/normalize.js";
import { isPlainAscii } from "../../rules/text/display-text.js";
import type { ErrorCode } from "./errors.js";
import { OperationError } from "./errors.js";

/** What one request may ask of any protocol. `docs/api.md` lists them. */
export const LIMITS = {
  /** A node is one value in the answer. */
  nodes: 50_000,
  nodesForSearch: 200,
  marcCharactersInNode: 500,
  unshownItemsInNode: 50,
  /** Those that lists and links lead to, and holdings, whether they appear in the answer or not. */
  records: 50_000,
  /** A MARC field can hold 9,999. */
  textLength: 10_000,
  /** No real text doubles in normalization, but one Arabic ligature becomes 18 characters. */
  normalizedTextLength: 20_000,
  /** In all the texts of a request, once normalized. The largest body fits, if each text is used once. */
  characters: 1_100_000,
  /** It is repeated in every heading. */
  dashLength: 20,
  listItems: 100,
  jsonValues: 50_000,
  /** Of a form, or the elements and attributes of a SOAP envelope. */
  parameters: 1000,
  /** Of JSON or XML. */
  nesting: 32,
  statementMilliseconds: 5000,
  /** How long an edit waits for another writer. */
  lockMilliseconds: 4000,
} as const;

/** Refuses arguments that hold a text or a list which is too long, at any depth. */
export function checkArguments(given: object): void {
  for (const [name, value] of Object.entries(given)) checkValue(name, value);
}

/** Refuses parts that will be read as one text, and are too long for that together. */
export function checkAsOneText(name: string, parts: object): void {
  const length = normalizedLength(JSON.stringify(parts));
  if (length > LIMITS.normalizedTextLength)
    throw overLimit(
      "TEXT_TOO_LONG",
      `"${name}" has ${length} characters in all`,
      LIMITS.normalizedTextLength,
    );
}

function checkValue(name: string, value: unknown): void {
  if (typeof value === "string") checkText(name, value);
  else if (Array.isArray(value)) {
    if (value.length > LIMITS.listItems)
      throw overLimit("TOO_MANY_ITEMS", `"${name}" has ${value.length} items`, LIMITS.listItems);
    for (const item of value) checkValue(name, item);
  } else if (typeof value === "object" && value !== null) checkArguments(value);
}

function checkText(name: string, text: string): void {
  const limit = name === "dash" ? LIMITS.dashLength : LIMITS.textLength;
  if (text.length > limit)
    throw overLimit("TEXT_TOO_LONG", `"${name}" has a text of ${text.length} characters`, limit);
  const length = normalizedLength(text);
  if (length > LIMITS.normalizedTextLength)
    throw overLimit(
      "TEXT_TOO_LONG",
      `"${name}" has a text of ${length} characters after Unicode normalization`,
      LIMITS.normalizedTextLength,
    );
}

/** What a text costs to read: its length with ligatures and the like written out, unless that is shorter. */
export function normalizedLength(text: string): number {
  return isPlainAscii(text) ? text.length : Math.max(text.length, normalize(text, "NFKC").length);
}

function overLimit(code: ErrorCode, excess: string, limit: number): OperationError {
  return new OperationError(code, `${excess}; the limit is ${limit}.`);
}
