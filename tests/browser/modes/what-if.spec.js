// Changing the problem in the middle of a run, and the bounds beside the result.

import { HEADINGS } from "../../../www/words/headings.js";
import { BOUNDS_PANEL } from "../../../www/words/proof.js";
import { WHAT_IF } from "../../../www/words/run.js";
import { LONG_ITEMS_NOT_KEPT } from "../../../www/words/table.js";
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

test("the other bounds and First Fit are a click away", async ({ page }) => {
  await open(page, { step: "end" });
  await expect(page.getByRole("complementary")).toBeHidden();
  await button(page, "What if?").click();
  await page.getByText(BOUNDS_PANEL.title).click();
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

const items = (page) => field(page, "Items");

test("a count goes to 0 and back, and a playlist gets its own songs again", async ({ page }) => {
  const playlist = "song,genre\nHelp,rock\nBlue,folk\nRain,rock\nSo What,jazz";
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { items: playlist, capacity: 3, mode: "run", step: "end", show: "explore" });
  const fewer = button(page, "One folk fewer");
  const place = await fewer.boundingBox();
  await fewer.click();
  await expect(fewer).toBeDisabled();
  expect(await fewer.boundingBox()).toEqual(place);
  await press(page, "-", "-");
  expect(await items(page).inputValue()).toContain("So What");
  // Another step in between does not lose the problem that the changes began from.
  await press(page, "PageUp", "+");
  await expect(items(page)).toHaveValue(playlist);
});

test("a change of capacity can be taken back, from a merge and from the result", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { mode: "run", step: 25 });
  const merging = await bins(page);
  await press(page, "]", "]");
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuetext", /Condense/);
  await press(page, "[", "[");
  expect(await bins(page)).toBe(merging);
  await press(page, "End", "]", "]");
  await expect(title(page)).toHaveText(HEADINGS.change(6, 5));
  await items(page).fill("12 W, 3");
  await page.locator("[data-caption]").click();
  await press(page, "+", "]");
  await expect(items(page)).toHaveValue("12 W, 3");
});

test("a long table is still there after many presses and a reload", async ({ page }) => {
  const rows = Array.from(
    { length: 9000 },
    (_, at) => `A song with the number ${at},${at % 3 ? "rock" : "jazz"}`,
  );
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { mode: "run", step: "end" });
  await page.locator("input[type=file]").setInputFiles({
    name: "songs.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(`song,genre\n${rows.join("\n")}`),
  });
  await expect(understood(page)).toContainText("9,000");
  // The tab has room for only three more such texts.
  await page.evaluate(() => sessionStorage.setItem("other", "x".repeat(4_000_000)));
  await press(page, "End", ..."++++++");
  await expect(page).toHaveURL(/step=end.*kept=/);
  await page.reload();
  await expect(understood(page)).toContainText("9,006");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await press(page, "+");
  await expect(page.locator("[data-error]")).toHaveText(LONG_ITEMS_NOT_KEPT);
});
