// Transitions, as a browser plays them. `tests/story/motion.spec.js` checks their timing.
import { solved } from "../helpers/captions.js";
import { bins, button, expect, open, press, test, UNFOLD } from "../helpers/page.js";
import { advance, stopClock } from "../helpers/play.js";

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

test("with one color, the lit line moves on as the second item sets out", async ({ page }) => {
  await open(page, { items: "WWWW", capacity: 4, mode: "run", step: 3 });
  await stopClock(page);
  await press(page, "PageDown");
  const lit = await page.evaluate(async () => {
    await window.advance(3000, () => document.querySelectorAll("[data-flying] > *").length === 2);
    return document.querySelector(".outline [aria-current] .number").textContent;
  });
  expect(lit).toBe("13");
});

const inTheAir = (page) =>
  page
    .locator("[data-flying] > *")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().x));

test("Pause freezes a square in the air, Space goes on from there, and a step key lands it", async ({
  page,
}) => {
  await open(page, { mode: "run", step: 23 });
  await stopClock(page);
  await press(page, "Space");
  await advance(page, 1000);
  const [paused] = await inTheAir(page);
  await press(page, "Space");
  await advance(page, 2000);
  expect(await inTheAir(page)).toEqual([paused]);

  await press(page, "Space");
  expect(await inTheAir(page)).toEqual([paused]);
  await advance(page, 80);
  await press(page, "Space");
  const [later] = await inTheAir(page);
  expect(later).toBeGreaterThan(paused);

  await press(page, "ArrowRight");
  expect(await inTheAir(page)).toEqual([later]);
  await advance(page, 2000);
  expect(await inTheAir(page)).toEqual([]);
  expect(await bins(page)).toBe("WBW WYWG WBWY WGW WB W W W");
});

test("no bin crosses a panel that can be seen, as the code comes or the wider map replaces it", async ({
  page,
}) => {
  const problem = { items: "13 W, 3 B, 2 Y", capacity: 4, mode: "run" };
  for (const step of [0, solved(problem).lastStep - 1]) {
    await open(page, { ...problem, step });
    await stopClock(page);
    await press(page, "PageDown");
    const crossings = await page.evaluate(async () => {
      const [panel, times] = [document.querySelector("aside"), []];
      const isOver = (one) =>
        one.getBoundingClientRect().right > panel.getBoundingClientRect().left + 8;
      await window.advance(2000, (ms) => {
        const isSeen = getComputedStyle(panel).opacity > 0.5;
        if (isSeen && [...document.querySelectorAll("[data-stage] [data-key]")].some(isOver))
          times.push(ms);
      });
      return times;
    });
    expect(crossings, `from step ${step}`).toEqual([]);
    await expect(page.locator("aside")).toHaveCSS("opacity", "1");
  }
});

test("runs and clicks on a counter leave no nodes or listeners behind", async ({ page }) => {
  await open(page, { mode: "run" });
  await stopClock(page);
  const session = await page.context().newCDPSession(page);
  async function afterARun() {
    await press(page, "Home", "Space");
    await advance(page, 22_000);
    for (const name of ["One W more", "One W fewer"]) await button(page, name).click();
    await advance(page, 2000);
    const { result } = await session.send("Runtime.evaluate", { expression: "window" });
    const { listeners } = await session.send("DOMDebugger.getEventListeners", {
      objectId: result.objectId,
    });
    const comments = await page
      .locator("[data-stage]")
      .evaluate((stage) => stage.innerHTML.split("<!--").length);
    return [listeners.length, comments];
  }
  // Playwright adds listeners of its own when it first looks into the page.
  await afterARun();
  expect(await afterARun()).toEqual(await afterARun());
});
