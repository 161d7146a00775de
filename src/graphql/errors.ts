import { GraphQLError } from "graphql";

/** For a request that is refused before any operation is called. */
export type RequestErrorCode =
  | "BAD_INPUT"
  | "BAD_REQUEST"
  | "BODY_TOO_LARGE"
  | "PERSISTED_QUERY_NOT_FOUND"
  | "TEXT_TOO_LONG"
  | "TOO_DEEP"
  | "TOO_MANY_ALIASES"
  | "TOO_MANY_NODES"
  | "TOO_MANY_TOKENS";

export interface HttpAnswer {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
}

/** With `http`, the answer has that status whatever its content type. */
export function requestError(
  code: RequestErrorCode,
  message: string,
  http?: HttpAnswer,
): GraphQLError {
  return new GraphQLError(message, { extensions: { code, http } });
}

export function badRequest(message: string, http: HttpAnswer = { status: 400 }): GraphQLError {
  return requestError("BAD_REQUEST", message, http);
}
