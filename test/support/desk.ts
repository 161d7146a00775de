import { TOKEN } from "./api.js";
import { openScreen } from "./screen.js";

/** The desk over `api`, signed in. It uses the keyboard alone. */
export async function openDesk(api, { token = TOKEN, ...options } = {}) {
  const screen = await openScreen(api, options);
  const { page } = screen;
  const settled = async () => {
    await page.locator("h1").first().waitFor({ state: "attached" });
    await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
  };
  const press = (role, name, within = page) =>
    within
      .getByRole(role, { name, exact: typeof name === "string" })
      .first()
      .press("Enter");
  const desk = {
    ...screen,
    press,
    settled,
    outcome: page.locator(".outcome"),
    async open(address = {}) {
      await page.goto(`${api.url}/desk?${new URLSearchParams(address)}`);
      await settled();
    },
    async follow(name) {
      await Promise.all([page.waitForEvent("load"), press("link", name)]);
      await settled();
    },
    type: (label, text) => page.getByLabel(label, { exact: true }).last().fill(text),
    async pick(label, text) {
      await page.getByRole("combobox", { name: label }).fill(text);
      await page.locator('[role="option"]').first().waitFor();
      await page.keyboard.press("ArrowDown");
      await page.locator('[role="option"][aria-selected="true"]').waitFor();
      await page.keyboard.press("Enter");
    },
    trySaving: () =>
      page
        .locator('.outcome:has([aria-busy="false"]) button[aria-disabled="false"]')
        .press("Enter"),
    async save() {
      await Promise.all([page.waitForEvent("load"), desk.trySaving()]);
      await page.getByText("Saved.", { exact: true }).waitFor();
      return page.locator(".lines li").allTextContents();
    },
  };
  if (token) {
    await desk.open();
    await page.locator("#token").fill(token);
    await page.keyboard.press("Enter");
    await page.locator("#find").waitFor();
  }
  return desk;
}
