// Whatever a student does must come back from its link, and nothing may be done for them.

import { PREDICT } from "../../../www/words/questions.js";
import { answer, expectVerdict, RIGHT } from "../helpers/answers.js";
import { expectOptimal } from "../helpers/captions.js";
import { stageOf } from "../helpers/meaning.js";
import {
  bins,
  button,
  expect,
  follow,
  INITIAL,
  open,
  press,
  spot,
  test,
  title,
} from "../helpers/page.js";

test.use({ hasTouch: true, reducedMotion: "reduce" });

/** In the page: presses `count` seeded things, then returns the link with that work, if any. */
async function workAtRandom({ seed, count }) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  const named = (name) =>
    [...document.querySelectorAll("button")].filter((one) => name.test(one.textContent.trim()));
  for (let left = count; left > 0; left--) {
    const field = document.querySelector(".answer input");
    if (field) field.value = ["-0", " −2", "007", "-9999", "3"][below(5)];
    const choices = [
      ...document.querySelectorAll("[data-spot], .answer .choices button, [aria-label=Undo]"),
      ...named(/^(Check|There are none|Continue|Hint|Show the move|Make the move)$/),
    ];
    choices[below(choices.length)].click();
  }
  const [copy] = named(/^Link with my work$/);
  if (!copy) return undefined;
  const copied = () => document.querySelector(".to-copy")?.value;
  const last = copied();
  copy.click();
  while (copied() === last) await new Promise(requestAnimationFrame);
  return copied();
}

for (const mode of ["pack", "predict"]) {
  test(`whatever is done in ${mode} comes back from its link`, async ({ page, context }) => {
    await context.grantPermissions(["clipboard-write"]);
    const places = () =>
      page.locator("[data-bin]").evaluateAll((all) => all.map(({ dataset }) => dataset.bin));
    // A link holds no hint, which Pack's caption may be giving.
    const shown = async () => ({
      ...(await stageOf(page)),
      // A link may spell the problem in another way.
      fields: [],
      ...(mode === "pack" && { caption: "" }),
      places: await places(),
    });
    const problems = ["WB", "WWWBY", "WWBBYYG", "9 W, 2 B, 1 Y", "13 W, 3 B, 2 Y, 2 G"];
    let compared = 0;
    await open(page);
    for (let seed = 1; seed <= 25; seed++) {
      const capacity = ["2", "3", "4", "6", "none"][Math.floor((seed - 1) / 5)];
      await follow(page, { items: problems[seed % 5], capacity, mode });
      const link = await page.evaluate(workAtRandom, { seed: seed * 7919, count: 40 + 4 * seed });
      if (!link) continue;
      const before = await shown();
      // Another problem in between clears the work.
      await follow(page, { items: "K", capacity: 1 });
      await follow(page, new URL(link).hash.slice(1));
      compared++;
      expect(await shown(), link).toEqual({ ...before, alert: "" });
    }
    expect(compared).toBeGreaterThan(20);
  });
}

test("a packing in bins 1 and 8 survives a reload", async ({ page }) => {
  await open(page, { items: "WWWBY", capacity: 3, mode: "pack" });
  await page.keyboard.type("wbw");
  await spot(page, "bin-8").click();
  await page.keyboard.type("wy");
  await expect(page).toHaveURL(/packing=010-------02&/);
  await page.reload();
  await expectOptimal(page, 2);
});

test("any answers that a link opens with can be added to, and reviewed", async ({ page }) => {
  await open(page, "answers=0_&mode=predict");
  await answer(page, [RIGHT[1]], { first: 2, total: 13 });
  await expect(page).toHaveURL(/answers=0_5&/);
  const start = "0_5_1_8";
  for (const answers of [
    "99",
    `${start}_200`,
    `${start}_1.1`,
    `${start}_x_x_x_6_99.0`,
    `${start}_x_x_x_6_0.99_3.3`,
  ]) {
    await open(page, { answers, mode: "predict" });
    await press(page, "PageUp", "PageUp", "PageDown", "PageDown");
    await expect(title(page)).toHaveText(/\d.*13/);
  }
});

const answered = async (page) => (await stageOf(page)).marks.replaceAll("-", "").length;
const ALL = "0_5_1_8_0.1.2_4.5.6.7_x_6_0.4_5.4_1.6_1_10".split("_");
const atFeedback = (count) => ({
  answers: ALL.slice(0, count).join("_"),
  question: count,
  mode: "predict",
});

for (const [width, height] of [
  [1366, 768],
  [375, 667],
  [667, 375],
]) {
  test(`a second tap on Continue presses nothing, at ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page);
    for (let count = 1; count <= ALL.length; count++) {
      await follow(page, atFeedback(count));
      const box = await button(page, "Continue").boundingBox();
      const tap = (share) =>
        page.touchscreen.tap(box.x + share * box.width, box.y + box.height / 2);
      for (const share of [0.5, 0.5, 0.1, 0.9]) await tap(share);
      expect(await answered(page)).toBe(count);
      await expect(title(page)).toHaveText(
        count < 13 ? PREDICT.number(count + 1, 13) : PREDICT.finished,
      );
      await expect(page.locator("dialog, .target[aria-pressed=true]")).toHaveCount(0);
    }
  });
}

test("a second Enter answers nothing, nor does a held one skip the feedback", async ({ page }) => {
  await open(page);
  await press(page, "Tab");
  for (let count = 1; count <= ALL.length; count++) {
    await follow(page, atFeedback(count));
    await button(page, "Continue").focus();
    await press(page, "Enter", "Enter", " ", "Enter");
    expect(await answered(page)).toBe(count);
    await expect(page.locator("dialog, .target[aria-pressed=true]")).toHaveCount(0);
  }
  await button(page, "Try again").focus();
  await press(page, "Enter", "Enter");
  expect(await answered(page)).toBe(0);
  await expect(page.locator(".targets")).toBeFocused();
  await press(page, "Tab");
  for (let repeats = 0; repeats < 4; repeats++) await page.keyboard.down("Enter");
  await expectVerdict(page, "right");
});

test("a double click on Condense it yourself does not start over", async ({ page }) => {
  await open(page, { mode: "pack" });
  await button(page, "Condense it yourself").dblclick({ position: { x: 20, y: 10 } });
  expect(await bins(page)).toBe(INITIAL);
});
