import type { IncomingMessage, ServerResponse } from "node:http";
import type { Plugin } from "graphql-yoga";
import type { Context } from "../context.js";

export interface NodeContext {
  readonly req: IncomingMessage;
  readonly baseUrl: string;
  readonly res: ServerResponse;
}

export type VedettePlugin = Plugin<Context & NodeContext, NodeContext>;
