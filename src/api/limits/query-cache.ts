import { createLRUCache } from "graphql-yoga";

const MAX_QUERIES = 200;
const MAX_QUERY_LENGTH = 10_000;

interface QueryCache<Value> {
  get(query: string): Value | undefined;
  set(query: string, value: Value): void;
}

/** Yoga's own cache would keep a thousand queries of a megabyte each, with their compiled code. */
export function queryCache<Value extends object>(): QueryCache<Value> {
  const cache = createLRUCache<Value>({ max: MAX_QUERIES });
  return {
    get: (query) => cache.get(query),
    set(query, value) {
      if (query.length <= MAX_QUERY_LENGTH) cache.set(query, value);
    },
  };
}
