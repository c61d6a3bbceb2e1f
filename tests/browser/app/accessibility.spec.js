// The causes of what a blind or low-vision student met. `tests/screen-reader` hears the effects.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import axe from "axe-core";
import { testOptions } from "../../../scripts/lib/browsers.js";
import {
  brokenRule,
  filling,
  movedInHistory,
  played,
  standing,
} from "../../../www/words/exercises.js";
import { plain } from "../../../www/words/sentence.js";
import { captionAt, solved } from "../helpers/captions.js";
import {
  bins,
  button,
  caption,
  expect,
  field,
  open,
  press,
  saved,
  share,
  spot,
  test,
} from "../helpers/page.js";
import { OVERLAYS, reach, STATES } from "../helpers/states.js";

test.use({ reducedMotion: "reduce" });

/** Opens the page, and returns a function that gives what has been announced since its last call. */
async function listen(page, link) {
  await open(page, link);
  await expect(page.locator("[aria-live]")).toContainText(await caption(page).textContent());
  await page.locator("[aria-live]").evaluate((region) => {
    window.said = [];
    const note = ({ addedNodes }) =>
      window.said.push(...[...addedNodes].map((one) => one.textContent));
    new MutationObserver((changes) => changes.forEach(note)).observe(region, { childList: true });
  });
  return async () => {
    await page.waitForFunction(() => window.said.length > 0);
    return page.evaluate(() => window.said.splice(0).join(" | "));
  };
}

test("the caption is ordinary text under a heading, and a change is announced apart from it", async ({
  page,
}) => {
  const said = await listen(page, { step: 23 });
  await expect(page.locator("h2 + [data-caption]")).toHaveRole("paragraph");
  await press(page, "PageDown");
  expect(await said()).toBe(await caption(page).textContent());
  await press(page, "PageDown");
  await expect(page.getByRole("list", { name: "On the stage" })).toContainText(
    "Bin 2, F-bin, from the first item: W, Y, W, G",
  );
  await expect(page.locator("[data-description]")).toContainText("Bin 5, current");
});

test("an exported SVG carries the caption and the description", async ({ page }) => {
  await open(page, { step: 24 });
  const file = readFileSync(await saved(page, () => share(page, "SVG")), "utf8");
  expect(file).toContain(`role="img"><title>${captionAt({ step: 24 })}</title>`);
  expect(file).toMatch(/<desc>.*An arrow leads.*Bin 8/s);
});

test("Pack announces each move, each undo, and a refusal every time", async ({ page }) => {
  const said = await listen(page, { items: "WWWBY", capacity: 3, mode: "pack" });
  const problem = solved({ items: "WWWBY", capacity: 3 });
  const move = { color: 0, from: { tray: 0 }, to: { bin: 0 } };
  const refusal = brokenRule(problem, { rule: "sameColor", color: 0, bin: 0 });
  for (const [key, ...sentences] of [
    ["w", played(problem, move), standing(problem, { kind: "unfinished", left: 4, bins: 1 })],
    ["w", refusal],
    ["w", refusal],
    ["Control+z", movedInHistory(problem, -1, [move])],
    ["Control+z", movedInHistory(problem, -1, [])],
    ["Control+y", movedInHistory(problem, 1, [move])],
    ["ArrowRight", filling(1)],
  ]) {
    await press(page, key);
    expect(await said()).toContain(sentences.map(plain).join(" "));
  }
});

test("Space starts the next bin even while a pile has the focus", async ({ page }) => {
  await open(page, { items: "WWWBY", capacity: 3, mode: "pack" });
  await spot(page, "pile-1").focus();
  await press(page, "Space", "Enter", "Space", "Enter");
  expect(await bins(page)).toBe("W W");
});

test("a mistake is announced only at Enter, which then stays in the field", async ({ page }) => {
  const said = await listen(page, {});
  await field(page, "Items").clear();
  await field(page, "Items").pressSequentially("3 W, -2 Y", { delay: 300 });
  await expect(field(page, "Items")).not.toHaveAttribute("aria-describedby");
  await press(page, "Enter");
  expect(await said()).toContain(await page.locator("[data-error]").textContent());
  await expect(field(page, "Items")).toBeFocused();
});

for (const [link, name, next] of [
  [{ mode: "pack" }, "Hand in", "dialog input"],
  [{ mode: "predict", answers: "0", question: 1 }, "Continue", ".answer input"],
  [{ mode: "predict", answers: "0_5", question: 2 }, "Continue", ".answer[role=group]"],
  [{ step: "end" }, "What if?", ".what-if h2"],
  [{}, "A 15-minute lesson", "[data-caption]"],
]) {
  test(`after ${name}, ${next} gets the focus once a screen reader can know of it`, async ({
    page,
  }) => {
    await open(page, link);
    const isFocusedAtOnce = await button(page, name).evaluate(async (control, next) => {
      control.focus();
      control.click();
      await Promise.resolve();
      return document.activeElement.matches(next);
    }, next);
    expect(isFocusedAtOnce).toBe(false);
    await expect(page.locator(next)).toBeFocused();
  });
}

test("the fields are described by the problem, and not by the buttons beside it", async ({
  page,
}) => {
  await open(page, { items: "3 rock, 1 B", capacity: 2, step: 3 });
  await expect(field(page, "Items")).toHaveAccessibleDescription("4 items: 3 rock, 1 B");
});

test("letter keys can be turned off, for good", async ({ page }) => {
  await open(page, { mode: "pack" });
  await press(page, "?");
  await page.getByLabel("act as shortcuts").uncheck();
  await page.reload();
  await caption(page).waitFor();
  await press(page, "w", "1", "f", "?");
  expect(await bins(page)).toBe("");
  await expect(page.locator(".presenting, dialog")).toHaveCount(0);
});

test("in forced colors, a filled button keeps its own pair of colors", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await open(page, { mode: "predict", answers: "0", question: 1 });
  await expect(button(page, "Continue")).toHaveCSS("forced-color-adjust", "none");
  await expect(button(page, "Continue")).toHaveCSS("color", "rgb(255, 255, 255)");
  await expect(button(page, "Continue")).toHaveCSS("background-color", "rgb(0, 0, 0)");
});

test("at 400% zoom nothing scrolls sideways, and the keys scroll down", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  const overhang = () =>
    page
      .locator("html, dialog[open], :popover-open")
      .evaluateAll((all) => Math.max(...all.map((one) => one.scrollWidth - one.clientWidth)));
  for (const [link, ...clicks] of [
    [{}, "Items", "Edit"],
    [{}, "Share", "Mark links…"],
    [{}, "Keys"],
    [{ worksheet: 1 }],
    [{ step: "end", show: "explore" }],
    [{ mode: "pack", coach: 1 }, "Hand in"],
    [{ mode: "predict", answers: "0" }],
    [{ items: "song,genre\nHelp,rock", capacity: 3 }, "Items", "Color from: genre"],
    [{ plan: "part: A\nitems: WB\ncapacity: 2", edit: 1 }],
    [{ lesson: "summary" }],
  ]) {
    await open(page, link);
    expect(await overhang(), JSON.stringify(link)).toBe(0);
    for (const name of clicks) {
      await button(page, name).click();
      expect(await overhang(), name).toBe(0);
    }
  }
  const before = await caption(page).textContent();
  for (const key of ["ArrowDown", "PageDown", "Space"]) {
    const top = await page.evaluate(() => scrollY);
    await press(page, key);
    await page.waitForFunction((top) => scrollY > top, top);
  }
  await expect(caption(page)).toHaveText(before);
  await press(page, "ArrowRight");
  await expect(caption(page)).not.toHaveText(before);
});

test("with the browser's font at 24 px, the Items field has room", async () => {
  const { args, ...options } = testOptions();
  const browser = await chromium.launch({
    ...options,
    args: [...args, "--blink-settings=defaultFontSize=24"],
  });
  const page = await browser.newPage({ viewport: { width: 1366, height: 900 } });
  await open(page);
  expect((await field(page, "Items").boundingBox()).width).toBeGreaterThan(300);
  await browser.close();
});

/** The themes differ only in their colors. */
const RULES = {
  light: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
  dark: ["color-contrast", "link-in-text-block"],
};

for (const [kind, states] of Object.entries({ screen: STATES, "menu or dialog": OVERLAYS })) {
  test(`axe finds no violation of WCAG 2.2 AA in any ${kind}, light or dark`, async ({ page }) => {
    for (const state of states) {
      // What covers the page stays when a link is followed.
      if (states === OVERLAYS) await press(page, "Escape");
      await reach(page, state);
      if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
      for (const [colorScheme, runOnly] of Object.entries(RULES)) {
        await page.emulateMedia({ colorScheme });
        const violations = await page.evaluate(async (runOnly) => {
          const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"] });
          return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
        }, runOnly);
        expect(violations, `${JSON.stringify(state)}, ${colorScheme}`).toEqual([]);
      }
    }
  });
}
