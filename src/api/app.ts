import type { IncomingMessage, RequestListener } from "node:http";
import type { Logger } from "pino";
import { isReachable } from "../store/db/queryable.js";
import { accessOf } from "./access.js";
import { createContext, type Databases } from "./context.js";
import { explanationOf, withFailuresMasked } from "./execution/failures.js";
import { run } from "./execution/run.js";
import { corsHeaders } from "./http/cors.js";
import { jsonReply, replyToGraphql } from "./http/graphql.js";
import { browseScreen } from "./http/pages.js";
import { pathOf, type Reply, send, textReply } from "./http/reply.js";
import type { Settings } from "./settings.js";

/** Every route but `/metrics`. */
export function createApp(
  databases: Databases,
  logger: Logger,
  settings: Settings = {},
): RequestListener {
  async function replyTo(request: IncomingMessage, log: (cause: unknown) => void): Promise<Reply> {
    const path = pathOf(request);
    if (request.method === "OPTIONS") return { status: 204, headers: { vary: "Origin" } };
    if (path === "/graphql" || path === "/graphql/") {
      const access = accessOf(request.headers.authorization, settings.editToken);
      const context = createContext(databases, access, settings);
      return replyToGraphql(request, async (parameters, checkMayMutate) =>
        withFailuresMasked(await run(parameters, context, checkMayMutate), log),
      );
    }
    if (path === "/health") return textReply(200, "alive");
    if (path === "/ready") {
      return (await isReachable(databases.reader))
        ? textReply(200, "ready")
        : textReply(503, "no database");
    }
    const isReading = request.method === "GET" || request.method === "HEAD";
    return (
      (isReading && browseScreen(request, path)) ||
      textReply(404, "Not found. Try /browse or /graphql.")
    );
  }

  return async (request, response) => {
    const log = (err: unknown): void =>
      logger.error({ requestId: request.headers["x-request-id"], err }, "request failed");
    const reply = await replyTo(request, log).catch((error) => {
      log(error);
      return jsonReply(500, { errors: [explanationOf(error)] });
    });
    const cors = corsHeaders(request, settings.origins);
    send(request, response, cors ? { ...reply, headers: { ...reply.headers, ...cors } } : reply);
  };
}
