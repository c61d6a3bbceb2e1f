// The listing beside the stage. `tests/story/trace.spec.js` checks which lines it lights.
import { button, caption, expect, open, press, test, UNFOLD, walk } from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

test("the panel agrees with the caption about D", async ({ page }) => {
  await open(page, { items: "WWWWWWWWBBYGBYG", capacity: 5, step: 9 });
  await button(page, UNFOLD).click();
  await expect(caption(page)).toContainText("With D = 0");
  await expect(page.locator(".values")).toContainText(/D\s*1\s*D of the rest\s*0/);
});

const lit = (page) => page.locator(".code [aria-current]");

test("a click on a line goes to the next time that it runs", async ({ page }) => {
  await open(page, { mode: "run", step: 5 });
  await button(page, UNFOLD).click();
  const line = page.getByRole("button", { name: "move y after it" });
  for (const words of ["bin 6 goes", "bin 8 goes", "bin 6 goes"]) {
    await line.click();
    await expect(caption(page)).toContainText(words);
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
  expect(await page.locator("[data-key=bin-7]").boundingBox()).toMatchObject({
    x: expect.closeTo(1200, -2.5),
  });
  expect(await width()).toBeGreaterThan(before - 0.1);
});

test("the lit line is on the screen at every press", async ({ page }) => {
  for (const [width, height, isFull] of [
    [390, 844, false],
    [1366, 768, true],
  ]) {
    await page.setViewportSize({ width, height });
    await open(page, { mode: "run", step: 1 });
    if (isFull) await button(page, UNFOLD).click();
    await walk(page, async (words) => {
      if (!words.startsWith("Done")) await expect(lit(page), words).toBeInViewport({ ratio: 0.95 });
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
