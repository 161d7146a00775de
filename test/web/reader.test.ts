import { describe, expect, test } from "vitest";
import { meetings, serve } from "../support/api.js";
import { BROWSERS } from "../support/browser.js";
import { authority, book } from "../support/records.js";
import { screensIn } from "../support/screen.js";

const YEARS = Array.from({ length: 70 }, (_, at) => 1940 + at).filter((year) => year !== 1991);
const FORUM = [
  authority("series", "111 2#$aEel Fishery Forum"),
  ...YEARS.map((year) =>
    authority(year, `111 2#$aEel Fishery Forum$d(${year} :$c${year % 2 ? "Oslo" : "Hull"})`),
  ),
];
const BOOK = book("b1", "111 2#$aEel Fishery Forum$d(1990 :$cHull)", "852 ##$aQuay$hSH351");
const PHONE = { viewport: { width: 360, height: 640 } };

const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** Where the first of these words starts on the screen. */
const leftOf = (locator, words) =>
  locator.evaluate((element, sought) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.data.includes(sought));
    const range = new Range();
    const start = walker.currentNode.data.indexOf(sought);
    range.setStart(walker.currentNode, start);
    range.setEnd(walker.currentNode, start + sought.length);
    return range.getBoundingClientRect().left;
  }, words);

describe.each(BROWSERS)("in %s", (browser) => {
  const openScreen = screensIn(browser);

  test("one box leads from a citation to the shelf, or says that only the series is known", async () => {
    const { page, open, shows, violations } = await openScreen(await serve(...FORUM, BOOK), PHONE);
    const look = async (text) => {
      await page.locator("#box").fill(text);
      await page.locator("#box").press("Enter");
    };
    const named = () => page.locator(".identified a.name").allTextContents();
    await open();
    await look("Proceedings of the Eel Fishery Forum, Hull, June 1990");
    await shows("Quay SH351");
    expect(await named()).toEqual(["Eel Fishery Forum (1990 : Hull)"]);
    expect(await violations()).toEqual([]);

    await look("Proc. Eel Fishery Forum, Oslo 1993");
    await shows("The library holds no publication of this meeting.");

    await look("Proceedings of the Eel Fishery Forum 1991");
    await shows("That meeting is not listed here, but its series is.");
    expect((await named()).map((name) => name.slice(19, 23))).toEqual([
      "",
      "1989",
      "1990",
      "1992",
      "1993",
    ]);
    expect(await violations()).toEqual([]);
  });

  test("results have Previous, and Back returns to where the reader was", async () => {
    const { page, open } = await openScreen(await serve(...FORUM), PHONE);
    const first = () => page.locator(".entries li").first().textContent();
    const turn = async (name, year) => {
      await page.getByRole("link", { name }).click();
      await eventually(first).toContain(year);
    };
    await open({ search: "", order: "oldest" });
    await turn("Next", "1960");
    await turn("Next", "1980");
    await turn("Previous", "1960");
    const link = page.getByRole("link", { name: "1977" });
    await link.scrollIntoViewIfNeeded();
    const top = await page.evaluate(() => scrollY);
    expect(top).toBeGreaterThan(200);
    await link.click();
    await page.getByRole("heading", { name: "1977" }).waitFor();
    await page.evaluate(() => history.back());
    await eventually(first).toContain("1960");
    await eventually(() => page.evaluate(() => scrollY)).toBe(top);
    await turn("Previous", "1940");
  });

  test("facets fold away on a phone, and one with a single value is left out", async () => {
    const { page, open, violations } = await openScreen(await serve(...FORUM), PHONE);
    await open({ search: "" });
    const chip = page.getByRole("link", { name: /^Oslo/ });
    await page.locator("summary").waitFor();
    expect(await chip.isVisible()).toBe(false);
    await page.locator("summary").click();
    expect(await page.locator(".facets > div > span").allTextContents()).toEqual([
      "Decade",
      "Place",
    ]);
    expect(await violations()).toEqual([]);
    await chip.click();
    await page.getByText("34 meetings").waitFor();
  });

  test("old suggestions do not stand under new text, and a request that hangs can be tried again", async () => {
    const { page, open, shows } = await openScreen(
      await serve(...meetings("Eel Forum", "Kelp Fair")),
    );
    const options = () => page.getByRole("option").allTextContents();
    await open();
    await page.locator("#box").fill("eel");
    await eventually(options).toEqual(["Eel Forum"]);
    const held = new Promise((hold) => page.route("**/graphql", hold, { times: 1 }));
    await page.locator("#box").fill("kelp");
    await held;
    expect(await options()).toEqual([]);
    await shows("The suggestions did not arrive.");
    await page.getByRole("button", { name: "Try again" }).click();
    await eventually(options).toEqual(["Kelp Fair"]);
  });

  test.each([
    ["مؤتمر العلوم$n(3 :$d1942 :$cالقاهرة)", ["القاهرة", "1942", "3", "مؤتمر"]],
    ["כנס הלשון$d(1962-1965 :$cחיפה).$eועדה", ["ועדה", "חיפה", "1962", "1965", "כנס"]],
    ["ندوة IEEE للعلوم$n(3rd :$d2010 :$cعمان)", ["عمان", "2010", "3rd", "للعلوم", "IEEE", "ندوة"]],
    ["ندوة القدس$n(21st :$d2010 :$cAmman)", ["القدس", "ندوة", "21st", "2010", "Amman"]],
  ])("lays out %s in reading order", async (name, leftToRight) => {
    const { page, open } = await openScreen(await serve(...meetings(name)));
    for (const [address, selector] of [
      [{}, ".entries"],
      [{ meeting: "au1" }, ".title h1"],
    ]) {
      await open(address);
      const lefts = [];
      for (const words of leftToRight) lefts.push(await leftOf(page.locator(selector), words));
      expect(lefts).toEqual(lefts.toSorted((one, other) => one - other));
    }
  });

  test("the workbench says what was wrong with a qualifier, and offers the right form", async () => {
    const { page, open, shows } = await openScreen(await serve());
    await open({ workbench: "field", field: "Expo (1964 : 5th : Tromsø, Norway)" });
    await shows("111 2#$aExpo$n(5th :$d1964 :$cTromsø, Norway)");
    expect(await page.locator(".message").textContent()).toContain("(1964 : 5th : Tromsø, Norway)");
  });
});
