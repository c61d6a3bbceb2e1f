// The map beside the result. `tests/story/map.spec.js` checks its picture.
import { readFileSync } from "node:fs";
import init, { pack } from "../../../lib/index.js";
import {
  bins,
  button,
  expect,
  field,
  open,
  press,
  saved,
  share,
  test,
  title,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });
test.beforeAll(init);

const map = (page) => page.locator("[data-map]");

/** The opening example's map has 20 rows, from 1, and 21 columns, from 0. */
async function pointOf(page, maxCount, others) {
  const { x, y, width, height } = await map(page).boundingBox();
  return [x + (width * (others + 0.5)) / 21, y + height * (1 - (maxCount - 0.5) / 20)];
}

/** The counts on the stage, largest first, once the package agrees on its bins. */
async function countsShown(page) {
  const [text, shown] = [await field(page, "Items").inputValue(), await bins(page)];
  expect(shown).toBe(
    pack(text, { capacity: 4 })
      .bins.map((bin) => bin.join(""))
      .join(" "),
  );
  return [...new Set(text)].map((color) => text.split(color).length - 1).sort((a, b) => b - a);
}

test("a drag, a click and the arrows move the dot, and Play then runs that problem", async ({
  page,
}) => {
  await open(page, { mode: "run", step: "end" });
  const typed = await field(page, "Items").inputValue();
  await page.mouse.move(...(await pointOf(page, 12, 7)));
  await page.mouse.down();
  await page.mouse.move(...(await pointOf(page, 3, 13)), { steps: 5 });
  expect(await countsShown(page)).toEqual([3, 3, 3, 3, 3, 1]);
  await page.mouse.move(...(await pointOf(page, 12, 7)), { steps: 5 });
  await expect(field(page, "Items")).toHaveValue(typed);
  await page.mouse.move(...(await pointOf(page, 18, 0)), { steps: 2 });
  await page.mouse.up();
  expect(await countsShown(page)).toEqual([18]);
  await page.goBack();
  await expect(field(page, "Items")).toHaveValue(typed);

  await page.mouse.click(...(await pointOf(page, 20, 7)));
  await press(page, "ArrowUp", "ArrowLeft");
  expect(await countsShown(page)).toEqual([21, 3, 2, 1]);
  await expect(map(page)).toHaveAttribute("aria-valuemax", "30");
  await expect(map(page)).toHaveAttribute("aria-valuetext", /^21 .* 6 others.*Condense.*15 bins/);
  await press(page, "Space");
  await expect(button(page, "Pause")).toBeVisible();
  await expect(map(page)).toBeHidden();
});

test("enlarged, the map has a link, can be saved, and still moves", async ({ page }) => {
  await open(page, { mode: "run", step: "end" });
  await button(page, "Enlarge").click();
  await expect(page).toHaveURL(/show=map/);
  await page.reload();
  await page.mouse.click(...(await pointOf(page, 4, 4)));
  await expect(field(page, "Items")).toHaveValue(/^W{4}[BYG]{4}$/);
  await expect(page.locator("[data-stage] [data-map]")).toBeVisible();
  const svg = readFileSync(await saved(page, () => share(page, "SVG")), "utf8");
  expect(svg).toContain(">Condense</text>");
  await button(page, "Back to the bins").click();
  await expect(page.locator("aside [data-map]")).toBeVisible();
});

test("on a phone the map is one press away, and the bins stay in view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, { mode: "run", step: "end" });
  await expect(map(page)).toBeHidden();
  await button(page, "What if?").click();
  await page.mouse.click(...(await pointOf(page, 6, 10)));
  await expect(title(page)).toContainText("4 bins");
  for (const part of [map(page), page.locator("[data-bin='4']")])
    await expect(part).toBeInViewport({ ratio: 0.99 });
});
