/** What GraphQL adds to the limits of the operations. `docs/api.md` lists them. */
export const QUERY_LIMITS = {
  bodyBytes: 1024 * 1024,
  /** Finding the line and column of each error means reading the query again. */
  length: 50_000,
  lines: 1000,
  tokens: 1000,
  depth: 20,
  aliases: 50,
} as const;
