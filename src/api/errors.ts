import { GraphQLError } from "graphql";

export type ErrorCode =
  | "BAD_CURSOR"
  | "BAD_ID"
  | "BAD_INPUT"
  | "BAD_PAGE_SIZE"
  | "BAD_PAGING"
  | "BODY_TOO_LARGE"
  | "CANNOT_WRITE"
  | "EDITING_OFF"
  | "TEXT_TOO_LONG"
  | "TOO_DEEP"
  | "TOO_MANY_ALIASES"
  | "TOO_MANY_ITEMS"
  | "TOO_MANY_NODES"
  | "TOO_MANY_TOKENS"
  | "UNAUTHENTICATED";

interface HttpAdvice {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** The status is only for callers that accept `application/graphql-response+json`. */
  readonly spec?: boolean;
}

/** An error that the caller can act on. Any other kind is masked and logged. */
export function requestError(code: ErrorCode, message: string, http?: HttpAdvice): GraphQLError {
  return new GraphQLError(message, { extensions: http ? { code, http } : { code } });
}

export const OVERLOADED = {
  message: "The server is too busy. Try again in a moment.",
  extensions: { code: "OVERLOADED" },
};
