// Run: the algorithm and nothing else. `tests/story/run.spec.js` checks its pace on any problem.

import { range } from "../../../www/math.js";
import { HEADINGS } from "../../../www/words/headings.js";
import { phase } from "../../../www/words/run.js";
import { plain } from "../../../www/words/sentence.js";
import { beatAt, captionAt, expectAt, solved } from "../helpers/captions.js";
import { controlsInView, textsInView } from "../helpers/in-view.js";
import {
  bins,
  button,
  CONDENSED,
  caption,
  example,
  expect,
  field,
  follow,
  open,
  press,
  test,
  title,
  UNFOLD,
} from "../helpers/page.js";
import { advance, playToEnd, stopClock } from "../helpers/play.js";

test("the first screen poses the question and gives nothing away", async ({ page }) => {
  await open(page);
  await expect(page.locator("[data-key^=item-]")).toHaveCount(19);
  await expect(page.locator("[data-key^=bin-]")).toHaveCount(0);
  await expect(page.locator("[data-stage] > svg")).toContainText(/allowed.*not allowed/);
  expect(await page.locator("main").innerText()).not.toMatch(/\b[68]\b|MaxColor|separator/);
  await expect(page.getByRole("complementary")).toBeHidden();
  expect(await controlsInView(page).count()).toBeLessThanOrEqual(18);
  await expect(button(page, "A 15-minute lesson")).toBeVisible();
  await expect(page.getByText("Alsarhan")).toBeVisible();
});

test("in mid-run, the screen has at most 19 controls and 80 words", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  for (const step of [10, 25]) {
    await follow(page, { mode: "run", step });
    const words = (await textsInView(page))
      .flatMap(({ text }) => text.split(/\s+/))
      .filter((token) => /\p{L}.*\p{L}/u.test(token));
    expect(words.length, words.join(" ")).toBeGreaterThan(40);
    expect(words.length, words.join(" ")).toBeLessThanOrEqual(80);
    expect(await controlsInView(page).count(), `step ${step}`).toBeLessThanOrEqual(19);
  }
});

test("Space packs, holds the initial packing, plays each merge, and stops on the result", async ({
  page,
}) => {
  await open(page, { mode: "run", step: 1 });
  await button(page, UNFOLD).click();
  await open(page);
  await stopClock(page);
  await press(page, "Space");
  const { captions, titles, litLines, ms } = await playToEnd(page);
  expect(captions).toEqual([
    ...[7, 22].map((step) => plain(beatAt({ mode: "run", step }).meanwhile)),
    ...[22, 23, 26, 29, 30, "end"].map((step) => captionAt({ mode: "run", step })),
  ]);
  // The title counts the items, and then the bins as their squares land.
  expect(titles.join().match(/\d+/g).join(" ")).toBe("19 1 2 3 4 5 6 7 8 7 6 8 6");
  expect(litLines.join(" ")).toMatch(/11 13 .*10 20a 20b 16 20a 20b 13$/);
  expect(ms).toBeLessThan(20_000);
  expect(await bins(page)).toBe(CONDENSED);
  await expect(title(page)).toHaveText(HEADINGS.change(8, 6));
  await expect(page.locator(".before")).toHaveAccessibleName(/8 bins/);

  await button(page, "Why optimal?").dispatchEvent("click");
  await expectAt(page, { step: "end", show: "fewer" });
  await button(page, "Back to Run").dispatchEvent("click");
  await expectAt(page, { mode: "run", step: "end" });
});

test("a pause, a resize or Present in the middle of Play leaves a picture that its link gives", async ({
  page,
}) => {
  const problem = { items: "40 W, 10 B, 6 Y, 4 G", capacity: 4, mode: "run" };
  await open(page, problem);
  await stopClock(page);
  await press(page, "Space");
  await advance(page, 4000);
  await page.setViewportSize({ width: 1100, height: 700 });
  await advance(page, 2000);
  await press(page, "f");
  await advance(page, 2000);
  await press(page, "f");
  await expect(page.getByRole("banner")).toBeVisible();
  await advance(page, 19_000);
  await press(page, "Space");
  await advance(page, 3000);
  const step = await page.getByRole("slider").getAttribute("aria-valuetext");
  expect(step).toContain("Condense");
  await expectAt(page, { ...problem, step: Number(/\d+/.exec(step)) });
  await expect(page).toHaveURL(new RegExp(`step=${/\d+/.exec(step)}`));
  const paused = [await bins(page), await caption(page).textContent()];
  await page.reload();
  await expect(caption(page)).toHaveText(paused[1]);
  expect(await bins(page)).toBe(paused[0]);
});

test("a screen reader hears of the initial packing while it is held", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { mode: "run", step: 21 });
  await expect(page.locator("[aria-live]")).not.toBeEmpty();
  await stopClock(page);
  await press(page, "Space");
  const held = captionAt({ mode: "run", step: 22 });
  await page.evaluate(
    (held) =>
      window.advance(5000, () => document.querySelector("[data-caption]").textContent === held),
    held,
  );
  // The words wait 200 ms before they are announced, and must be held for longer than that.
  await advance(page, 400);
  await expect(caption(page)).toHaveText(held);
  await expect(page.locator("[aria-live]")).toHaveText(held);
});

test("in Play, a screen reader hears the phases and the result, and not each item", async ({
  page,
}) => {
  await open(page, { items: "WWWWWWWWWWWWBBYGBYG", capacity: 4, mode: "run" });
  await expect(page.locator("[aria-live]")).toContainText("bins");
  await page.getByLabel("Speed").selectOption("4");
  await page.locator("[aria-live]").evaluate((region) => {
    window.said = [];
    const note = ({ addedNodes }) =>
      window.said.push(...[...addedNodes].map((one) => one.textContent));
    new MutationObserver((changes) => changes.forEach(note)).observe(region, { childList: true });
  });
  await button(page, "Play").click();
  // Orca does this by itself, if Space interrupts its reading of the page.
  await page.getByRole("textbox", { name: "Items" }).focus();
  const result = captionAt({ mode: "run", step: "end" });
  await page.waitForFunction((words) => window.said.at(-1)?.includes(words), result);
  const said = (await page.evaluate(() => window.said)).join(" ");
  const problem = solved();
  const places = [4, 25].map((step) =>
    said.indexOf(plain(phase(problem, problem.recording.moment(step)))),
  );
  expect(places[0], said).toBeGreaterThanOrEqual(0);
  expect(places[1], said).toBeGreaterThan(places[0]);
  for (const step of [...range(18).map((at) => at + 4), 25, 26, 28, 29])
    expect(said).not.toContain(captionAt({ mode: "run", step }));
});

test("the speed is set before playing, and outlasts a reload", async ({ page }) => {
  await open(page);
  await page.getByLabel("Speed").selectOption("2");
  await page.reload();
  await expect(page.getByLabel("Speed")).toHaveValue("2");
  await stopClock(page);
  await press(page, "Space");
  expect((await playToEnd(page)).ms).toBeLessThan(10_500);
});

test("Run outlasts a new problem, and Explain keeps its step", async ({ page }) => {
  await open(page);
  await example(page, "A partly full bin");
  await field(page, "Items").fill("9 W, 3 B");
  await field(page, "Capacity").fill("4");
  await expect(page).toHaveURL(/capacity=4&mode=run/);
  await press(page, "PageDown", "PageDown", "PageDown");
  const before = await bins(page);
  expect(before).toMatch(/^WBWB WBW/);
  for (const mode of ["Explain", "Run"]) {
    await button(page, mode).click();
    expect(await bins(page)).toBe(before);
  }
  await expectAt(page, { items: "9 W, 3 B", mode: "run", step: 10 });
});

test("after Why optimal?, another problem is run, whether it is chosen or typed", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  for (const change of [
    () => example(page, "A partly full bin"),
    () => field(page, "Items").fill("9 W, 3 B"),
  ]) {
    await follow(page, { mode: "run", step: "end" });
    await button(page, "Why optimal?").click();
    await expect(button(page, "Explain")).toHaveAttribute("aria-pressed", "true");
    await change();
    await expect(button(page, "Run")).toHaveAttribute("aria-pressed", "true");
  }
});

test("H hides the captions, and the picture stays where it is", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { mode: "run", step: 24 });
  const stage = await page.locator("[data-stage]").boundingBox();
  await press(page, "h", "PageDown");
  await expect(page.locator(".caption .words")).toHaveCSS("opacity", "0");
  expect(await page.locator("[data-stage]").boundingBox()).toEqual(stage);
  await press(page, "h");
  await expect(page.locator(".caption .words")).toHaveCSS("opacity", "1");
});
