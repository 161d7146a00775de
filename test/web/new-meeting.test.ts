import { describe, expect, test } from "vitest";
import { serve } from "../support/api.js";
import { CHROMIUM } from "../support/browser.js";
import { openDesk } from "../support/desk.js";
import { authority } from "../support/records.js";

describe.runIf(CHROMIUM)("in Chromium", () => {
  test("a pasted title page says what is doubtful, and another reading is one press away", async () => {
    const desk = await openDesk(await serve(), { viewport: { width: 360, height: 800 } });
    await desk.open({ view: "new" });
    await desk.shows("The language of cataloguing is “eng”.");
    await desk.page
      .locator("#paste")
      .fill("Copyright 2021\n7th Symposium on River Ice (SRI)\nSeptember 2019\nEdited by A. Berg");
    await desk.shows("The text has other years.");
    expect(await desk.violations()).toEqual([]);
    await desk.press("button", "2021");
    await desk.page.getByRole("button", { name: "2021", pressed: true }).waitFor();
    await desk.outcome.getByText("(7th : 2021)").first().waitFor();
    const lines = await desk.save();
    expect(lines.filter((line) => /^=[146]/.test(line)).map((line) => line.slice(8))).toEqual([
      "$aSymposium on River Ice$n(7th :$d2021)",
      "$aSRI$n(7th :$d2021)",
      "$a7th Symposium on River Ice, 2021",
    ]);
  });

  test.each([
    ["a series with no meetings", "au1"],
    ["a name with a title", "au2"],
    ["a subdivided heading", "au3"],
  ])("the meeting after %s opens on the bare name, linked to the series", async (_, after) => {
    const desk = await openDesk(
      await serve(
        ...["", ".$tRules", "$xHistory"].map((rest, at) =>
          authority(at, `111 2#$aFog Days${rest}`),
        ),
      ),
    );
    await desk.open({ view: "new", after });
    await desk.shows("Add the meeting’s number, date or place.");
    await desk.type("Date", "2020");
    const lines = await desk.save();
    expect(lines.filter((line) => /^=[15]/.test(line)).map((line) => line.slice(8))).toEqual([
      "$aFog Days$d(2020)",
      expect.stringMatching(/^\$wg.*\$aFog Days(?:\$0|$)/),
    ]);
  });
});
