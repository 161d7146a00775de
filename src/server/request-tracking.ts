import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "pino";
import type { Metrics } from "./metrics.js";
import { PROTOCOL_ROUTES, pathOf, routeOf } from "./reply.js";

const PROBES = ["/health", "/ready", "/metrics"];
const COUNTED_ROUTES: readonly string[] = [
  "/graphql",
  "/browse",
  "/desk",
  ...PROTOCOL_ROUTES,
  ...PROBES,
];
const CALLER_HUNG_UP = 499;

export function isProbe(route: string): boolean {
  return PROBES.includes(route);
}

/** Gives each request an id, a line in the log and a count in the metrics. */
export class RequestTracker {
  readonly #logger: Logger;
  readonly #metrics: Metrics;
  #inHand = 0;

  constructor(logger: Logger, metrics: Metrics) {
    this.#logger = logger;
    this.#metrics = metrics;
  }

  get inHand(): number {
    return this.#inHand;
  }

  track(request: IncomingMessage, response: ServerResponse): void {
    const started = performance.now();
    const requestId = assignId(request, response);
    this.#metrics.inHand.set(++this.#inHand);
    onceOver(request, response, () => {
      this.#metrics.inHand.set(--this.#inHand);
      const milliseconds = Math.round((performance.now() - started) * 100) / 100;
      const status = response.headersSent ? response.statusCode : CALLER_HUNG_UP;
      const route = routeOf(request);
      this.#metrics.duration.observe(
        { route: COUNTED_ROUTES.includes(route) ? route : "other", status },
        milliseconds / 1000,
      );
      this.#logger[isProbe(route) ? "debug" : "info"](
        { requestId, method: request.method, path: pathOf(request), status, milliseconds },
        "request",
      );
    });
  }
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

function assignId({ headers }: IncomingMessage, response: ServerResponse): string {
  const given = headers["x-request-id"];
  const id = typeof given === "string" && /^[\w.:=-]{1,100}$/.test(given) ? given : randomUUID();
  headers["x-request-id"] = id;
  response.setHeader("x-request-id", id);
  return id;
}
