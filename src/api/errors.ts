import { GraphQLError } from "graphql";

export type ErrorCode =
  | "BAD_CURSOR"
  | "BAD_ID"
  | "BAD_INPUT"
  | "BAD_PAGE_SIZE"
  | "BAD_PAGING"
  | "CANNOT_WRITE"
  | "EDITING_OFF"
  | "UNAUTHENTICATED";

/** An error that the caller can act on. Any other kind is masked and logged. */
export function requestError(code: ErrorCode, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}
