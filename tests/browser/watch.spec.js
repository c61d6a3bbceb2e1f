import {
  bins,
  button,
  CONDENSED,
  caption,
  expect,
  follow,
  INITIAL,
  look,
  open,
  press,
  test,
  walk,
} from "./page.js";

const RESULTS = {
  "Paper: 19 items, capacity 4": CONDENSED,
  "Paper: 9 items, capacity 3": "BWB WBW YWY",
  "Paper: 15 items, capacity 5": "WBWBW WYWGW BWYWG",
  "Paper: 22 items, capacity 5": "WBWBW WYWGW WBWYW WGW W W W W",
  "Paper: 9 items, no limit": "BWBWBWYWY",
  "Paper: 12 items, no limit": "WBWBWYWYW W W W",
  "A partly full bin": "WBWBW WYWYW WGWBW WGW W W",
  "More M-bins than F-bins": "WBW WYW WBW WGW W W W",
  "A tie for MaxColor": "BYWBWY",
  "Capacity 1: no neighbors": "W W W B Y",
  "Capacity 2: no room to merge": "WB WY W W W",
  "An M-bin with no partner": "WBW WYWG WBW W",
};

const stage = (page) => page.locator("[data-stage] > svg");

test("the first screen poses the question and gives nothing away", async ({ page }) => {
  await open(page);
  await expect(page.locator("[data-key^=item-]")).toHaveCount(19);
  await expect(page.locator("[data-key^=bin-]")).toHaveCount(1);
  await expect(stage(page)).toContainText(/allowed.*not allowed/);
  expect(await page.locator("main").innerText()).not.toMatch(/\b[68]\b|MaxColor|separator/);
  await expect(page.getByRole("complementary")).toBeHidden();
  const controls = page.locator(":is(button, select, input, textarea, a):visible");
  expect(await controls.count()).toBeLessThanOrEqual(16);
  await expect(button(page, "A 15-minute lesson")).toBeVisible();
  await expect(page.getByText("Alsarhan")).toBeVisible();
});

test("PageDown alone goes from the question to why 5 bins will not do", async ({ page }) => {
  await open(page);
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
  await open(page);
  const told = await walk(page);
  await page.clock.install();
  await open(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    const caption = document.querySelector("[data-caption]");
    window.shown = [];
    const note = () => window.shown.push([caption.textContent, performance.now()]);
    new MutationObserver(note).observe(caption, { childList: true });
  });
  await press(page, "Space");
  await page.clock.runFor(120_000);
  const shown = await page.evaluate(() => window.shown);
  expect(shown.map(([words]) => words)).toEqual(told.slice(1));
  for (const [at, [words, start]] of shown.slice(0, -1).entries()) {
    expect(shown[at + 1][1] - start, words).toBeGreaterThanOrEqual(250 * words.split(" ").length);
  }
  expect((shown.at(-1)[1] - shown[0][1]) / 1000).toBeGreaterThan(80);
  expect((shown.at(-1)[1] - shown[0][1]) / 1000).toBeLessThan(120);
  await expect(button(page, "Play")).toBeVisible();
});

for (const [title, result] of Object.entries(RESULTS)) {
  test(`example: ${title}`, async ({ page }) => {
    await open(page, { items: "AB", capacity: 1 });
    await page.getByLabel("Example", { exact: true }).selectOption(title);
    while ((await button(page, "Next").getAttribute("aria-disabled")) === "false") {
      await press(page, "ArrowRight");
      await expect(page.locator("[aria-current=step], .explore")).toHaveCount(1);
    }
    await press(page, "End");
    expect(await bins(page)).toBe(result);
  });
}

for (const link of [
  {},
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
      await button(page, "Share").dispatchEvent("click");
      await button(page, "Copy link").dispatchEvent("click");
      links.push((await page.getByLabel("Text to copy").inputValue()).split("#")[1]);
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
  await press(page, ...Array(5).fill("PageDown"));
  await page.setViewportSize({ width: 700, height: 600 });
  await expect(stage(page)).toHaveAttribute("width", "676");
  const stormed = await look(page);
  await open(page, { step: 25 });
  expect(stormed).toEqual(await look(page));
});

/** Presses a key, and holds all that it starts at its first moment. Returns the squares' flights. */
const hold = (page, key) =>
  page.evaluate((key) => {
    dispatchEvent(new KeyboardEvent("keydown", { key }));
    const all = document.getAnimations();
    for (const animation of all) animation.pause();
    return all
      .filter(({ effect }) => effect.target.matches("[data-color]"))
      .filter(({ effect }) => "transform" in effect.getKeyframes()[0])
      .map(({ effect }) => effect.getTiming())
      .sort((a, b) => a.delay - b.delay);
  }, key);

const seek = (page, ms) =>
  page.evaluate((ms) => {
    for (const animation of document.getAnimations()) animation.currentTime = ms;
  }, ms);

test("a bin's squares fly one after another, unless motion is reduced", async ({ page }) => {
  await open(page, { step: 7, show: "why" });
  expect(new Set((await hold(page, "PageDown")).map((one) => one.delay)).size).toBe(8);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { step: 7, show: "why" });
  expect(await hold(page, "PageDown")).toEqual([]);
});

test("in a merge, each square passes over the rims while its own line is lit", async ({ page }) => {
  await open(page, { step: 27 });
  const flights = await hold(page, "PageDown");
  expect(flights).toHaveLength(2);
  for (const [at, line] of ["F-bin’s last item", "M-bin’s item"].entries()) {
    await seek(page, flights[at].delay + flights[at].duration / 2);
    const lit = await page
      .locator(".code li")
      .evaluateAll((rows) =>
        rows
          .filter((row) => getComputedStyle(row).backgroundColor !== "rgba(0, 0, 0, 0)")
          .map((row) => row.textContent),
      );
    expect(lit).toEqual([expect.stringContaining(line)]);
    const square = await page
      .locator('[data-bin="7"] [data-color]')
      .nth(at + 1)
      .boundingBox();
    const rim = (await page.locator("[data-key=bin-2]").boundingBox()).y;
    expect(square.y + square.height * 0.8).toBeLessThan(rim);
  }
});

test("no line of pseudocode wraps on a projector", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, { lesson: "start" });
  await walk(page, async (words) => {
    const heights = await page
      .locator(".code li")
      .evaluateAll((rows) => rows.map((row) => row.clientHeight));
    expect(
      heights.filter((height) => height > 32),
      words,
    ).toEqual([]);
  });
});

test("the scrubber and the up arrow move through the story", async ({ page }) => {
  await open(page);
  await page.getByRole("slider").fill("10000");
  await expect(caption(page)).toContainText("three shapes");
  for (const words of ["looked at once", "Done", "Condense merges bins"]) {
    await press(page, "ArrowUp");
    await expect(caption(page)).toContainText(words);
  }
  await press(page, "Space");
  await expect(button(page, "Pause")).toBeVisible();
});

test("the panel agrees with the caption about D", async ({ page }) => {
  await open(page, { items: "WWWWWWWWBBYGBYG", capacity: 5, step: 9 });
  await expect(caption(page)).toContainText("With D = 0");
  await expect(page.locator(".values")).toContainText(/D at the start\s*1\s*D of the rest\s*0/);
});

test("the other bounds, the chart and First Fit are a click away", async ({ page }) => {
  await open(page, { step: "end" });
  await expect(page.getByRole("complementary")).toBeHidden();
  await button(page, "Explore").click();
  await page.getByRole("button", { name: "Total room" }).click();
  await expect(caption(page)).toContainText("5 bins have 20 slots for 19 items");
  await expect(page).toHaveURL(/step=end&show=space/);
  await page.getByRole("button", { name: "Separators" }).click();
  await expect(page.locator("[data-color]:has(.stroke-accent)")).toHaveCount(5);
  await page.getByRole("button", { name: "Every other slot" }).click();
  await expect(page.locator(".decides")).toHaveText(/Every other slot.*12 \/ 2.*at least 6/s);

  await button(page, "Compare with greedy").click();
  await expect(caption(page)).toContainText("First Fit takes 12 bins");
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
  await expect(page.locator(".bound")).toHaveText([/^Separators/]);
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
