import { chromium, firefox } from "playwright-core";
import { onTestFinished } from "vitest";
import { installed } from "./installed.js";

/** The headless shell is Chromium without its windows, and takes half the time. */
export const CHROMIUM = installed(
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
);
const FIREFOX = installed("firefox-esr", "firefox");

const LAUNCHERS = {
  Chromium: () => chromium.launch({ executablePath: CHROMIUM, args: ["--disable-quic"] }),
  // Playwright drives an ordinary Firefox by WebDriver BiDi. From its 1.65 on, it sends a command that the ESR lacks.
  Firefox: () => firefox.launch({ executablePath: FIREFOX, channel: "moz-firefox" }),
};

export const BROWSERS = [CHROMIUM && "Chromium", FIREFOX && "Firefox"].filter(Boolean);

/** One of each for all of a worker's tests. They end with the worker. */
const running = {};

/** A page in a real browser. Requests to any host but those of `origins` are noted and never sent. */
export async function openPage(origins, { browser = "Chromium", ...options } = {}) {
  running[browser] ??= LAUNCHERS[browser]();
  const context = await (await running[browser]).newContext(options);
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const foreignRequests = [];
  await page.route(
    (url) => url.protocol.startsWith("http") && ![origins].flat().includes(url.origin),
    (route) => {
      foreignRequests.push(route.request().url());
      return route.abort();
    },
  );
  return { page, foreignRequests };
}
