import type { Plugin } from "graphql-yoga";
import type { Pool } from "pg";
import { isReachable } from "../../store/database.js";

/** `/ready` says whether the database answers. `/health` only says that the process does. */
export function useReadiness(pool: Pool): Plugin {
  return {
    onRequest({ url, fetchAPI, endResponse }) {
      if (url.pathname !== "/ready") return undefined;
      return isReachable(pool).then((isReady) => {
        const status = isReady ? 200 : 503;
        endResponse(new fetchAPI.Response(isReady ? "ready\n" : "no database\n", { status }));
      });
    },
  };
}
