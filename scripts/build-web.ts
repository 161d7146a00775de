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

const styles = await build({
  entryPoints: ["src/web/styles/elements.css"],
  bundle: true,
  minify: true,
  write: false,
});
// A page's root may have any font size, so an element's sizes go by that of the text around it.
const scaled = styles.outputFiles[0]?.text.replace(
  /(-?[\d.]+)rem\b/g,
  "calc($1*var(--vedette-rem))",
);
// A classic script, which any page can load, with its styles inside it.
await build({
  entryPoints: [{ in: "src/web/elements/main.ts", out: "elements" }],
  define: { ELEMENT_STYLES: JSON.stringify(scaled) },
  outdir: "dist/web",
  bundle: true,
  minify: true,
  format: "iife",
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
