import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { serveSamples } from "./support/api.js";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const EXAMPLE = /```graphql\n(.*?)```(?:\s*```json\n(.*?)```)?/gs;

const examplesOf = (page) => [...readFileSync(page, "utf8").matchAll(EXAMPLE)];

test.each(PAGES.filter((page) => examplesOf(page).length > 0))(
  "the queries in %s give the answers printed",
  async (page) => {
    const { ask } = await serveSamples();
    for (const [, query, answer] of examplesOf(page)) {
      const data = await ask(query);
      expect(Object.values(data), query).not.toContain(null);
      if (answer) expect(data).toEqual(JSON.parse(answer));
    }
  },
);
