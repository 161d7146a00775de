import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { databaseSchema } from "./database-schema.js";
import { resolverTypes } from "./resolver-types.js";
import { webQueries } from "./web-queries.js";

const FILES = [
  ["src/graphql/generated.ts", "schema.graphql", resolverTypes],
  ["src/web/generated.ts", "the queries.graphql files", webQueries],
  ["sql/schema.sql", "the migrations, whose comments explain it,", databaseSchema],
] as const;

for (const [file, source, generate] of FILES) {
  const comment = file.endsWith(".sql") ? "--" : "//";
  const text = `${comment} Generated from ${source} by \`npm run generate\`. Do not edit.\n${await generate()}`;
  if (!process.argv.includes("--check")) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, "utf8") !== text) {
    console.error(`${file} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
