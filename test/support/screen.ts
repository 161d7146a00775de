import { readFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { openPage } from "./browser.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

/** The browse screen over `api`. Any script error, policy violation or foreign request fails the test. */
export async function openScreen(api, { site, ...options } = {}) {
  const { page, foreignRequests } = await openPage([api.url, site], options);
  const faults = [];
  // Firefox reports a failed request to another origin as an error of the page.
  page.on(
    "pageerror",
    ({ message }) => /request did not succeed/.test(message) || faults.push(message),
  );
  page.on(
    "console",
    (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()),
  );
  onTestFinished(() => expect([...faults, ...foreignRequests]).toEqual([]));

  const settled = async () => {
    await page.locator("h1").waitFor({ state: "attached" });
    await page.locator('[aria-busy="true"]').waitFor({ state: "detached" });
  };
  return {
    page,
    async open(address = {}) {
      await page.goto(`${api.url}/?${new URLSearchParams(address)}`);
      await settled();
    },
    shows: (text) => page.getByText(text).first().waitFor(),
    meeting: async (identifier) => ({ meeting: (await api.find(identifier, "id")).id }),
    async violations() {
      await page.evaluate(AXE);
      const { violations } = await page.evaluate(() =>
        axe.run({ rules: { "target-size": { enabled: true } } }),
      );
      const overflows = await page.evaluate(
        () => document.documentElement.scrollWidth > innerWidth,
      );
      return [
        ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ...(overflows ? ["overflow"] : []),
      ];
    },
  };
}

export const screensIn = (browser) => (api, options) => openScreen(api, { browser, ...options });
