import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { serve } from "../support/api.js";
import { BROWSERS } from "../support/browser.js";
import { authority, book, fixedField } from "../support/records.js";
import { screensIn } from "../support/screen.js";

const [LCSH, RVM] = ["a", "v"].map((thesaurus) => fixedField({ thesaurus }));
const RECORDS = [
  authority(
    "series",
    LCSH,
    "111 2#$aEel Forum",
    "411 2#$aAal & Eel Days",
    "711 26$aForum de l'anguille",
  ),
  ...Array.from({ length: 30 }, (_, at) =>
    authority(at, LCSH, `111 2#$aEel Forum$d(${1970 + at})`),
  ),
  authority("rvm", RVM, "111 2#$aForum de l'anguille"),
  book("b1", "020 ##$a9780306406157", "111 2#$aEel Forum$d(1990)", "852 ##$aQuay$hSH351"),
];
const FORM = '<form action="/find"><label for="q">Search</label><input id="q" name="q"></form>';

/** It would spoil anything that it could reach. */
const STYLES = `html { font-size: 10px } body { font: 16px Courier, monospace }
  main > div { text-transform: uppercase; letter-spacing: 9px; white-space: nowrap; overflow: hidden }
  a, ul, li, h2, span, .name, .option, [role=option] { display: none !important }`;

/** A library's page on another origin, under a policy that allows nothing but Vedette. */
async function openSite(browser, body, options) {
  const api = await serve(...RECORDS);
  const policy = `default-src 'none'; script-src ${api.url}; connect-src ${api.url}; style-src 'self'; img-src 'self'`;
  const html = `<!doctype html><html lang="en"><title>Catalogue</title><link rel="stylesheet" href="/site.css">
    <script ${options?.script ?? ""} src="${api.url}/elements.js"></script><main><h1>Catalogue</h1><div>${body}</div></main>`;
  const server = createServer(({ url }, response) => {
    const type = url === "/site.css" ? "text/css" : "text/html; charset=utf-8";
    response.writeHead(200, { "content-type": type, "content-security-policy": policy });
    response.end(url === "/site.css" ? STYLES : html);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const site = `http://127.0.0.1:${server.address().port}`;
  const screen = await screensIn(browser)(api, { site, viewport: { width: 360, height: 640 } });
  await options?.before?.(screen.page);
  await screen.page.goto(site);
  await screen.page.evaluate(() => {
    window.choices = [];
    addEventListener("vedette-choose", ({ detail }) => window.choices.push(detail));
  });
  return { ...screen, site, choices: () => screen.page.evaluate(() => window.choices) };
}

const eventually = (read) => expect.poll(read, { timeout: 30_000 });

test("the elements are under 30 kB", async () => {
  const script = await (await fetch(`${(await serve()).url}/elements.js`)).text();
  expect(gzipSync(script).length).toBeLessThan(30_000);
});

describe.each(BROWSERS)("in %s", (browser) => {
  test("a page's own box gets suggestions by keyboard, and its form still sends", async () => {
    const { page, site, choices, violations } = await openSite(
      browser,
      `<vedette-suggest for="q"></vedette-suggest>${FORM}`,
    );
    await page.locator("#q").pressSequentially("aal");
    await page.getByRole("option", { name: "Aal & Eel Days see Eel Forum" }).waitFor();
    await page.keyboard.press("ArrowDown");
    await page.getByRole("option", { selected: true }).waitFor();
    expect(await violations()).toEqual([]);
    await page.keyboard.press("Enter");
    expect(await choices()).toEqual([{ id: "au1", heading: "Eel Forum" }]);
    await page.getByRole("listbox").waitFor({ state: "hidden" });
    await page.keyboard.press("Enter");
    await page.waitForURL(`${site}/find?q=Eel+Forum`);
  });

  test("a suggestion follows the link template, and the box is given back as it was", async () => {
    const { page, site } = await openSite(
      browser,
      `<vedette-suggest with-works link="/find?a={id}&h={heading}">${FORM}</vedette-suggest>`,
      { script: 'type="module"' },
    );
    await page.locator("#q").fill("eel forum 19");
    await page.getByRole("option").click();
    await page.waitForURL(`${site}/find?a=au22&h=Eel%20Forum%20(1990)`);
    await page.getByRole("combobox").waitFor();
    const box = await page.evaluate(() => {
      const input = document.getElementById("q");
      document.querySelector("vedette-suggest").remove();
      return input.outerHTML;
    });
    expect(box).toBe('<input id="q" name="q">');
  });

  test("a box that the page makes anew gets suggestions too", async () => {
    const { page } = await openSite(browser, `${FORM}<vedette-suggest for="q"></vedette-suggest>`);
    await page
      .getByRole("combobox")
      .evaluate((box) =>
        box.replaceWith(Object.assign(document.createElement("input"), { id: "q" })),
      );
    await page.locator("#q").click();
    await page.keyboard.type("aal");
    await page.getByRole("option").waitFor();
    expect(await page.locator("vedette-options").count()).toBe(1);
  });

  test("the page's search works while Vedette is down", async () => {
    const { page, site, shows } = await openSite(
      browser,
      `${FORM}<vedette-suggest for="q"></vedette-suggest><vedette-browse></vedette-browse>`,
      {
        before: (opened) => opened.route("**/graphql", (route) => route.abort()),
      },
    );
    await shows("The server cannot be reached.");
    await page.locator("#q").fill("eel");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${site}/find?q=eel`);
  });

  test("the list turns its pages in place, in the page's font, and a choice can be taken over", async () => {
    const { page, site, shows, choices, violations } = await openSite(
      browser,
      '<vedette-browse lang="fr" thesaurus="lcsh" link="/find?h={heading}"></vedette-browse>',
    );
    const link = page.getByRole("link", { name: "Eel Forum (1971)" });
    await shows("voir");
    const style = await link.evaluate((element) => {
      const { fontFamily, fontSize, textTransform, letterSpacing } = getComputedStyle(element);
      return [fontFamily, fontSize, textTransform, letterSpacing];
    });
    expect(style).toEqual(["Courier, monospace", "17px", "none", "normal"]);
    expect(await link.getAttribute("href")).toBe("/find?h=Eel%20Forum%20(1971)");
    expect(await violations()).toEqual([]);
    await page.locator("[rel=next]").press("Enter");
    await page.evaluate(() =>
      addEventListener("vedette-choose", (event) => event.preventDefault()),
    );
    await page.getByRole("link", { name: "Eel Forum (1999)" }).press("Enter");
    expect(await choices()).toEqual([{ id: "au31", heading: "Eel Forum (1999)" }]);
    expect(page.url()).toBe(`${site}/`);
    await page.locator("vedette-browse").evaluate((list) => list.setAttribute("with-works", ""));
    await eventually(() => page.getByRole("link").allTextContents()).toEqual([
      "Eel Forum",
      "Eel Forum",
      "Eel Forum (1990)",
      "Eel Forum",
    ]);
  });

  test("the panel finds its meeting by id, number, heading or work, or else leaves the page's own text", async () => {
    const { page, shows, violations } = await openSite(
      browser,
      '<vedette-meeting work="978-0-306-40615-7">No meeting</vedette-meeting>',
    );
    const title = () => page.getByRole("heading", { level: 2 }).allTextContents();
    await shows("Quay SH351");
    expect(await violations()).toEqual([]);
    for (const [attributes, expected] of [
      [{ meeting: "au2" }, "Eel Forum (1970)"],
      [{ meeting: "(Test)5" }, "Eel Forum (1975)"],
      [{ heading: "Aal & Eel Days" }, "Eel Forum"],
      [{ meeting: "au1", thesaurus: "rvm" }, "Forum de l'anguille"],
      [{ work: "unknown", heading: "Eel Forum (1980)" }, "Eel Forum (1980)"],
      [{ heading: "Kelp Fair" }],
      [{ meeting: "au3" }, "Eel Forum (1971)"],
      [{ meeting: "au3", "with-works": "" }],
    ]) {
      await page.locator("vedette-meeting").evaluate((panel, values) => {
        for (const name of panel.getAttributeNames()) panel.removeAttribute(name);
        for (const [name, value] of Object.entries(values)) panel.setAttribute(name, value);
      }, attributes);
      if (expected) await eventually(title).toEqual([expected]);
      else await page.locator("vedette-meeting slot").waitFor({ state: "attached" });
    }
  });
});
