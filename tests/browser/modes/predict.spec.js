import { PREDICT } from "../../../www/words/questions.js";
import { answer, expectQuestion, RIGHT } from "../helpers/answers.js";
import {
  bins,
  button,
  CONDENSED,
  caption,
  drag,
  expect,
  follow,
  HANDS,
  INITIAL,
  look,
  MILLION,
  open,
  press,
  test,
  title,
  understood,
} from "../helpers/page.js";

test.use({ hasTouch: true, reducedMotion: "reduce" });

const WRONG = [
  [["pile-2"], "B has only 3 items. MaxColor is W"],
  [[-5], "You said −5. D is 12 − 7 = 5"],
  [["Line up and cut (Split)"], /capacity 4 is even.*Alternate, then Condense/],
  [[5], "8 bins in all"],
  [["bin-4", "Check"], "Bin 4 is not full. The F-bins are bins 1, 2 and 3"],
  [["bin-5", "Check"], "You missed bins 6, 7 and 8"],
  [["bin-4", "Check"], "Bin 4 has only one free slot. There is no P-bin"],
  [[5], "8 − 2 = 6"],
  [["bin-1", "bin-4"], /^That is legal, but it is not what the algorithm does. Bin 4 has only one/],
  [["bin-6", "bin-7"], "W cannot follow W"],
  [["bin-2", "bin-3"], "bin 3 cannot hold 5"],
  [["Too little room in total"], "20 slots for 19 items"],
  [[12], "5 × 2 = 10"],
];

for (const [hand, use] of Object.entries(HANDS)) {
  for (const [name, answers, score] of [
    ["right", RIGHT, 13],
    ["wrong", WRONG, 0],
  ]) {
    test(`${name} answers by ${hand}`, async ({ page }) => {
      await open(page, { mode: "predict" });
      await answer(page, answers, { use });
      await expect(caption(page)).toContainText(`You got ${score} of 13`);
      expect(await bins(page)).toBe(CONDENSED);
      await use(page, button(page, "Another like this"));
      await expect(title(page)).toHaveText(
        PREDICT.number(1, await page.locator(".progress i").count()),
      );
    });
  }
}

test("any tied color may be MaxColor, and any allowed color may come next", async ({ page }) => {
  await open(page, { items: "WWBBYYG", capacity: 3, mode: "predict" });
  await answer(page, [
    [["pile-3"], "allows your choice"],
    [[-3], "Right"],
    [["Line up and cut (Split)"], "Right"],
    [[3], "Right"],
    [["pile-4"], "allows your choice"],
    [
      ["pile-3"],
      "legal, but it is not what the algorithm does. It is the turn of MaxColor. Next comes W",
    ],
    [["Too little room in total"], "Right"],
    [[6], "Right"],
  ]);
  await expect(caption(page)).toContainText("You got 7 of 8");
});

test("a right alternative is shown as the student's own", async ({ page }) => {
  await open(page, { mode: "predict", answers: "0_5_1_8_0.1.2_4.5.6.7_x_6" });
  await drag(page, "bin-3", "bin-8");
  const outlined = page.locator("[data-key^=bin-]:has(.stroke-good)");
  expect(await outlined.evaluateAll((all) => all.map((bin) => bin.dataset.key))).toEqual([
    "bin-2",
    "bin-7",
  ]);
});

test("no question shows its answer", async ({ page }) => {
  const screen = () => page.locator("#page").innerText();
  await open(page, { mode: "predict" });
  await expect(page.locator("[data-stage]")).not.toContainText("MaxColor");
  await follow(page, { mode: "predict", answers: "0" });
  expect(await screen()).not.toMatch(/D = 5/);
  await follow(page, { mode: "predict", answers: "0_5_1" });
  await expect(page.locator("[data-key^=bin-]")).toHaveCount(0);
  await follow(page, { mode: "predict", answers: "0_5_1_8" });
  await expect(page.getByRole("list", { name: "On the stage" })).not.toContainText("F-bin");
  await follow(page, { mode: "predict", answers: "0_5_1_8_0.1.2_4.5.6.7_x" });
  await expect(caption(page)).toContainText("How many bins will Condense leave?");
  expect(await bins(page)).toBe(INITIAL);
  // The menu names the examples by their cases, so it must not tell which one is open.
  expect(await page.getByRole("banner").innerText()).not.toMatch(/Condense|Split/);
  await expect(page.locator("#examples :is([aria-pressed], [aria-current])")).toHaveCount(0);
});

test("answers survive a reload and a change of mode, and the missed are reviewed", async ({
  page,
}) => {
  await open(page, { mode: "predict" });
  await answer(page, [RIGHT[0], WRONG[1]], { total: 13 });
  await button(page, "Line up and cut (Split)").click();
  const feedback = await look(page);
  await page.reload();
  await expect(caption(page)).toContainText("Not quite");
  expect(await look(page)).toEqual(feedback);
  await button(page, "Pack").click();
  await button(page, "Predict").click();
  await press(page, "PageDown");
  await answer(page, RIGHT.slice(3), { first: 4, total: 13 });
  await expect(caption(page)).toContainText("You got 11 of 13");
  await button(page, "Review what you missed").click();
  for (const missed of [2, 3]) {
    await expectQuestion(page, missed);
    await expect(page.locator(".caption.wrong")).toBeVisible();
    await press(page, "PageDown");
  }
  await expect(caption(page)).toHaveText("You got 11 of 13 right.");
  await press(page, "PageUp");
  await expect(caption(page)).toContainText("5 × 2 = 10");
  await press(page, "PageDown");
  await button(page, "Try again").click();
  await expect(page).not.toHaveURL(/answers/);
  await page.goBack();
  await expect(caption(page)).toContainText("You got 11 of 13");
});

test("a problem too large for hands is told which limit it is over", async ({ page }) => {
  for (const [items, capacity, words] of [
    ["31 W, 30 B", 10, "61 items are too many to do by hand. The limit is 60 items."],
    [
      "A,B,C,D,E,F,G,H,I,J,K,L,M",
      4,
      "13 colors are too many to do by hand. The limit is 12 colors.",
    ],
    ["21 W", 4, "21 bins are too many to do by hand. The limit is 20 bins."],
    [
      "70 W",
      4,
      "70 items and 70 bins are too many to do by hand. The limit is 60 items and 20 bins.",
    ],
  ]) {
    await open(page, { items, capacity, mode: "predict" });
    await expect(caption(page)).toHaveText(words);
  }
});

test("a problem too large for hands offers a small one of its branch", async ({ page }) => {
  await open(page, { ...MILLION, mode: "predict" });
  await expect(caption(page)).toContainText("to do by hand");
  await button(page, "Try a small one of the same kind").click();
  await expect(understood(page)).toHaveText(/^\d\d? items/);
  await button(page, "Explain").click();
  await expect(page.locator(".chapters")).toContainText("Condense");
});

test("a way that comes to the same as the algorithm's is right", async ({ page }) => {
  for (const [items, verdict] of [
    ["WWB", /^Right: here that comes to the same/],
    ["WWWB", /^Not quite/],
  ]) {
    await open(page, { items, capacity: "none", mode: "predict", answers: "0_1" });
    await button(page, "Everything in one bin").click();
    await expect(caption(page)).toHaveText(verdict);
  }
});

test("a move to the last receiver is told why that can receive no more", async ({ page }) => {
  await open(page, { mode: "predict", answers: "0_5_1_8_0.1.2_4.5.6.7_x_6_0.4_5.4" });
  await drag(page, "bin-2", "bin-5");
  await expect(caption(page)).toContainText("Bin 5 has only one free slot");
});
