import type { Plugin } from "graphql-yoga";
import { isReachable } from "../../store/database.js";
import type { Queryable } from "../../store/queryable.js";

/** `/ready` says whether the database answers. `/health` only says that the process does. */
export function useReadiness(database: Queryable): Plugin {
  return {
    onRequest({ url, fetchAPI, endResponse }) {
      if (url.pathname !== "/ready") return undefined;
      return isReachable(database).then((isReady) => {
        const status = isReady ? 200 : 503;
        endResponse(new fetchAPI.Response(isReady ? "ready\n" : "no database\n", { status }));
      });
    },
  };
}
