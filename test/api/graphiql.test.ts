import { expect, test } from "vitest";
import { EXAMPLE_QUERIES } from "../../src/graphql/examples.js";
import { serveSamples } from "../support/api.js";
import { CHROMIUM, openPage } from "../support/browser.js";

test("every example query finds something in the samples", async () => {
  const { ask } = await serveSamples();
  for (const query of EXAMPLE_QUERIES) {
    expect(JSON.stringify(await ask(query))).toContain('"display":');
  }
});

test.runIf(CHROMIUM)("GraphiQL opens with the examples and runs one, offline", async () => {
  const server = await serveSamples();
  const { page, foreignRequests } = await openPage(server.url);
  await page.goto(`${server.url}/graphql`);
  await page.getByText("lighthouse").first().waitFor();
  await page.getByRole("button", { name: /Execute query/ }).click();
  await page.locator(".result-window").getByText("nodes").waitFor();
  expect(await page.getByRole("tab").count()).toBe(EXAMPLE_QUERIES.length);
  expect(foreignRequests).toEqual([]);
});
