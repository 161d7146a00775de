/** What one request may ask for. `docs/api.md` lists them. */
export const LIMITS = {
  bodyBytes: 1024 * 1024,
  tokens: 1000,
  depth: 20,
  aliases: 50,
  nodes: 50_000,
  /** A MARC field can hold 9,999. */
  textLength: 10_000,
  statementMilliseconds: 5000,
  requestsInHand: 200,
} as const;
