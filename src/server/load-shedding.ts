import type { IncomingMessage, ServerResponse } from "node:http";
import { OVERLOADED } from "../operations/session/failures.js";
import { errorReply, send } from "./reply.js";

/** For each worker. */
export const MAX_REQUESTS_IN_HAND = 200;
const MAX_WAITING_STATEMENTS = 10 * MAX_REQUESTS_IN_HAND;

const REFUSAL = errorReply(503, OVERLOADED, { "retry-after": "1" });

export interface Load {
  readonly requestsInHand: number;
  /** They outlive a caller who has hung up. */
  readonly waitingStatements: number;
}

export function isOverloaded({ requestsInHand, waitingStatements }: Load): boolean {
  return requestsInHand > MAX_REQUESTS_IN_HAND || waitingStatements > MAX_WAITING_STATEMENTS;
}

export function shed(request: IncomingMessage, response: ServerResponse): void {
  send(request, response, REFUSAL);
}
