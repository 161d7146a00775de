import { build } from "esbuild";

await build({
  entryPoints: [
    { in: "src/web/main.tsx", out: "browse" },
    { in: "src/web/styles/all.css", out: "browse" },
    { in: "src/web/index.html", out: "browse" },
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
