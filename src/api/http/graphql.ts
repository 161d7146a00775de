import type { IncomingMessage } from "node:http";
import type { FormattedExecutionResult } from "graphql";
import type { Parameters } from "../execution/run.js";
import { graphiql } from "./pages.js";
import { BadRequest, hasJsonBody, parametersOfBody, parametersOfUrl } from "./parameters.js";
import { etagOf, type Headers, type Reply } from "./reply.js";

const JSON_TYPE = "application/json";
const GRAPHQL_TYPE = "application/graphql-response+json";
const WORTH_RETRYING: readonly unknown[] = ["OVERLOADED", "UNAVAILABLE"];

/** `checkMayMutate` throws if the request is not one that may carry a mutation. */
export type Run = (
  parameters: Parameters,
  checkMayMutate: () => void,
) => Promise<FormattedExecutionResult>;

/** Follows the specification of GraphQL over HTTP. A browser that comes for a page gets GraphiQL. */
export async function replyToGraphql(request: IncomingMessage, run: Run): Promise<Reply> {
  const { method, url = "", headers } = request;
  const accept = headers.accept?.toLowerCase() ?? "";
  if (method === "GET" && accept.includes("text/html")) return graphiql(request);
  const type = accept.includes(GRAPHQL_TYPE) ? GRAPHQL_TYPE : JSON_TYPE;
  try {
    if (method !== "GET" && method !== "POST")
      throw new BadRequest(405, "Send a GET or a POST.", { allow: "GET, POST" });
    const parameters = method === "GET" ? parametersOfUrl(url) : await parametersOfBody(request);
    const answer = await run(parameters, () => checkMayMutate(request));
    if (answer.errors?.some(({ extensions }) => WORTH_RETRYING.includes(extensions?.code)))
      return jsonReply(503, answer, type, { "retry-after": "1" });
    const reply = jsonReply(type === GRAPHQL_TYPE && !("data" in answer) ? 400 : 200, answer, type);
    if (method === "GET" && reply.status === 200) {
      reply.headers.etag = etagOf(reply.body);
      reply.headers["cache-control"] = headers.authorization ? "private, no-cache" : "no-cache";
    }
    return reply;
  } catch (error) {
    if (!(error instanceof BadRequest)) throw error;
    const { status, message } = error;
    const code = status === 413 ? "BODY_TOO_LARGE" : "BAD_REQUEST";
    return jsonReply(status, { errors: [{ message, extensions: { code } }] }, type, error.headers);
  }
}

// A form on another site cannot send the token, but a proxy in between may add it for all comers.
function checkMayMutate(request: IncomingMessage): void {
  const message = "A mutation must be a POST with the content type application/json.";
  if (request.method !== "POST") throw new BadRequest(405, message, { allow: "POST" });
  if (!hasJsonBody(request)) throw new BadRequest(415, message);
}

export function jsonReply(
  status: number,
  answer: FormattedExecutionResult,
  type = JSON_TYPE,
  more?: Headers,
): Required<Reply> {
  return {
    status,
    headers: {
      "content-type": `${type}; charset=utf-8`,
      vary: "Accept, Authorization, Origin",
      ...more,
    },
    body: Buffer.from(JSON.stringify(answer)),
  };
}
