// What Jupyter and a slide deck do to a frame.
import { readFileSync } from "node:fs";
import { frameFor, readDeck, serveDeck, servePage } from "../helpers/hosts.js";
import { bins, caption, expect, field, press, share, test } from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

test("keys after ? are read, those after # win, and neither outlives a change", async ({
  page,
}) => {
  const address = await servePage();
  await page.goto(`${address}?course=7&items=3+W%2C+1+B&capacity=2&step=end#capacity=3`);
  await expect.poll(() => bins(page)).toBe("WBW W");
  await share(page, "Copy link");
  expect(await page.getByLabel("Text to copy").inputValue()).toMatch(/\/\?course=7#items=/);

  await page.goto(`${address}?mode=pack&packing=0#items=WWB&capacity=3?coach=1`);
  await expect(page.locator("[data-reach]")).toBeVisible();
  await field(page, "Items").fill("WB");
  await expect(page).toHaveURL(/items=WB/);
  await page.reload();
  await expect(field(page, "Items")).toHaveValue("WB");
  expect(await bins(page)).toBe("");
});

test("with the manual's lines, a click in the deck leaves the clicker with the frame", async ({
  page,
}) => {
  const manual = readFileSync(new URL("../../../docs/links.md", import.meta.url), "utf8");
  const [, lines] = /## Slide decks.*?```js(.*?)```/s.exec(manual);
  const slide = `<h2>Bins</h2><input>${await frameFor("embed=1")}`;
  await page.goto(`${await serveDeck(slide, lines)}#/1`);
  const words = caption(page.frameLocator("iframe"));
  async function expectClickerToStep() {
    await expect.poll(() => page.evaluate(readDeck)).toBe("1 frame");
    const before = await words.textContent();
    await press(page, "PageDown");
    await expect(words).not.toHaveText(before);
  }
  await expectClickerToStep();
  await page.getByRole("heading").click();
  await expectClickerToStep();
  await press(page, "b");
  await page.getByText("Resume presentation").click();
  await expectClickerToStep();
  await page.locator("input").click();
  await expect(page.locator("input")).toBeFocused();
});
