// Everything fits: on projectors, on phones either way up, and at 200% zoom.

import { overlap } from "../../story/overlap.js";
import { STAGES } from "../../story/stages.js";
import {
  button,
  EXPLAIN,
  expect,
  follow,
  MILLION,
  open,
  test,
  title,
  UNFOLD,
} from "../helpers/page.js";
import { reach, STATES } from "../helpers/states.js";

const ASKING = `part: One\nitems: 7 W, 2 B\ncapacity: 4\ntell: fill\nask: ${"How so? ".repeat(12)}\ntell: condense`;

/** In the page: what is cut off, covered, or too small for a finger. */
function layoutFaults(isPhone) {
  const faults = [];
  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || (innerWidth >= 1024 && scrollHeight > innerHeight))
    faults.push("scrolls");
  // A figure of words grows taller than a low stage, so that they stay legible.
  const extra =
    innerHeight < 440
      ? Number.parseFloat(
          getComputedStyle(document.querySelector("#page")).getPropertyValue("--extra"),
        )
      : 0;
  // The controls float over such a stage until it is scrolled to its end.
  if (extra > 0) scrollTo(0, extra);
  const box = (element) => element.getBoundingClientRect();
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  const controls = shown("button, select, textarea, input:not([type=checkbox]), .no-limit").filter(
    // The listing scrolls, and cuts off its own lines.
    (one) => !one.closest(".listing"),
  );
  // The side panel scrolls. Only what it shows can cover anything, or be out of view.
  const panel = box(document.querySelector("aside"));
  function inSight(part) {
    const { x, y, width, bottom } = box(part);
    if (!part.closest("aside")) return box(part);
    const [from, to] = [y, bottom].map((edge) => Math.min(Math.max(edge, panel.top), panel.bottom));
    return new DOMRect(x, from, width, to - from);
  }
  const parts = [
    ...controls.filter((one) => !one.matches(".target")),
    ...shown("h1, [data-heading] :is(h2, .detail, .before), [data-caption], [data-stage]"),
  ].filter((one) => getComputedStyle(one).clipPath === "none" && inSight(one).height > 0);
  for (const [at, part] of parts.entries()) {
    if (part.closest("main") && inSight(part).bottom + scrollY > innerHeight + extra + 1)
      faults.push(`out of view: ${part.className} ${part.textContent.trim().slice(0, 30)}`);
    if (parts.slice(0, at).some((other) => overlap(inSight(part), inSight(other), 1)))
      faults.push(`covers: ${part.className} ${part.textContent.trim().slice(0, 30)}`);
  }
  const stage = box(document.querySelector("[data-stage]"));
  for (const { left, right, bottom } of shown("[data-stage] [data-key]").map(box)) {
    if (
      bottom > stage.bottom + 4 ||
      right > stage.right + 4 ||
      (right > 0 && left < stage.left - 4)
    )
      faults.push("off the stage");
  }
  for (const control of isPhone ? controls : []) {
    if (Math.min(box(control).width, box(control).height) < 43.9)
      faults.push(`small: ${control.className} ${control.textContent}`);
  }
  return faults;
}

test.beforeEach(({ page }) => page.addInitScript(`window.overlap = ${overlap}`));

/** The last two are laptops at 200% zoom. */
for (const [width, height] of [
  [1920, 1080],
  [1366, 768],
  [1024, 768],
  [390, 844],
  [844, 390],
  [683, 384],
  [512, 384],
]) {
  test(`everything fits ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    const tall = { items: "30 W, 25 B, 20 Y", capacity: 50, step: "end" };
    const faults = [];
    for (const state of [...STATES, [tall], [{ items: "40 W, 12 B", capacity: 2, step: "end" }]]) {
      await reach(page, state);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      for (const fault of await page.evaluate(layoutFaults, Math.min(width, height) === 390))
        faults.push(`${JSON.stringify(state)}: ${fault}`);
    }
    expect(faults).toEqual([]);
  });

  test(`the stage keeps one height through a run at ${width}×${height}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.setViewportSize({ width, height });
    for (const link of [
      {},
      EXPLAIN,
      { items: "WWWWWWWWBBYGBYG", capacity: 5 },
      { items: "WWBBYY", capacity: "none" },
      { plan: ASKING },
    ]) {
      await reach(page, [link]);
      const heights = await page.evaluate(() => {
        const seen = new Set();
        for (let step = 0; step < 45; step++) {
          if (
            document.querySelector("[data-key=bin-0]") &&
            !document.querySelector("[data-key=work], .what-if")
          )
            seen.add(document.querySelector("[data-stage]").clientHeight);
          dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
        }
        return [...seen];
      });
      expect(heights).toHaveLength(1);
    }
  });
}

test("the heading's title has one place in every mode", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  for (const [width, height] of [
    [1366, 768],
    [1024, 768],
    [390, 844],
    [844, 390],
  ]) {
    await page.setViewportSize({ width, height });
    const places = new Set();
    for (const link of [
      { mode: "run" },
      { mode: "run", step: 25 },
      { mode: "run", step: "end" },
      { step: 25 },
      { step: "end", show: "map" },
      { mode: "predict" },
      { mode: "pack", coach: 1 },
    ]) {
      await follow(page, link);
      const { x, y } = await title(page).boundingBox();
      places.add(`${x}, ${y}`);
    }
    expect.soft([...places], `${width}×${height}`).toHaveLength(1);
  }
});

test("every letter and sign is set in the bundled Inter", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { mode: "run", step: 5 });
  await button(page, UNFOLD).click();
  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  let all = "";
  for (const link of [
    { mode: "run" },
    { items: "WWWWWWWWBBYGBYG", capacity: 5, mode: "run", step: 8 },
    { mode: "run", step: "end" },
    { mode: "predict", answers: "0_4" },
  ]) {
    await follow(page, link);
    all += await page.locator("#page").innerText();
    await page.evaluate(() => document.fonts.ready.then(() => {}));
    const { root } = await session.send("DOM.getDocument");
    const { nodeIds } = await session.send("DOM.querySelectorAll", {
      nodeId: root.nodeId,
      selector: "#page *",
    });
    const used = await Promise.all(
      nodeIds.map((nodeId) => session.send("CSS.getPlatformFontsForNode", { nodeId })),
    );
    // An Inter that the machine has installed does not count.
    const names = used
      .flatMap(({ fonts }) => fonts)
      .map(({ familyName, isCustomFont }) =>
        isCustomFont ? familyName : `the system's ${familyName}`,
      );
    expect([...new Set(names)], JSON.stringify(link)).toEqual([expect.stringMatching(/^Inter/)]);
  }
  for (const sign of "⌈⌉⌊⌋") expect(all).toContain(sign);
});

test("on a phone the set-up is folded away, and the stage has the room", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, { step: "end" });
  expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(60);
  expect((await page.locator("[data-color]").first().boundingBox()).width).toBeGreaterThan(32);
  await button(page, "Items").click();
  const isCut = (field) => field.scrollWidth > field.clientWidth;
  expect(await page.getByRole("textbox", { name: "Items" }).evaluate(isCut)).toBe(false);
});

test("on a laptop, the Items field shows the whole opening example", async ({ page }) => {
  await open(page);
  const hidden = (field) => field.scrollWidth - field.clientWidth;
  expect(await page.getByRole("textbox", { name: "Items" }).evaluate(hidden)).toBe(0);
});

test("on a laptop, the map and the counters are beside the result without scrolling", async ({
  page,
}) => {
  await open(page, { mode: "run", step: "end" });
  for (const part of ["[data-map]", ".of-capacity", ".proof summary"])
    await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
});

// `tests/story/drawing.spec.js` checks every picture on stages of these sizes.
test("the stage is at least as large as the drawing tests take it to be", async ({ page }) => {
  for (const [screen, { width, height }] of Object.entries(STAGES)) {
    const [across, down] = screen.match(/\d+/g).map(Number);
    await page.setViewportSize({ width: across, height: down });
    await reach(page, [{ step: screen.includes("pseudocode") ? 20 : "end" }]);
    const stage = await page.locator("[data-stage]").boundingBox();
    expect(stage.width, screen).toBeGreaterThanOrEqual(width);
    expect(stage.height, screen).toBeGreaterThanOrEqual(height);
  }
});

/** In the page: what would make a screen unusable. It may scroll down, but never sideways. */
function usabilityFaults() {
  const box = (selector) => document.querySelector(selector).getBoundingClientRect();
  const words = document.querySelector("[data-caption]");
  const ems = box("[data-caption]").width / Number.parseFloat(getComputedStyle(words).fontSize);
  const play = document.querySelector(".play, .controls button").getBoundingClientRect();
  const stage = box("[data-stage]");
  // As at 400% zoom, where nothing could be read on one screen.
  const isTiny = innerWidth < 500 && innerHeight < 440;
  return [
    document.documentElement.scrollWidth > innerWidth && "scrolls sideways",
    ems < 7 && "the caption is a narrow column",
    !isTiny &&
      (play.bottom > innerHeight + 1 || play.right > innerWidth) &&
      "the controls are off the screen",
    stage.width * stage.height < 0.25 * innerWidth * innerHeight && "the stage is small",
    overlap(stage, box("[data-caption]"), 1) && "the caption covers the stage",
  ].filter(Boolean);
}

test("from 280 px each way to 4K, the picture, its caption and Play are on the screen", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const faults = [];
  for (const link of [{}, { mode: "run", step: 24 }, { mode: "run", step: "end" }]) {
    await reach(page, [link]);
    for (const width of [280, 360, 480, 640, 802, 1024, 1920, 3840]) {
      for (const height of [280, 308, 400, 568, 800, 2160]) {
        if (Math.max(width, height) > 4 * Math.min(width, height)) continue;
        await page.setViewportSize({ width, height });
        await page.evaluate(() => new Promise(requestAnimationFrame));
        for (const fault of await page.evaluate(usabilityFaults))
          faults.push(`${width}×${height}, step ${link.step}: ${fault}`);
      }
    }
  }
  expect(faults).toEqual([]);
});

test("on a phone, a merge stands on one shelf, Pack has bins to tap, and a sum is whole", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const widthOf = async (selector) => (await page.locator(selector).first().boundingBox()).width;
  await page.setViewportSize({ width: 390, height: 844 });
  for (const mode of ["run", "watch"]) {
    await reach(page, [{ mode, step: 24 }]);
    expect(await widthOf("[data-color] rect"), mode).toBeGreaterThanOrEqual(29);
    const [first, last] = await Promise.all(
      [0, 7].map((bin) => page.locator(`[data-key=bin-${bin}]`).boundingBox()),
    );
    expect(last.y + last.height, mode).toBeCloseTo(first.y + first.height, -1);
  }
  await reach(page, [{ step: "end", show: "explore" }]);
  await expect(page.locator("[data-map]")).toBeInViewport({ ratio: 0.99 });

  await page.setViewportSize({ width: 320, height: 568 });
  await reach(page, [{ mode: "pack" }]);
  expect(await widthOf("[data-key=bin-0]")).toBeGreaterThan(24);

  await page.setViewportSize({ width: 667, height: 320 });
  await reach(page, [{ mode: "pack" }]);
  expect(await widthOf("[data-key=bin-0]")).toBeGreaterThan(32);

  await page.setViewportSize({ width: 844, height: 390 });
  await reach(page, [{ ...MILLION, step: 2 }]);
  await expect(page.locator("[data-stage] text", { hasText: "260,000" }).first()).toBeInViewport({
    ratio: 1,
  });
  expect(await page.evaluate(layoutFaults, false)).toEqual([]);
});
