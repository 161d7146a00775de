import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { renderGraphiQL } from "@graphql-yoga/render-graphiql";
import { build } from "esbuild";
import { EXAMPLE_QUERIES } from "../src/graphql/examples.js";

await build({
  entryPoints: [
    { in: "src/web/main.tsx", out: "browse" },
    { in: "src/web/styles/all.css", out: "browse" },
    { in: "src/web/index.html", out: "browse" },
    { in: "src/web/desk/main.tsx", out: "desk" },
    { in: "src/web/styles/desk.css", out: "desk" },
    { in: "src/web/desk/index.html", out: "desk" },
    { in: "src/web/icon.svg", out: "browse" },
  ],
  loader: { ".html": "copy", ".svg": "copy" },
  outdir: "dist/web",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
});

// One page that holds all its scripts, so that it needs no other host.
const graphiql = renderGraphiQL({
  title: "Vedette",
  defaultTabs: EXAMPLE_QUERIES.map((query) => ({ query })),
  // Without it, a welcome text is written over the first tab.
  query: EXAMPLE_QUERIES[0],
  defaultEditorToolsVisibility: false,
});
writeFileSync("dist/web/graphiql.html.gz", gzipSync(graphiql));
