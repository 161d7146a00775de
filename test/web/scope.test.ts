import { describe, expect, test } from "vitest";
import { serve } from "../support/api.js";
import { BROWSERS } from "../support/browser.js";
import { authority, book, fixedField } from "../support/records.js";
import { screensIn } from "../support/screen.js";
import { serveOverHttp } from "../support/service.js";

const [LCSH, RVM] = ["a", "v"].map((thesaurus) => fixedField({ thesaurus }));
const MEETINGS = [
  authority("series", LCSH, "111 2#$aEel Forum"),
  authority("1990", LCSH, "111 2#$aEel Forum$d(1990 :$cHull)"),
  authority("1991", LCSH, "111 2#$aEel Forum$d(1991 :$cOslo)"),
  authority("kelp", LCSH, "111 2#$aKelp Fair", "711 26$aFoire du varech"),
];
const VARECH = authority("varech", RVM, "111 2#$aFoire du varech");
const BOOK = book(
  "b 1",
  "020 ##$a9780306406157",
  "111 2#$aEel Forum$d(1990 :$cHull)",
  "856 40$uhttps://example.org/eel$yFull text",
  "856 42$ujavascript:alert(1)$yNo link",
);
const HELD_ONLY = "Only what the library holds";

const listed = (page) =>
  page.locator(".entries > li:not(.gap) > :first-child .name").allTextContents();
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe.each(BROWSERS)("in %s", (browser) => {
  const openScreen = screensIn(browser);

  test("offers no choice that the records do not call for", async () => {
    const { page, open, shows } = await openScreen(await serve(...MEETINGS));
    await open();
    await shows("Kelp Fair");
    expect(await page.locator(".scope > *").count()).toBe(0);
  });

  test("starts with what the library holds, and keeps the reader's choice from page to page", async () => {
    const { page, open, violations } = await openScreen(await serve(...MEETINGS, BOOK));
    await open();
    await eventually(() => listed(page)).toEqual(["Eel Forum", "Eel Forum (1990 : Hull)"]);
    expect(await violations()).toEqual([]);
    await page.getByLabel(HELD_ONLY).press("Space");
    await eventually(() => listed(page)).toHaveLength(4);
    await page.getByRole("link", { name: "Kelp Fair" }).press("Enter");
    await page.getByRole("heading", { name: "Kelp Fair" }).waitFor();
    await page.getByRole("link", { name: "List from A to Z" }).press("Enter");
    await eventually(() => listed(page)).toHaveLength(4);
    expect(await page.getByLabel(HELD_ONLY).isChecked()).toBe(false);
  });

  test.each([
    [{ from: "kelp" }, "Kelp Fair"],
    [{ search: "kelp" }, "Kelp Fair"],
    [{ search: "oslo" }, "Eel Forum (1991 : Oslo)"],
    [{ search: "eel" }, "Eel Forum (1991 : Oslo)"],
  ])("offers the meeting that is hidden at %j, and does not deny it", async (address, name) => {
    const { page, open, violations } = await openScreen(await serve(...MEETINGS, BOOK));
    await open(address);
    const offer = page.locator(".hidden-meetings");
    await eventually(() => offer.locator(".name").allTextContents()).toEqual([name]);
    expect(await page.getByText("No meeting").count()).toBe(0);
    expect(await violations()).toEqual([]);
    await offer.getByRole("link", { name: "Show all meetings" }).press("Enter");
    await offer.waitFor({ state: "detached" });
    await page.locator(".entries").getByRole("link", { name }).waitFor();
  });

  test("suggests what is held, and what is hidden only if nothing else matches", async () => {
    const { page, open } = await openScreen(await serve(...MEETINGS, BOOK));
    await open();
    await page.getByLabel(HELD_ONLY).waitFor();
    const options = () => page.getByRole("option").allTextContents();
    await page.locator("#box").fill("eel");
    await eventually(options).toEqual(["Eel Forum"]);
    await page.locator("#box").fill("eel forum 19");
    await eventually(options).toEqual(["Eel Forum (1990 : Hull)"]);
    await page.locator("#box").fill("kel");
    await eventually(options).toEqual(["Kelp Fairnot held"]);
  });

  test("lists one thesaurus, and says so when the choices leave nothing", async () => {
    const { page, open, shows } = await openScreen(await serve(...MEETINGS, VARECH, BOOK));
    await open();
    await page.getByRole("combobox", { name: "Thesaurus" }).selectOption("rvm");
    await shows("No meeting is left with these choices.");
    await page.getByLabel(HELD_ONLY).press("Space");
    await eventually(() => page.locator(".entries > li").allTextContents()).toEqual([
      "Foire du varech",
      "Kelp Fairsee Foire du varech",
    ]);
  });

  test("links a title into the catalogue, and says which meeting of a series it is of", async () => {
    const api = await serveOverHttp([...MEETINGS, BOOK], {
      catalogueUrl: "https://catalogue.example/record/{001}",
    });
    const { page, open, meeting, shows, violations } = await openScreen(api);
    await open(await meeting("series"));
    await shows("ISBN 9780306406157");
    expect(
      await page
        .locator(".works a")
        .evaluateAll((links) => links.map((link) => [link.textContent, link.getAttribute("href")])),
    ).toEqual([
      ["Book b 1", "https://catalogue.example/record/b%201"],
      ["Eel Forum (1990 : Hull)", "browse?meeting=au2"],
      ["Full text", "https://example.org/eel"],
    ]);
    expect(await violations()).toEqual([]);
  });
});
