// Transitions, as a browser plays them. `tests/story/motion.spec.js` checks their timing.
import { button, expect, open, press, test, UNFOLD } from "../helpers/page.js";
import { stopClock } from "../helpers/play.js";

/** Presses PageDown. Returns the ms at which each square is first seen in the air. */
async function takeOffs(page) {
  await open(page, { step: 7, show: "why" });
  await stopClock(page);
  await press(page, "PageDown");
  return page.evaluate(async () => {
    const times = new Map();
    await window.advance(6000, (ms) => {
      for (const square of document.querySelectorAll("[data-flying] > *"))
        if (!times.has(square)) times.set(square, ms);
    });
    return [...times.values()];
  });
}

test("a bin's squares fly one after another, unless motion is reduced", async ({ page }) => {
  expect(new Set(await takeOffs(page)).size).toBe(8);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await takeOffs(page)).toEqual([]);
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
      for (const square of document.querySelectorAll("[data-flying] > *")) {
        const { y, height } = square.getBoundingClientRect();
        const isOver = y + height * 0.8 < rim;
        if (isOver) seen.add(`${square.textContent.trim()[0]} at ${lit}`);
      }
    });
    return [...seen];
  });
  expect(litWhileOver).toEqual(["G at 20a", "W at 20b"]);
});
