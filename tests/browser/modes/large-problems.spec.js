// A million items. How fast they go is the benchmark's business; here they must be right.

import init, { record } from "../../../lib/index.js";
import { tooManyToCompare } from "../../../www/words/greedy.js";
import { BOUNDS_PANEL } from "../../../www/words/proof.js";
import { expectSaid } from "../helpers/captions.js";
import {
  bins,
  button,
  caption,
  expect,
  field,
  follow,
  look,
  MILLION,
  open,
  press,
  share,
  test,
  title,
  understood,
} from "../helpers/page.js";

const overview = (page) => page.getByRole("slider", { name: "Overview" });

/** How much of the overview's last quarter is painted. */
const tail = (page) =>
  page.locator("canvas").evaluate((canvas) => {
    const { data } = canvas
      .getContext("2d")
      .getImageData(canvas.width * 0.75, canvas.height - 1, canvas.width / 4, 1);
    return (
      data.reduce((sum, value, at) => sum + (at % 4 === 3 ? value : 0), 0) / (data.length / 4) / 255
    );
  });

test("the stage draws the bins in action, under an overview of them all", async ({ page }) => {
  await open(page);
  await expect(overview(page)).toHaveCount(0);
  await open(page, { ...MILLION, step: 1_200_001 });
  await expect(caption(page)).toContainText("318,332");
  for (const bin of [66_666, 318_331, 318_332])
    await expect(page.locator(`[data-bin="${bin}"]`)).toBeVisible();
  expect(await page.locator("[data-bin]").count()).toBeLessThan(40);
  const linked = await look(page);
  await press(page, "ArrowRight", "ArrowLeft");
  expect(await look(page)).toEqual(linked);

  await press(page, "ArrowUp");
  expect(await tail(page)).toBe(1);
  await press(page, "End", "ArrowLeft");
  expect(await tail(page)).toBeCloseTo(0.5, 1);
  await press(page, "End");
  await expect(title(page)).toContainText("315,000");
  const result = await caption(page).textContent();
  const { width } = await overview(page).boundingBox();
  await overview(page).click({ position: { x: width * 0.45, y: 10 } });
  expect(await bins(page)).toMatch(/^(WYWY ?)+$/);
  const looked = await look(page);
  await page.reload();
  await expect(caption(page)).toHaveText(result);
  expect(await look(page)).toEqual(looked);
});

test("the work is counted and timed for growing n", async ({ page }) => {
  await open(page, { ...MILLION, step: "end", show: "work" });
  const titles = await page.locator("[data-key=work] text").allTextContents();
  expect(titles).toEqual([
    "1,000,000 looks",
    "1,000,000 placements",
    // Two for each of the 445,000 − 315,000 merges.
    "260,000 moves",
    ...[
      "125,000: 282,500",
      "250,000: 565,000",
      "500,000: 1,130,000",
      "1,000,000: 2,260,000",
    ].flatMap((counts) => [
      expect.stringContaining(`n = ${counts} actions`),
      expect.stringMatching(/ \d+\.\d ms$/),
    ]),
  ]);
});

test("one bin holds a million items", async ({ page }) => {
  await open(page, { items: "400000 W, 300000 B, 300000 Y", capacity: "none", step: "end" });
  expect(await bins(page)).toMatch(/^Y?(WY)+$/);
  await overview(page).press("Home");
  expect(await bins(page)).toMatch(/^(BY)+B?$/);
});

test("each feature scales or says its limit", async ({ page }) => {
  await open(page, { ...MILLION, step: "end", show: "explore" });
  await expect(page.locator("[data-map]")).toHaveAttribute("aria-valuenow", "630000");
  await page.locator("summary").getByText(BOUNDS_PANEL.title).click();
  await button(page, "Compare with greedy").click();
  await expectSaid(page, tooManyToCompare(120, { itemCount: 1_000_000 }));
  await expect(page.getByRole("list", { name: "On the stage" })).toContainText(
    "bins in view are listed",
  );
  expect((await page.pdf()).length).toBeLessThan(2e6);
  await Promise.all([page.waitForEvent("download"), share(page, "SVG")]);
  await Promise.all([page.waitForEvent("download"), share(page, "Animated SVG")]);

  await button(page, "Edit").click();
  await page.locator("#editor").getByRole("button", { name: "Shuffle" }).click();
  await expect(field(page, "Items")).toHaveAttribute("placeholder", /1,000,000 characters/);
  await share(page, "Copy link");
  await expect(page.locator("#share")).toContainText("A link holds at most 20,000 characters");
});

test("a million pasted letters are solved, but kept out of the field", async ({ page }) => {
  await open(page);
  await field(page, "Items").evaluate((textarea) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "WB".repeat(500_000));
    textarea.select();
    textarea.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  });
  await expect(understood(page)).toHaveText("1,000,000 items: 500,000 W, 500,000 B");
  await expect(field(page, "Items")).toHaveValue("");
});

/** The item that an action places or moves, or else its bin. Some actions have neither. */
function selectorFor({ item, bin }) {
  if (item !== undefined) return `[data-key=item-${item}]`;
  return bin === undefined ? undefined : `[data-bin="${bin + 1}"]`;
}

for (const [width, height] of [
  [1366, 768],
  [390, 844],
  [844, 390],
]) {
  test(`the item that moves is on the stage, for any problem at ${width}×${height}`, async ({
    page,
  }) => {
    await init();
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page);
    let seed = width;
    function random(below) {
      seed = (seed * 48271) % 2147483647;
      return seed % below;
    }
    for (let round = 0; round < 30; round++) {
      const size = [6, 30, 200, 5000][random(4)];
      const items = `${1 + random(3 * size)} W, ${random(size)} B, ${random(size)} Y`;
      const capacity = [1, 2, 3, 4, 4, 6, 7, 20, 50, 1000, undefined][random(11)];
      const run = record(items, { capacity });
      const { first, last } = run.phases.at(-2);
      let step = first + random(last - first + 1);
      // Every problem places an item, so going back always finds something to look for.
      while (!selectorFor(run.step(step).action)) step--;
      const link = String(new URLSearchParams({ items, capacity: capacity ?? "none", step }));
      await follow(page, link);
      await expect(page.locator(selectorFor(run.step(step).action)), link).toBeInViewport();
      expect(await page.locator("[data-stage]").innerHTML(), link).not.toMatch(
        /NaN|Infinity|undefined/,
      );
    }
  });
}

test("4,096 colors open", async ({ page }) => {
  await open(page);
  await field(page, "Items").fill(
    Array.from({ length: 4096 }, (_, at) => String.fromCharCode(0x4e00 + at)).join(""),
  );
  await expect(understood(page)).toContainText("4,084 more colors");
  await press(page, "Enter", "Enter", "End");
  await expect(title(page)).toContainText("1,024");
});

test("replacing the input a thousand times does not grow memory", async ({ page }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const result = await instantiate(...args);
      window.memory = result.instance.exports.memory;
      return result;
    };
  });
  await open(page);
  const session = await page.context().newCDPSession(page);
  async function replace(times) {
    const wasm = await field(page, "Items").evaluate((textarea, times) => {
      for (let time = 0; time < times; time++) {
        textarea.value = time % 10 === 5 ? "12 W, 3" : `${12_000 + (time % 10)} W, 7000 B`;
        textarea.dispatchEvent(new Event("input"));
      }
      return window.memory.buffer.byteLength;
    }, times);
    await session.send("HeapProfiler.collectGarbage");
    return { wasm, heap: (await session.send("Runtime.getHeapUsage")).usedSize };
  }
  const [before, after] = [await replace(200), await replace(1000)];
  // The allocator may take a few more pages as it settles. One leaked run would be twice that.
  expect(after.wasm - before.wasm).toBeLessThan(200_000);
  expect(after.heap - before.heap).toBeLessThan(1e6);
});
