import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { CHROMIUM } from "../support/browser.js";
import { AS_EDITOR, serveOverHttp } from "../support/service.js";

const QUERY = "/graphql?query={__typename}";

test("any origin may read, unless some are named, and only those may send the token or credentials", async () => {
  const allowed = async ({ url }, origin) => {
    const { headers } = await fetch(`${url}/graphql`, {
      method: "OPTIONS",
      headers: { origin, "access-control-request-headers": "Authorization,traceparent" },
    });
    const read = await fetch(url + QUERY, { headers: { origin } });
    return [
      read.headers.get("access-control-allow-origin"),
      headers.get("access-control-allow-headers"),
      read.headers.get("access-control-allow-credentials"),
    ];
  };
  const [ours, theirs] = ["https://a.example", "https://b.example"];
  expect(await allowed(await serveOverHttp([]), theirs)).toEqual([theirs, "traceparent", null]);
  const narrowed = await serveOverHttp([], { origins: [ours] });
  expect(await allowed(narrowed, ours)).toEqual([ours, "authorization, traceparent", "true"]);
  expect(await allowed(narrowed, theirs)).toEqual([null, null, null]);
  expect(await allowed(narrowed, "null")).toEqual([null, null, null]);
});

test.runIf(CHROMIUM)(
  "a page of another site may send any header but the token, until it is named",
  async () => {
    const site = createServer((_, response) => response.end("A catalogue")).listen(0, "127.0.0.1");
    await once(site, "listening");
    const origin = `http://127.0.0.1:${site.address().port}`;
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    onTestFinished(() => browser.close().then(() => site.close()));
    const page = await browser.newPage();
    await page.goto(origin);
    const attempts = [
      { headers: { "apollographql-client-name": "opac", traceparent: "00-1-2-01" } },
      { headers: AS_EDITOR },
      { credentials: "include" },
    ];
    const outcomes = ({ url }) =>
      page.evaluate(
        ([address, all]) =>
          Promise.all(
            all.map((init) =>
              fetch(address, init).then(
                ({ status }) => status,
                () => "blocked",
              ),
            ),
          ),
        [url + QUERY, attempts],
      );
    expect(await outcomes(await serveOverHttp([]))).toEqual([200, "blocked", "blocked"]);
    expect(await outcomes(await serveOverHttp([], { origins: [origin] }))).toEqual([200, 200, 200]);
  },
);
