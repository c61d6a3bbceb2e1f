import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/lib/shell.js";
import {
  ADDRESS,
  bins,
  button,
  CONDENSED,
  caption,
  expect,
  INITIAL,
  look,
  open,
  press,
  settled,
  test,
} from "./page.js";

const RESULTS = {
  "Condense: 8 bins become 6": CONDENSED,
  "Split: line up, then cut": "BWB WBW YWY",
  "Odd capacity: D falls to 0": "WBWBW WYWGW BWYWG",
  "Odd capacity: D stays above 0": "WBWBW WYWGW WBWYW WGW W W W W",
  "No limit: one bin is enough": "BWBWBWYWY",
  "No limit: color alone forces 4 bins": "WBWBWYWYW W W W",
  "The P-bin receives first": "WBWBW WYWYW WGWBW WGW W W",
  "Condense runs out of F-bins": "WBW WYW WBW WGW W W W",
  "A tie for MaxColor": "BYWBWY",
  "Capacity 1: every item alone": "W W W B Y",
  "Capacity 2: nothing can merge": "WB WY W W W",
  "The last M-bin has no partner": "WBW WYWG WBW W",
};

test("opens paused, and Space plays 19 items into 8 bins and then 6", async ({ page }) => {
  await open(page);
  expect(await bins(page)).toBe("");
  await expect(page.locator("[data-key^=item-]")).toHaveCount(19);
  await page.getByLabel("Speed").selectOption("4");
  await page.evaluate(() => {
    const count = document.querySelector("[data-bin-count]");
    window.counts = [];
    const note = () => window.counts.push(count.textContent);
    new MutationObserver(note).observe(count, { characterData: true, subtree: true });
  });
  await press(page, "Space");
  await expect(caption(page)).toContainText("Done: 19 items in 6 bins", { timeout: 60_000 });
  expect(await bins(page)).toBe(CONDENSED);
  expect((await page.evaluate(() => window.counts)).slice(-3)).toEqual(["8", "7", "6"]);
});

for (const [title, result] of Object.entries(RESULTS)) {
  test(`example: ${title}`, async ({ page }) => {
    await open(page, { items: "AB", capacity: 1 });
    await page.getByLabel("Example", { exact: true }).selectOption(title);
    while ((await button(page, "Next step").getAttribute("aria-disabled")) === "false") {
      await press(page, "ArrowRight");
      await expect(caption(page)).toHaveText(/^(?!.*(undefined|NaN|\[object)).{20,}\.$/);
      await expect(page.locator("[aria-current=step], .proof")).toHaveCount(1);
    }
    expect(await bins(page)).toBe(result);
  });
}

test("a step looks the same forwards, backwards and by link", async ({ page }) => {
  for (const [link, steps] of [
    [{}, [9, 25, 29]],
    [{ items: "WWWWWWWWBBYGBYG", capacity: 5 }, [14, 20]],
  ]) {
    for (const step of steps) {
      await open(page, { ...link, step });
      const linked = await look(page);
      await press(page, "Home", ...Array(step).fill("ArrowRight"));
      expect(await look(page)).toEqual(linked);
      await press(page, "ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft");
      expect(await look(page)).toEqual(linked);
    }
  }
});

test("rapid keys, and a resize in mid-flight, leave nothing stale", async ({ page }) => {
  await open(page);
  const keys = [
    "Space",
    "ArrowRight",
    "End",
    "ArrowLeft",
    "ArrowUp",
    "PageDown",
    "Space",
    "Home",
    "ArrowDown",
  ];
  await press(page, ...Array.from({ length: 90 }, (_, at) => keys[(at * 7) % keys.length]));
  await press(page, "Home", "ArrowDown", "ArrowDown");
  expect(await bins(page)).toBe(INITIAL);
  await press(page, "PageDown", "PageDown");
  await page.setViewportSize({ width: 700, height: 600 });
  await expect(page.locator("[data-stage] > svg")).toHaveAttribute("width", "676");
  const stormed = await look(page);
  await open(page, { step: 25 });
  expect(stormed).toEqual(await look(page));
});

test("a separator arcs over the rims, unless motion is reduced", async ({ page }) => {
  const highestPoint = () =>
    page.evaluate(() => {
      document.querySelector(".to-forward").click();
      const [flight] = document.getAnimations();
      if (!flight) return undefined;
      flight.currentTime = flight.effect.getTiming().duration * 0.35;
      const rim = document.querySelector("[data-key=bin-2]").getBoundingClientRect().top;
      return rim - flight.effect.target.getBoundingClientRect().bottom;
    });
  await open(page, { step: 24 });
  expect(await highestPoint()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { step: 24 });
  expect(await highestPoint()).toBeUndefined();
});

test("the scrubber and the phase buttons move through the run", async ({ page }) => {
  await open(page);
  await page.getByRole("slider").fill("10000");
  expect(await bins(page)).toBe(CONDENSED);
  await button(page, "Previous phase").click();
  await expect(caption(page)).toContainText("3 F-bins");
  await press(page, "Space");
  await expect(button(page, "Pause")).toBeVisible();
});

test("the run ends with its proof, its chart and First Fit", async ({ page }) => {
  await open(page, { step: "end" });
  await expect(page.locator(".binding")).toHaveText(/spacing.*12 \/ 2.*6/);
  const ringed = page.locator("[data-color]:has(.stroke-accent)");
  await page.getByRole("button", { name: "separators" }).click();
  await expect(ringed).toHaveCount(5);
  await page.getByRole("button", { name: "spacing" }).click();
  await expect(ringed).toHaveCount(12);
  await page.getByRole("button", { name: "space" }).click();
  await expect(page.locator("[data-key^=bin-] .stroke-accent")).toHaveCount(24);

  await button(page, "Compare with First Fit").click();
  await expect(caption(page)).toContainText(/may not reorder.*needs 12 bins/);
  await page.locator(".proof").getByRole("button", { name: "Shuffle" }).click();
  await expect(page.getByLabel("Items", { exact: true })).not.toHaveValue(/^W{12}BBYGBYG$/);
  await button(page, "Capacity 6: 5 bins, 7 before Condense").click();
  await settled(page);
  await expect(page.locator("[data-bin]")).toHaveCount(5);
});

test("the page is never blank", async ({ context }) => {
  const page = await context.newPage();
  await page.goto(pathToFileURL(join(root, "index.html")).href);
  await expect(page.getByRole("status")).toContainText("npm start");
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto(ADDRESS);
  await expect(page.getByRole("status")).toContainText("It needs WebAssembly");
});
