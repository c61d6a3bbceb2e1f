import { expect } from "@playwright/test";
import { ADDRESS, CONDENSED, readBins } from "./page.js";
import { KEYS, test } from "./webkit.js";

const readCaption = () => document.querySelector("[data-caption]")?.textContent;

test("WebKit walks the story to its end", async ({ webkit }) => {
  await webkit.goto(ADDRESS);
  await expect.poll(() => webkit.evaluate(readCaption)).toBeTruthy();
  const seen = [];
  let before;
  do {
    before = await webkit.evaluate(readCaption);
    await webkit.press(KEYS.PageDown);
    seen.push(await webkit.evaluate(readBins));
  } while ((await webkit.evaluate(readCaption)) !== before);
  expect(seen).toContain(CONDENSED);
});

test("WebKit finishes a packing by hand", async ({ webkit }) => {
  await webkit.goto(`${ADDRESS}#items=WWWBY&capacity=3&mode=pack`);
  for (const [bin, piles] of Object.entries({ 1: [1, 2, 1], 2: [1, 3] })) {
    for (const pile of piles) {
      await webkit.click(`[data-spot=pile-${pile}]`);
      await webkit.click(`[data-spot=bin-${bin}]`);
    }
  }
  await expect.poll(() => webkit.evaluate(readCaption)).toContain("Optimal");
  expect(await webkit.evaluate(readBins)).toBe("WBW WY");
});
