import { randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Logger } from "pino";
import { OVERLOADED } from "../errors.js";
import { LIMITS } from "../limits/limits.js";
import type { Metrics } from "../metrics.js";
import { pathOf } from "./reply.js";

export interface Reception {
  readonly logger: Logger;
  readonly metrics: Metrics;
  /** The metrics as text, of all workers together. */
  readonly report: () => Promise<string>;
  /** Statements waiting for the database. They outlive a caller who has hung up. */
  readonly backlog: () => number;
}

const PROBES = ["/health", "/ready", "/metrics"];
const ROUTES = ["/graphql", "/browse", ...PROBES];
const MAX_BACKLOG = 10 * LIMITS.requestsInHand;
const CALLER_HUNG_UP = 499;

const REFUSAL = JSON.stringify({ errors: [OVERLOADED] });

/** Gives each request an id, a line in the log and a place in the metrics, and turns away what is too much. */
export function receive(
  app: RequestListener,
  { logger, metrics, report, backlog }: Reception,
): RequestListener {
  let inHand = 0;
  return (request, response) => {
    const started = performance.now();
    const path = pathOf(request);
    const isProbe = PROBES.includes(path);
    const requestId = identify(request, response);
    metrics.inHand.set(++inHand);
    onceOver(request, response, () => {
      metrics.inHand.set(--inHand);
      const milliseconds = Math.round((performance.now() - started) * 100) / 100;
      const status = response.headersSent ? response.statusCode : CALLER_HUNG_UP;
      metrics.duration.observe(
        { route: ROUTES.includes(path) ? path : "other", status },
        milliseconds / 1000,
      );
      logger[isProbe ? "debug" : "info"](
        { requestId, method: request.method, path, status, milliseconds },
        "request",
      );
    });

    if (path === "/metrics") {
      report().then(
        (text) => response.setHeader("content-type", metrics.registry.contentType).end(text),
        () => shed(response),
      );
    } else if (!isProbe && (inHand > LIMITS.requestsInHand || backlog() > MAX_BACKLOG))
      shed(response);
    else app(request, response);
  };
}

// A pipelined request that is still waiting its turn hears nothing when the connection closes.
function onceOver({ socket }: IncomingMessage, response: ServerResponse, finish: () => void): void {
  let isOver = false;
  const end = (): void => {
    socket.off("close", end);
    if (!isOver) finish();
    isOver = true;
  };
  response.once("close", end);
  socket.setMaxListeners(0).once("close", end);
}

function identify({ headers }: IncomingMessage, response: ServerResponse): string {
  const given = headers["x-request-id"];
  const id = typeof given === "string" && /^[\w.:=-]{1,100}$/.test(given) ? given : randomUUID();
  headers["x-request-id"] = id;
  response.setHeader("x-request-id", id);
  return id;
}

function shed(response: ServerResponse): void {
  response
    .writeHead(503, {
      "content-type": "application/json",
      "retry-after": "1",
      "access-control-allow-origin": "*",
      "access-control-expose-headers": "retry-after",
    })
    .end(REFUSAL);
}
