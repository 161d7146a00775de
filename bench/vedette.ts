import { availableParallelism } from "node:os";
import { type Finished, type Service, startService, timed } from "./processes.js";
import type { Kind } from "./queries.js";

const MAIN = "dist/cli/main.js";
const env = { PATH: process.env.PATH };

/** Fails unless the import's summary has exactly these counts. */
export async function importInto(
  data: string,
  file: string,
  expected: Record<string, number>,
): Promise<Finished> {
  const finished = await timed(process.execPath, [MAIN, "import", "--json", "--data", data, file], {
    env,
  });
  const counts = JSON.parse(finished.output);
  if (Object.entries(expected).every(([name, count]) => counts[name] === count)) return finished;
  throw new Error(`Importing ${file} gave ${finished.output}`);
}

export function startVedette(data: string): Promise<Service> {
  // The other half of the cores is for PostgreSQL.
  const workers = String(Math.ceil(availableParallelism() / 2));
  return startService(
    process.execPath,
    (port) => [MAIN, "serve", "--data", data, "--port", String(port), "--workers", workers],
    { env },
  );
}

const asking =
  (selection: string) =>
  (text: string): string =>
    `/graphql?${new URLSearchParams({ query: `query($text:String!){${selection}}`, variables: JSON.stringify({ text }) })}`;

const search = asking("search(text:$text,first:20){nodes{authority{id heading{display}}}}");

export const vedettePaths: Record<Kind, (text: string) => string> = {
  browse: asking(
    "browse(from:$text,first:20){nodes{kind heading{display} authority{id heading{display}}}}",
  ),
  search,
  common: search,
  typo: search,
  suggest: asking("suggest(prefix:$text){matched{display} authority{id}}"),
  lookUp: asking(
    "authorityByIdentifier(identifier:$text){id heading{display} seeFrom{heading{display}}}",
  ),
};
