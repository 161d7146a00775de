/** What one request may ask for. `docs/api.md` lists them. */
export const LIMITS = {
  bodyBytes: 1024 * 1024,
  /** Finding the place of each error means reading the query again. */
  queryLength: 50_000,
  lines: 1000,
  tokens: 1000,
  depth: 20,
  aliases: 50,
  nodes: 50_000,
  /** A MARC field can hold 9,999. */
  textLength: 10_000,
  /** It is repeated in every heading. */
  dashLength: 20,
  listItems: 100,
  statementMilliseconds: 5000,
  requestsInHand: 200,
} as const;
