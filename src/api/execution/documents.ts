import { type DocumentNode, GraphQLError, validate } from "graphql";
import { LRUCache } from "lru-cache";
import { withCode } from "../errors.js";
import { parseWithinLimits } from "../limits/query-limits.js";
import { schema } from "../schema.js";

const MAX_KEPT = 200;
const MAX_KEPT_LENGTH = 10_000;

const known = new LRUCache<string, DocumentNode>({ max: MAX_KEPT });

/** The query, parsed and valid, or else what is wrong with it. Clients send the same few again and again. */
export function documentOf(query: string): DocumentNode | GraphQLError[] {
  const kept = known.get(query);
  if (kept) return kept;
  let document: DocumentNode;
  try {
    document = parseWithinLimits(query);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    return [withCode(error, "GRAPHQL_PARSE_FAILED")];
  }
  const errors = validate(schema, document);
  if (errors.length > 0) return errors.map((error) => withCode(error, "GRAPHQL_VALIDATION_FAILED"));
  if (query.length <= MAX_KEPT_LENGTH) known.set(query, document);
  return document;
}
