import { createYoga, type YogaServerInstance } from "graphql-yoga";
import type { Pool } from "pg";
import type { Logger } from "pino";
import { type Context, createContext } from "./context.js";
import { EXAMPLE_QUERIES } from "./examples.js";
import { useBrowseScreen } from "./plugins/browse-screen.js";
import { useReadiness } from "./plugins/readiness.js";
import { schema } from "./schema.js";
import type { Settings } from "./settings.js";

export type App = YogaServerInstance<object, Context>;

const GRAPHIQL = {
  title: "Vedette",
  defaultTabs: EXAMPLE_QUERIES.map((query) => ({ query })),
  // Without it, Yoga writes a welcome text of its own over the first tab.
  query: EXAMPLE_QUERIES[0],
  defaultEditorToolsVisibility: false,
};

export function createApp(pool: Pool, logger: Logger, settings: Settings = {}): App {
  return createYoga<object, Context>({
    schema,
    context: ({ request }) => createContext(pool, request, settings),
    plugins: [useBrowseScreen(), useReadiness(pool)],
    maskedErrors: { isDev: false, errorMessage: "Internal error. The server's log has the cause." },
    logging: {
      debug: () => {},
      info: () => {},
      warn: (message) => logger.warn(message),
      error: (error) => logger.error({ err: error?.originalError ?? error }, "request failed"),
    },
    landingPage: false,
    multipart: false,
    graphiql: GRAPHIQL,
    // Yoga's own page loads its script from another host. This one is 9 MB, so it waits its turn.
    renderGraphiQL: async (options) =>
      (await import("@graphql-yoga/render-graphiql")).renderGraphiQL(options),
  });
}
