import { GraphQLError } from "graphql";

export type ErrorCode =
  | "BAD_CURSOR"
  | "BAD_ID"
  | "BAD_INPUT"
  | "BAD_PAGE_SIZE"
  | "BAD_PAGING"
  | "BAD_REQUEST"
  | "CANNOT_WRITE"
  | "EDITING_OFF"
  | "GRAPHQL_PARSE_FAILED"
  | "GRAPHQL_VALIDATION_FAILED"
  | "TEXT_TOO_LONG"
  | "TOO_DEEP"
  | "TOO_MANY_ALIASES"
  | "TOO_MANY_ITEMS"
  | "TOO_MANY_NODES"
  | "TOO_MANY_TOKENS"
  | "UNAUTHENTICATED";

/** An error that the caller can act on. Any other kind is masked and logged. */
export function requestError(code: ErrorCode, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}

/** Gives a code to an error that `graphql` made without one. */
export function withCode(error: GraphQLError, code: ErrorCode): GraphQLError {
  error.extensions.code ??= code;
  return error;
}

export const OVERLOADED = {
  message: "The server is too busy. Try again in a moment.",
  extensions: { code: "OVERLOADED" },
};
