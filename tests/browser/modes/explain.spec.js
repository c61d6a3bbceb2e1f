// Explain: the story from the question to the proof.
import {
  bins,
  button,
  CONDENSED,
  caption,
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
  const story = captions.join("\n");
  expect(story).toMatch(
    /separator.*D: 12 − 7 = 5.*even.*Condense merges.*F-bin.*M-bin.*no label.*Done.*Try only 5 bins.*beat 6 bins.*linear.*three shapes/s,
  );
  expect(story).not.toContain("P-bin");
  expect(seen[captions.findIndex((words) => words.includes("5 bins will not do"))]).toBe(CONDENSED);
});

test("Space plays the same beats, and each stays long enough to read", async ({ page }) => {
  await open(page, EXPLAIN);
  const told = await walk(page);
  await page.clock.install();
  await open(page, EXPLAIN);
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    const caption = document.querySelector("[data-caption]");
    window.shown = [];
    const note = () => window.shown.push([caption.textContent, performance.now()]);
    new MutationObserver(note).observe(caption, { childList: true });
  });
  await press(page, "Space");
  await page.clock.runFor(180_000);
  const shown = await page.evaluate(() => window.shown);
  expect(shown.map(([words]) => words)).toEqual(told.slice(1));
  for (const [at, [words, start]] of shown.slice(0, -1).entries()) {
    expect(shown[at + 1][1] - start, words).toBeGreaterThanOrEqual(250 * words.split(" ").length);
  }
  expect((shown.at(-1)[1] - shown[0][1]) / 1000).toBeGreaterThan(80);
  expect((shown.at(-1)[1] - shown[0][1]) / 1000).toBeLessThan(150);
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
  await expect(caption(page)).toContainText("three shapes");
  for (const words of [
    "Results come in",
    "looked at once",
    "Try only",
    "Done",
    "Condense merges bins",
  ]) {
    await press(page, "ArrowUp");
    await expect(caption(page)).toContainText(words);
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
