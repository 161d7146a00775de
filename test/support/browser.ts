import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { installed } from "./installed.js";

export const CHROMIUM = installed("chromium", "chromium-browser", "google-chrome");

/** A page in real Chromium. Requests to any host but `origin` are noted and never sent. */
export async function openPage(origin, options = {}) {
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-quic"] });
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext(options)).newPage();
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
