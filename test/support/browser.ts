import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { installed } from "./installed.js";

/** The headless shell is Chromium without its windows, and takes half the time. */
export const CHROMIUM = installed(
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
);

/** One for all of a worker's tests. It ends with the worker. */
let browser = null;

/** A page in real Chromium. Requests to any host but `origin` are noted and never sent. */
export async function openPage(origin, options = {}) {
  browser ??= chromium.launch({ executablePath: CHROMIUM, args: ["--disable-quic"] });
  const context = await (await browser).newContext(options);
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const foreignRequests = [];
  await page.route(
    (url) => url.protocol.startsWith("http") && url.origin !== origin,
    (route) => {
      foreignRequests.push(route.request().url());
      return route.abort();
    },
  );
  return { page, foreignRequests };
}
