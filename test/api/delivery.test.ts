import { once } from "node:events";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { meetings } from "../support/api.js";
import { AS_EDITOR, serveOverHttp } from "../support/service.js";

const FAIRS = meetings(...Array.from({ length: 60 }, (_, at) => `Fair of the Coast ${at}`));
const LIST = "/graphql?query={browse(first:60){nodes{heading{display}}}}";
const SRU = "/sru?operation=searchRetrieve&version=1.2&query=fair";
const GZIP = { "accept-encoding": "gzip" };

/** `fetch` would ask for compression and undo it by itself. */
async function get(url, headers = {}, body = undefined) {
  const sent = request(url, { headers, method: body ? "POST" : "GET" }).end(body);
  const [response] = await once(sent, "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test.each([LIST, SRU, "/browse.js", "/browse.css"])(
  "%s is compressed for a caller who accepts that, and either form can be asked for again by its ETag",
  async (path) => {
    const { url } = await serveOverHttp(FAIRS);
    const [plain, packed] = [await get(url + path), await get(url + path, GZIP)];
    expect([plain, packed].map(({ headers }) => headers["content-encoding"])).toEqual([
      undefined,
      "gzip",
    ]);
    expect(gunzipSync(packed.body).toString()).toBe(plain.body.toString());
    expect(packed.body.length).toBeLessThan(plain.body.length / 2);
    for (const { headers } of [plain, packed]) {
      expect(headers.vary).toMatch(/accept-encoding/i);
      // Two forms may share an ETag only if it is weak.
      expect(headers.etag).toMatch(/^W\//);
      const again = await get(url + path, { ...GZIP, "if-none-match": headers.etag });
      expect([again.status, again.body.length, again.headers.vary]).toEqual([304, 0, headers.vary]);
    }
    for (const refusal of ["gzip;q=0", "identity", "*;q=0, identity"])
      expect((await get(url + path, { "accept-encoding": refusal })).body).toEqual(plain.body);
  },
);

test("the answer to a POST is compressed too, unless it is short", async () => {
  const { url } = await serveOverHttp(FAIRS);
  const encodingOf = async (query) =>
    (
      await get(
        `${url}/graphql`,
        { ...GZIP, "content-type": "application/json" },
        JSON.stringify({ query }),
      )
    ).headers["content-encoding"];
  expect(await encodingOf(LIST.split("=")[1])).toBe("gzip");
  expect(await encodingOf("{__typename}")).toBeUndefined();
});

test("a cache may keep public answers for as long as is set, but never an editor's or an error", async () => {
  const { url } = await serveOverHttp(FAIRS, { cacheSeconds: 60 });
  const controlOf = async (...args) => (await get(...args)).headers["cache-control"];
  for (const path of [LIST, SRU])
    expect(await controlOf(url + path), path).toBe("public, max-age=60");
  expect((await get(url + LIST)).headers.vary).toContain("Authorization");
  expect(await controlOf(url + LIST, AS_EDITOR)).toBe("private, no-cache");
  const failing = [
    "/graphql?query={browse(first:-1){nodes{kind}}}",
    "/graphql?query={nothing}",
    "/id/au999",
  ];
  for (const path of [...failing, "/metrics", "/readyz"])
    expect((await controlOf(url + path)) ?? "", path).not.toContain("max-age");

  const unset = await serveOverHttp(FAIRS);
  expect(await controlOf(unset.url + LIST)).toBe("no-cache");
});
