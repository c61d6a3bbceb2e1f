// Transitions, as a browser plays them. `tests/story/motion.spec.js` checks their timing.
import { button, expect, open, press, test, UNFOLD } from "../helpers/page.js";
import { stopClock } from "../helpers/play.js";

/** Presses a key, and holds all that it starts at its first moment. Returns the squares' flights. */
const hold = (page, key) =>
  page.evaluate((key) => {
    dispatchEvent(new KeyboardEvent("keydown", { key }));
    const all = document.getAnimations();
    for (const animation of all) animation.pause();
    return all
      .filter(({ effect }) => effect.target.matches("[data-color]"))
      .filter(({ effect }) => "transform" in effect.getKeyframes()[0])
      .map(({ effect }) => effect.getTiming())
      .sort((a, b) => a.delay - b.delay);
  }, key);

test("a bin's squares fly one after another, unless motion is reduced", async ({ page }) => {
  await open(page, { step: 7, show: "why" });
  expect(new Set((await hold(page, "PageDown")).map((one) => one.delay)).size).toBe(8);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { step: 7, show: "why" });
  expect(await hold(page, "PageDown")).toEqual([]);
});

test("in a merge, each square passes over the rims while its own line is lit", async ({ page }) => {
  await open(page, { mode: "run", step: 26 });
  await button(page, UNFOLD).click();
  await stopClock(page);
  await press(page, "PageDown");
  const litWhileOver = await page.evaluate(async () => {
    const rim = document.querySelector("[data-key=bin-2]").getBoundingClientRect().y;
    const seen = new Set();
    await window.advance(3000, () => {
      const lit = document.querySelector(".listing [aria-current] .number").textContent;
      for (const square of document.querySelectorAll("[data-flying] > g")) {
        const { y, height } = square.getBoundingClientRect();
        const isOver = getComputedStyle(square).visibility === "visible" && y + height * 0.8 < rim;
        if (isOver) seen.add(`${square.textContent.trim()[0]} at ${lit}`);
      }
    });
    return [...seen];
  });
  expect(litWhileOver).toEqual(["G at 20a", "W at 20b"]);
});
