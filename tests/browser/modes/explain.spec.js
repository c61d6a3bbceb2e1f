// Explain: the story from the question to the proof.

import { captionAt, expectAt } from "../helpers/captions.js";
import {
  bins,
  button,
  CONDENSED,
  EXPLAIN,
  example,
  expect,
  follow,
  INITIAL,
  look,
  open,
  press,
  test,
  walk,
} from "../helpers/page.js";
import { playToEnd, stopClock } from "../helpers/play.js";

const RESULTS = {
  "Even capacity: Condense": CONDENSED,
  "Enough separators: Split": "BWB WBW YWY",
  "Odd capacity: D falls to 0": "WBWBW WYWGW BWYWG",
  "Odd capacity: D stays above 0": "WBWBW WYWGW WBWYW WGW W W W W",
  "No limit: one bin": "BWBWBWYWY",
  "No limit: D bins": "WBWBWYWYW W W W",
  "A partly full bin": "WBWBW WYWYW WGWBW WGW W W",
  "More M-bins than F-bins": "WBW WYW WBW WGW W W W",
  "A tie for MaxColor": "BYWBWY",
  "No neighbors": "W W W B Y",
  "No room to merge": "WB WY W W W",
  "An M-bin with no partner": "WBW WYWG WBW W",
};

const stage = (page) => page.locator("[data-stage] > svg");

test("PageDown alone goes from the question to why 5 bins will not do", async ({ page }) => {
  await open(page, EXPLAIN);
  const seen = [];
  const captions = await walk(page, async () => seen.push(await bins(page)));
  const firstPlaced = seen.indexOf("W");
  expect(seen.indexOf(INITIAL) - firstPlaced + 1).toBeLessThanOrEqual(10);
  const outside = captionAt({ step: "end", show: "outside" });
  const milestones = [
    ...[2, 3].map((step) => captionAt({ step })),
    ...["idea", "f-bins", undefined, "no-label"].map((show) => captionAt({ step: 23, show })),
    ...[undefined, "fewer", "outside", "optimal", "linear", "map"].map((show) =>
      captionAt({ step: "end", show }),
    ),
  ];
  expect(captions.filter((words) => milestones.includes(words))).toEqual(milestones);
  expect(seen[captions.indexOf(outside)]).toBe(CONDENSED);
});

test("Space plays the same beats, and each stays long enough to read", async ({ page }) => {
  await open(page, EXPLAIN);
  const told = await walk(page);
  await open(page, EXPLAIN);
  await stopClock(page);
  await press(page, "Space");
  const { captions, starts } = await playToEnd(page);
  expect(captions).toEqual(told.slice(1));
  for (const [at, words] of captions.slice(0, -1).entries()) {
    expect(starts[at + 1] - starts[at], words).toBeGreaterThanOrEqual(
      250 * words.split(" ").length,
    );
  }
  expect(starts.at(-1) / 1000).toBeGreaterThan(80);
  expect(starts.at(-1) / 1000).toBeLessThan(150);
  await expect(button(page, "Play")).toBeVisible();
});

test("each example has a lit line at every step, and ends as the paper's does", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { items: "AB", capacity: 1 });
  for (const [title, result] of Object.entries(RESULTS)) {
    await example(page, title);
    const litCounts = await page.evaluate(() => {
      const counts = new Set();
      while (document.querySelector("[aria-label=Next]").ariaDisabled === "false") {
        dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
        counts.add(document.querySelectorAll("[aria-current=step], .explore").length);
      }
      return [...counts];
    });
    expect(litCounts, title).toEqual([1]);
    await press(page, "End");
    expect(await bins(page), title).toBe(result);
  }
});

for (const link of [
  EXPLAIN,
  { items: "WWWWWWWWBBYGBYG", capacity: 5 },
  { items: "70W30B9Y", capacity: 26 },
]) {
  test(`every beat is the same forwards, backwards and by link: ${link.items ?? "opening"}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page, link);
    const [looks, links] = [[], []];
    await walk(page, async () => {
      looks.push(await look(page));
      await page.locator("#share button", { hasText: "Copy link" }).dispatchEvent("click");
      links.push((await page.locator(".to-copy").inputValue()).split("#")[1]);
    });
    for (const wanted of looks.toReversed()) {
      expect(await look(page)).toEqual(wanted);
      await press(page, "PageUp");
    }
    for (const [at, hash] of [...links.entries()].reverse()) {
      await follow(page, `${hash}&at=${at}`);
      expect(await look(page), hash).toEqual(looks[at]);
    }
  });
}

test("rapid keys, and a resize in mid-flight, leave nothing stale", async ({ page }) => {
  await open(page, EXPLAIN);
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
  await press(page, "Home", "ArrowDown", "ArrowDown", "ArrowDown");
  expect(await bins(page)).toBe(INITIAL);
  await press(page, ...Array(5).fill("PageDown"));
  await page.setViewportSize({ width: 700, height: 600 });
  await expect(stage(page)).toHaveAttribute("width", "668");
  const stormed = await look(page);
  await open(page, { step: 25 });
  expect(stormed).toEqual(await look(page));
});

test("the scrubber and the up arrow move through the story", async ({ page }) => {
  await open(page, EXPLAIN);
  await page.getByRole("slider").fill("10000");
  await expectAt(page, { step: "end", show: "map" });
  for (const link of [
    ...["shape-1", "work", "fewer", undefined].map((show) => ({ step: "end", show })),
    { step: 23, show: "idea" },
  ]) {
    await press(page, "ArrowUp");
    await expectAt(page, link);
  }
  await press(page, "Space");
  await expect(button(page, "Pause")).toBeVisible();
});

test("from the first item placed to the end of Condense, bin 1 stays where it is on the screen", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const plan = "part: A\nitems: 9 W, 3 B\ncapacity: 4\ntell: fill\nask: Why?\ntell: condense";
  for (const link of [{ plan }, { plan, embed: 1 }]) {
    await open(page, link);
    const places = new Set();
    await walk(page, async () => {
      const face = page.locator('[data-bin="1"] [data-color] rect').first();
      places.add(JSON.stringify(await face.boundingBox()));
    });
    expect(places.size).toBe(1);
  }
});
