import { createYoga, type YogaServerInstance } from "graphql-yoga";
import type { Logger } from "pino";
import { type Context, createContext, type Databases } from "./context.js";
import { corsFor } from "./cors.js";
import { EXAMPLE_QUERIES } from "./examples.js";
import { useBodyLimit } from "./limits/body-limit.js";
import { queryCache } from "./limits/query-cache.js";
import { useQueryLimits } from "./limits/query-limits.js";
import { useBrowseScreen } from "./plugins/browse-screen.js";
import { useCompilation } from "./plugins/compilation.js";
import { useEtags } from "./plugins/etags.js";
import { maskFailure, useFailureLog } from "./plugins/failures.js";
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

export function createApp(databases: Databases, logger: Logger, settings: Settings = {}): App {
  return createYoga<object, Context>({
    schema,
    context: ({ request }) => createContext(databases, request, settings),
    plugins: [
      useBrowseScreen(),
      useReadiness(databases.reader),
      useBodyLimit(),
      useQueryLimits(),
      useCompilation(),
      useEtags(),
      useFailureLog(logger),
    ],
    cors: (request) => corsFor(request, settings.origins),
    maskedErrors: { maskError: maskFailure },
    parserAndValidationCache: { documentCache: queryCache(), errorCache: queryCache() },
    logging: false,
    landingPage: false,
    multipart: false,
    graphiql: GRAPHIQL,
    // Yoga's own page loads its script from another host. This one is 9 MB, so it waits its turn.
    renderGraphiQL: async (options) =>
      (await import("@graphql-yoga/render-graphiql")).renderGraphiQL(options),
  });
}
