// Projectors, phones, zoom, screen readers and course pages.
import axe from "axe-core";
import { bins, button, CONDENSED, expect, MILLION, open, press, test } from "./page.js";

const NAMES = { items: "rock, reggae, rock, light blue, hip hop, 🟥, red, rock", capacity: 3 };
const PLAN = "part: A title that is long enough to be cut\nitems: WWWBY\ncapacity: 3\ndo: predict";
const ASKING = `part: One\nitems: 7 W, 2 B\ncapacity: 4\ntell: fill\nask: ${"How so? ".repeat(12)}\ntell: condense`;
const TABLE = { items: "song,genre\nHelp,rock\nBlue,\nRain,rock", capacity: 3 };

const STATES = [
  [{}],
  [{ step: 25 }],
  [{ step: "end", show: "explore" }, "Compare with greedy"],
  [{ step: 3 }],
  [{ step: "end", show: "map" }],
  [{ step: 2 }],
  [{ step: "end", show: "spacing" }],
  [{ step: "end", show: "linear" }],
  [{ mode: "predict" }],
  [{ mode: "predict", answers: "0_5" }],
  [{ mode: "predict", answers: "1_-5_0_5_3_4_3_5_0.3_7.4_1.2_0_12", question: 12 }],
  [{ mode: "predict", answers: "1_-5_0_5_3_4_3_5_0.3_7.4_1.2_0_12" }],
  [{ mode: "pack", packing: "1010-2", coach: 1 }, "Hint"],
  [{ mode: "pack" }, "Condense it yourself"],
  [{ ...NAMES, step: 9 }],
  [{ ...MILLION, step: 1_200_001 }],
  [{ items: "12 W, 3", capacity: 4 }],
  [{ lesson: "condense" }],
  [{ plan: PLAN, items: "WWB", capacity: 2, back: 0 }],
  [{ plan: PLAN }],
  [{ ...TABLE, step: "end" }],
];
const OVERLAYS = [
  [{}, "Share"],
  [{}, "Edit"],
  [{}, "Keys"],
  [{}, "Present"],
  [{ mode: "pack" }, "Hand in"],
  [{ worksheet: 1 }],
  [{ embed: 1 }],
  [{ plan: `${PLAN}\ntel`, edit: 1 }],
  [TABLE, "Color from: genre"],
  [
    { items: Array.from({ length: 300 }, (_, at) => `team${at}`).join(), capacity: 9, embed: 1 },
    "and 288 more colors",
  ],
];

async function reach(page, [link, name]) {
  await open(page, link);
  if (name) await button(page, name).click();
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no violation of WCAG 2.2 AA, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const state of [...STATES, ...OVERLAYS]) {
      await reach(page, state);
      await page.evaluate(axe.source);
      const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
      const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly }), runOnly);
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        JSON.stringify(state),
      ).toEqual([]);
    }
  });
}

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
  const overlaps = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  const controls = shown("button, select, textarea, input:not([type=checkbox]), .no-limit");
  const parts = [
    ...controls.filter((one) => !one.matches(".target")),
    ...shown("h1, [data-caption], [data-stage]"),
  ];
  for (const [at, part] of parts.entries()) {
    if (part.closest("main") && box(part).bottom + scrollY > innerHeight + extra + 1)
      faults.push(`out of view: ${part.outerHTML}`);
    if (parts.slice(0, at).some((other) => overlaps(box(part), box(other))))
      faults.push(`covers: ${part.outerHTML}`);
  }
  const stage = box(document.querySelector("[data-stage]"));
  for (const { left, right, bottom } of shown("[data-key]").map(box)) {
    if (
      bottom > stage.bottom + 4 ||
      right > stage.right + 4 ||
      (right > 0 && left < stage.left - 4)
    )
      faults.push("off the stage");
  }
  for (const control of isPhone ? controls : []) {
    if (Math.min(box(control).width, box(control).height) < 43.9)
      faults.push(`small: ${control.outerHTML}`);
  }
  return faults;
}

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
    for (const state of [...STATES, [tall], [{ items: "40 W, 12 B", capacity: 2, step: "end" }]]) {
      await reach(page, state);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(
        await page.evaluate(layoutFaults, Math.min(width, height) === 390),
        JSON.stringify(state),
      ).toEqual([]);
    }
  });

  test(`the stage keeps one height through a run at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const link of [
      {},
      { items: "WWWWWWWWBBYGBYG", capacity: 5 },
      { items: "WWBBYY", capacity: "none" },
      { plan: ASKING },
    ]) {
      await open(page, link);
      const heights = await page.evaluate(() => {
        const seen = new Set();
        for (let step = 0; step < 45; step++) {
          if (
            document.querySelector("[data-key=bin-0]") &&
            !document.querySelector("[data-key=work]")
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

test("every label is distinct, and has 4.5:1 contrast on its square", async ({ page }) => {
  const names = [
    "W",
    "B",
    "Y",
    "G",
    "R",
    "K",
    "orange",
    "gray",
    "teal",
    "team 1",
    "team 2",
    "tea",
    "tear",
  ];
  const items = [
    ...names,
    ...Array.from({ length: 40 }, (_, at) => `name ${"abcdefgh"[at % 8]}${"vwxyz"[at % 5]}`),
  ];
  await open(page, { items: JSON.stringify(items), capacity: 6, step: "end" });
  const squares = await page
    .locator("[data-color]")
    .evaluateAll((all) =>
      all.map((square) => [
        square.textContent,
        ...[...square.children].map((part) => getComputedStyle(part).fill),
      ]),
    );
  const luminance = (rgb) => {
    const [red, green, blue] = rgb
      .match(/\d+/g)
      .map((n) => (n / 255 <= 0.04045 ? n / 255 / 12.92 : ((n / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  expect(new Set(squares.map(([label]) => label)).size).toBe(items.length);
  expect(new Set(squares.map(([, fill]) => fill)).size).toBe(items.length);
  for (const [, fill, ink] of squares) {
    expect(
      Math.max(luminance(fill) / luminance(ink), luminance(ink) / luminance(fill)),
    ).toBeGreaterThanOrEqual(4.5);
  }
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

test("F presents, a clicker steps, C shows the code, and ? lists the keys", async ({ page }) => {
  await open(page, { step: 30 });
  await press(page, "f", "PageDown");
  await expect(page.getByRole("banner")).toBeHidden();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await bins(page)).toBe(CONDENSED);
  await press(page, "PageUp");
  await expect(page.locator(".code")).toBeHidden();
  await press(page, "c");
  await expect(page.locator(".code")).toBeVisible();
  await press(page, "f", "?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
});
