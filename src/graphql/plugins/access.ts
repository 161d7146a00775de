import { getOperationAST } from "graphql";
import { accessOf } from "../../operations/session/access.js";
import type { Databases } from "../../operations/session/session.js";
import { openSession } from "../../operations/session/session.js";
import type { Cataloguer } from "../../rules/editing/housekeeping.js";
import { badRequest } from "../errors.js";
import { isJsonType } from "./parameters.js";
import type { VedettePlugin } from "./plugin.js";

export interface AccessSettings extends Partial<Cataloguer> {
  /** Without it, editing, history, the audit and staff notes are off. */
  readonly editToken?: string;
}

/** Opens the request's session as whoever its token shows it to be. The operations decide what that allows. */
export function useAccess(databases: Databases, settings: AccessSettings): VedettePlugin {
  return {
    onParse:
      () =>
      ({ result: document, context: { request, params } }) => {
        if (!document || document instanceof Error) return;
        if (getOperationAST(document, params.operationName)?.operation === "mutation")
          checkMayMutate(request);
      },
    onContextBuilding({ context: { request }, extendContext }) {
      const [, token] = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
      extendContext({
        session: openSession(databases, accessOf(token, settings.editToken), settings),
      });
    },
  };
}

// A form on another site cannot send the token, but a proxy in between may add it for all comers.
function checkMayMutate({ method, headers }: Request): void {
  const message = "A mutation must be a POST with the content type application/json.";
  if (method !== "POST") throw badRequest(message, { status: 405, headers: { allow: "POST" } });
  if (!isJsonType(headers.get("content-type"))) throw badRequest(message, { status: 415 });
}
