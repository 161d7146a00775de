import { readFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as operations from "@graphql-codegen/typescript-operations";
import { parse, print, separateOperations, stripIgnoredCharacters } from "graphql";

const FILES = ["src/web/queries.graphql", "src/web/desk/queries.graphql"];

/** A type for each fragment, and for each operation a constant with its text and the type of its answer. */
export async function webQueries(): Promise<string> {
  const document = parse(FILES.map((file) => readFileSync(file, "utf8")).join("\n"));
  const types = await codegen({
    filename: "generated.ts",
    schema: parse(readFileSync("schema.graphql", "utf8")),
    documents: [{ document }],
    plugins: [{ operations: {} }],
    pluginMap: { operations },
    config: {
      scalars: { ID: "string" },
      immutableTypes: true,
      omitOperationSuffix: true,
      disableDescriptions: true,
    },
  });
  const constants = Object.entries(separateOperations(document)).map(([name, operation]) => {
    const constant = name.replace(/\B[A-Z]/g, "_$&").toUpperCase();
    const text = JSON.stringify(stripIgnoredCharacters(print(operation)));
    return `export const ${constant}: Query<${name}> = ${text};\n`;
  });
  return `import type { Query } from "./common/graphql.js";\n\n${types}\n${constants.join("")}`;
}
