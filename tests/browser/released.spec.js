// Links that were handed out must go on working. The fixture is what version 0.1.0 showed for
// each, so it is never regenerated.
import { readFileSync } from "node:fs";
import { expect, open, test } from "./page.js";

const released = JSON.parse(
  readFileSync(new URL("../fixtures/released-format-1-links.json", import.meta.url), "utf8"),
);

/** The labels in each bin that holds any. It runs in the page. @param {Element[]} bins */
function labelsIn(bins) {
  const squares = (bin) => [...bin.querySelectorAll("[data-color]")];
  const spell = (bin) => squares(bin).map((square) => square.dataset.color);
  return bins.map((bin) => spell(bin).join(" ")).filter(Boolean);
}

test("a released link puts the same bins on the stage", async ({ page }) => {
  test.slow();
  const shown = () => page.locator("[data-stage] [data-bin]").evaluateAll(labelsIn);
  for (const { link, bins } of released.stages) {
    await open(page, link);
    await expect.poll(shown, link).toEqual(bins);
  }
});

test("a released link opens whole even if its text is now in doubt", async ({ page }) => {
  for (const [items, bins] of [
    ["Tier;Bestand\nHund;2\nKatze;1", ["Hund Katze Hund"]],
    ["rock,jazz\nrock,pop\nrock,jazz", ["rock jazz rock", "pop rock jazz"]],
  ]) {
    await open(page, { items, capacity: 3, step: "end" });
    expect(await page.locator("[data-stage] [data-bin]").evaluateAll(labelsIn)).toEqual(bins);
    await expect(page.getByRole("alert")).toContainText("its items are read as");
  }
});

test("a released link opens the same worksheet", async ({ page }) => {
  for (const { link, problems } of released.worksheets) {
    await open(page, link);
    const headings = page.getByRole("heading", { name: /^\d\. / });
    await headings.first().waitFor();
    const shown = (await headings.allTextContents()).slice(0, problems.length).map((heading) => {
      const [, items, capacity] = heading.match(/\d+/g).map(Number);
      return { items, capacity };
    });
    expect(shown, link).toEqual(problems);
  }
});
