// Changing the problem in the middle of a run, and the bounds beside the result.

import { HEADINGS } from "../../../www/words/headings.js";
import { WHAT_IF } from "../../../www/words/run.js";
import { expectAt, expectSaid } from "../helpers/captions.js";
import {
  bins,
  button,
  expect,
  field,
  open,
  press,
  settled,
  test,
  title,
  understood,
} from "../helpers/page.js";

test("the other bounds, the chart and First Fit are a click away", async ({ page }) => {
  await open(page, { step: "end" });
  await expect(page.getByRole("complementary")).toBeHidden();
  await button(page, "Explore").click();
  await page.getByRole("button", { name: "Total room" }).click();
  await expectAt(page, { step: "end", show: "space" });
  await expect(page).toHaveURL(/step=end&show=space/);
  await page.getByRole("button", { name: "Separators" }).click();
  await expect(page.locator("[data-color]:has(.stroke-accent)")).toHaveCount(5);
  await page.getByRole("button", { name: "Every other slot" }).click();
  await expect(page.locator("aside .decides")).toHaveText(/Every other slot.*12 \/ 2⌉ = 6/s);

  await button(page, "Compare with greedy").click();
  await expectAt(page, { step: "end", show: "first-fit" });
  await page.locator(".proof").getByRole("button", { name: "Shuffle" }).click();
  await expect(page.getByLabel("Items", { exact: true })).not.toHaveValue(/^W{12}BBYGBYG$/);
  await button(page, "Capacity 6: 5 bins, 7 before Condense").click();
  await expect(page.locator("[data-bin]")).toHaveCount(5);
  await expect(page.locator(".chart")).toBeVisible();
  await press(page, "PageDown");
  await expect(page.getByRole("complementary")).toBeHidden();
});

test("nothing speaks of Condense or of slots where they play no part", async ({ page }) => {
  await open(page, { items: "WWWWBBBYY", capacity: 3, step: "end", show: "explore" });
  await expect(page.locator(".proof")).not.toContainText("Condense");
  await open(page, { items: "8W4B", capacity: "none", step: "end", show: "explore" });
  await expect(page.locator("aside .bound")).toHaveText([/^Separators/]);
});

const colorsIn = (page, bin) =>
  page
    .locator(`[data-bin="${bin}"] [data-color]`)
    .evaluateAll((all) => all.map((one) => one.dataset.color));

test("one more W keeps the result on the stage, and says how it changed", async ({ page }) => {
  await open(page);
  await expect(button(page, "One W more")).toHaveCount(0);
  await press(page, "End");
  await settled(page);
  const before = await colorsIn(page, 1);
  await button(page, "One W more").click();
  await expect(title(page)).toHaveText(HEADINGS.change(6, 7));
  await expect(page.locator(".before")).toBeVisible();
  // The bins may glide to stay centered, but bin 1 keeps its squares.
  expect(await colorsIn(page, 1)).toEqual(before);
  await press(page, "]", "]");
  const changed = { items: "13 W, 3 B, 2 Y, 2 G", capacity: 6, mode: "run", step: "end" };
  await expectAt(page, changed);
  await page.reload();
  await expectAt(page, changed);
});

test("the initial packing stays the initial packing, by key, in Present and typed", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { mode: "run", step: 22 });
  await press(page, "f", "2", "+");
  expect(await bins(page)).toMatch(/^(W\wW\w ){4}W W W W$/);
  await expect(field(page, "Items")).toBeHidden();
  await expect(understood(page)).toContainText("12 W, 4 B");
  await press(page, "f");
  await field(page, "Capacity").fill("6");
  await expectSaid(page, WHAT_IF.packed({ initialBins: 6 }));
  await field(page, "Items").fill("");
  await field(page, "Items").pressSequentially("14 W, 3 B");
  expect(await bins(page)).toBe(`WBWBWB${" W".repeat(11)}`);
});

test("as W grows, another bound takes over", async ({ page }) => {
  await open(page, { items: "6 W, 5 B, 5 Y", capacity: 4, mode: "run", step: "end" });
  const deciding = () => page.locator("aside .decides b").allTextContents();
  expect(await deciding()).toEqual(["Total room"]);
  await press(page, ..."+++++++++");
  expect(await deciding()).toEqual(["Every other slot"]);
  await press(page, ..."++++++++");
  expect(await deciding()).toEqual(["Separators"]);
});

test("holding + goes on, and Back undoes the whole sweep", async ({ page }) => {
  await open(page, { mode: "run", step: "end" });
  await button(page, "One W more").hover();
  await page.mouse.down();
  await expect(understood(page)).toContainText(/^\s*(2[5-9]|[3-9]\d) items/);
  await page.mouse.up();
  await expect(page).toHaveURL(/items=/);
  await page.goBack();
  await expectAt(page, { mode: "run", step: "end" });
});

test("a change to a table keeps its other columns", async ({ page }) => {
  const items = "song,genre,year\nHelp,rock,1965\nBlue,folk,1971\nRain,rock,1966\nTime,rock,1973";
  await open(page, { items, capacity: 3, mode: "run", step: "end" });
  await button(page, "One rock fewer").click();
  await button(page, "Edit").click();
  await button(page, "Shuffle").click();
  const [header, ...rows] = (await field(page, "Items").inputValue()).trim().split(/\r?\n/);
  expect([header, ...rows.sort()]).toEqual([
    "song,genre,year",
    "Blue,folk,1971",
    "Help,rock,1965",
    "Rain,rock,1966",
  ]);
});
