// The listing beside the stage. `tests/story/trace.spec.js` checks which lines it lights.

import { PAPER_EXAMPLES } from "../../../www/words/examples.js";
import { CODE, REPAIRS } from "../../../www/words/listing.js";
import { captionAt, expectAt } from "../helpers/captions.js";
import {
  button,
  caption,
  expect,
  follow,
  open,
  press,
  test,
  UNFOLD,
  walk,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

test("the panel agrees with the caption about D", async ({ page }) => {
  await open(page, { items: "WWWWWWWWBBYGBYG", capacity: 5, step: 9 });
  await button(page, UNFOLD).click();
  await expect(caption(page)).toContainText("D = 0");
  await expect(page.locator(".values")).toContainText(/D\s*1\s*D of the rest\s*0/);
});

const lit = (page) => page.locator(".code [aria-current]");

/** In the page: what is wrong with the outline at each press, until the result. */
function outlineFaults() {
  const faults = [];
  const next = () => dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
  const isWrapped = ({ lastElementChild: words }) =>
    words.offsetHeight > 1.5 * Number.parseFloat(getComputedStyle(words).lineHeight);
  let presses = 0;
  for (next(); document.querySelector("[aria-label=Next]").ariaDisabled !== "true"; next()) {
    const lines = [...document.querySelectorAll(".outline .line")];
    const panel = document.querySelector("aside");
    const found = [
      lines.length > 9 && "over 9 lines",
      lines.filter((line) => line.ariaCurrent).length !== 1 && "not one lit line",
      (panel.scrollHeight > panel.clientHeight || panel.scrollWidth > panel.clientWidth) &&
        "scrolls",
      ...lines.filter(isWrapped).map((line) => `wraps: ${line.lastElementChild.textContent}`),
    ];
    presses++;
    faults.push(...found.filter(Boolean).map((fault) => `press ${presses} ${fault}`));
  }
  return presses > 1 ? faults : ["no run"];
}

test("at every press of the paper's examples, the outline is short and whole, with one line lit", async ({
  page,
}) => {
  await open(page);
  for (const [width, height] of [
    [1366, 768],
    [1024, 768],
  ]) {
    await page.setViewportSize({ width, height });
    for (const { text, capacity, title } of PAPER_EXAMPLES) {
      await follow(page, { items: text, capacity, mode: "run" });
      expect.soft(await page.evaluate(outlineFaults), `${title} at ${width}`).toEqual([]);
    }
  }
});

test("the listing opens as an outline, and stays unfolded or folded through a reload", async ({
  page,
}) => {
  await open(page, { mode: "run", step: 25 });
  await expect(page.locator(".outline")).toBeVisible();
  await expect(page.locator(".listing, .values, .outline button")).toHaveCount(0);
  for (const [name, shown] of [
    [UNFOLD, [/listing/, /values/]],
    ["Outline only", [/outline/]],
  ]) {
    await button(page, name).click();
    await page.reload();
    await expect(page.locator(".outline, .listing, .values")).toHaveClass(shown);
  }
});

test("a star tells its repair, and leaves the run where it is", async ({ page }) => {
  await open(page, { mode: "run", step: 25 });
  await button(page, UNFOLD).click();
  await expect(page.locator(".star")).toHaveCount(Object.keys(REPAIRS).length);
  const [star, repair] = [button(page, CODE.repair("16a")), page.locator(":popover-open")];
  await star.press("Enter");
  await expect(repair).toHaveText(REPAIRS["Condense 16a"]);
  await expect(repair).toBeInViewport({ ratio: 1 });
  await press(page, "Escape");
  await expect(repair).toHaveCount(0);
  await expect(star).toBeFocused();
  await expect(page).toHaveURL(/step=25/);
});

test("a click on a line goes to the next time that it runs", async ({ page }) => {
  await open(page, { mode: "run", step: 5 });
  await button(page, UNFOLD).click();
  const line = page.getByRole("button", { name: "move y after it" });
  for (const step of [26, 29, 26]) {
    await line.click();
    await expectAt(page, { mode: "run", step });
    await expect(lit(page)).toContainText("20b");
  }
  await expect(page.locator(".values")).toContainText(/F-bins\s*2, 3\s*current\s*bin 5/);
  await expect(page.locator('[data-bin="5"] [data-color]')).toHaveText(["W", "Bx", "Wy"]);
  await expect(page.locator("[data-key=badge-4]")).toHaveText("current");
});

test("a screen reader has the lines' nesting, the repairs, and which is lit", async ({ page }) => {
  await open(page, { items: "WWBBYYGG", capacity: 3, mode: "run", step: 4 });
  await expect(page.locator(".code h2")).toHaveText("Unit-Weight › Split › Zero-Weight");
  await expect(lit(page)).toContainText(/^Now: 5/);
  expect(await lit(page).locator("xpath=ancestor::ul").count()).toBe(2);
  await button(page, UNFOLD).click();
  await expect(lit(page)).toHaveAccessibleName(/^Now: 5b\s*add the first other/);
  await expect(lit(page).locator("+ .star")).toHaveAccessibleName(/5b.*repaired/);
  expect(await lit(page).locator("xpath=ancestor::ul").count()).toBe(3);
});

test("the panel can be hidden, and the picture takes its room", async ({ page }) => {
  await open(page, { mode: "run", step: 24 });
  const width = async () => (await page.locator("[data-bin='1']").boundingBox()).width;
  const before = await width();
  await button(page, "Code").click();
  await expect(page.locator(".code")).toBeHidden();
  // The names x, y and current mean nothing without the code.
  await expect(page.locator("[data-key=badge-4]")).toHaveText("receiver");
  await expect(page.locator("[data-stage] > svg text", { hasText: /^[xy]$/ })).toHaveCount(0);
  expect(await page.locator("[data-key=bin-7]").boundingBox()).toMatchObject({
    x: expect.closeTo(1200, -2.5),
  });
  expect(await width()).toBeGreaterThan(before - 0.1);
});

test("the lit line is on the screen at every press", async ({ page }) => {
  const result = captionAt({ mode: "run", step: "end" });
  for (const [width, height, isFull] of [
    [390, 844, false],
    [1366, 768, true],
  ]) {
    await page.setViewportSize({ width, height });
    await open(page, { mode: "run", step: 1 });
    if (isFull) await button(page, UNFOLD).click();
    await walk(page, async (words) => {
      if (words !== result) await expect(lit(page), words).toBeInViewport({ ratio: 0.95 });
    });
  }
});

/** A sprite is scaled, and its text with it. */
const fontOf = (element) =>
  Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);

for (const [width, height] of [
  [1024, 768],
  [1366, 768],
  [1920, 1080],
]) {
  test(`at ${width}×${height} the lit line is as large as a bin's number, in Present or not`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await open(page, { mode: "run", step: 25 });
    for (const keys of [[], ["f", "c"]]) {
      await press(page, ...keys);
      const number = await page.locator("[data-key=number-0] text").evaluate(fontOf);
      expect(await lit(page).evaluate(fontOf), `after ${keys}`).toBeGreaterThan(number * 0.9);
    }
  });
}

test("in a merge, the outline has the loop's values, and shows which items x and y are", async ({
  page,
}) => {
  await open(page, { mode: "run", step: 25 });
  await expect(page.locator(".outline .test")).toHaveText([/^3 .* 3 .*yes/, /^1 \+ 2 > 4: no/]);
  await expect(page.locator(".outline .chip")).toHaveText(["B", "W"]);
});
