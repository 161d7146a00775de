// `npm run dev` runs this again whenever a file changes. It leaves type checking to the editor.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import "./build-command.js";
import "./build-web.js";

process.argv.splice(2, 0, "serve", "--sample");
await import(pathToFileURL(resolve("dist/cli/main.js")).href);
