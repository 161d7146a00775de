import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { badRequest, requestError } from "../errors.js";
import { QUERY_LIMITS } from "../limits/limits.js";
import type { VedettePlugin } from "./plugin.js";

export const MAX_PERSISTED_QUERIES = 1000;
export const MAX_PERSISTED_CHARACTERS = 2_000_000;

/**
 * Automatic persisted queries: a client sends the SHA-256 of its query, and the text only if asked.
 * https://www.apollographql.com/docs/apollo-server/performance/apq
 */
export function usePersistedQueries(): VedettePlugin {
  const queries = new LRUCache<string, string>({
    max: MAX_PERSISTED_QUERIES,
    maxSize: MAX_PERSISTED_CHARACTERS,
    maxEntrySize: QUERY_LIMITS.length,
    sizeCalculation: (query) => Math.max(1, query.length),
  });
  return {
    onParams({ params, setParams }) {
      const { version, sha256Hash } = params.extensions?.persistedQuery ?? {};
      const isPersisted = version === 1 && typeof sha256Hash === "string";
      if (params.query !== undefined) {
        if (!isPersisted) return;
        if (sha256Hash !== hash("sha256", params.query))
          throw badRequest(
            '"sha256Hash" is not the SHA-256 of the query, in lower-case hexadecimal.',
          );
        queries.set(sha256Hash, params.query);
        return;
      }
      if (!isPersisted)
        throw badRequest('"persistedQuery" must have "version": 1 and a "sha256Hash".');
      const query = queries.get(sha256Hash);
      // Clients look for these very words, and then send the text.
      if (query === undefined)
        throw requestError("PERSISTED_QUERY_NOT_FOUND", "PersistedQueryNotFound");
      setParams({ ...params, query });
    },
  };
}
