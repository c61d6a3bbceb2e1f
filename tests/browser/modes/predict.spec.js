import { EXERCISE } from "../../../www/words/exercises.js";
import { feedback } from "../../../www/words/feedback.js";
import { CHOICES, PREDICT } from "../../../www/words/questions.js";
import { tooLarge } from "../../../www/words/too-large.js";
import { answer, expectQuestion, expectScore, expectVerdict, RIGHT } from "../helpers/answers.js";
import { expectSaid, solved } from "../helpers/captions.js";
import {
  bins,
  button,
  CONDENSED,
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
  ["pile-2"],
  [-5],
  [CHOICES.split],
  [5],
  ["bin-4", "Check"],
  ["bin-5", "Check"],
  ["bin-4", "Check"],
  [5],
  ["bin-1", "bin-4"],
  ["bin-6", "bin-7"],
  ["bin-2", "bin-3"],
  [CHOICES.space],
  [12],
].map((moves) => [moves, "wrong"]);

/** The caption is the feedback on the last of the answers in the address. */
async function expectFeedback(page) {
  const link = Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));
  const problem = solved(link);
  const marked = problem.recording.marked(link.answers);
  const question = problem.recording.questions()[marked.length - 1];
  await expectSaid(page, feedback(problem, question, marked.at(-1)));
}

for (const [hand, use] of Object.entries(HANDS)) {
  for (const [name, answers, score] of [
    ["right", RIGHT, 13],
    ["wrong", WRONG, 0],
  ]) {
    test(`${name} answers by ${hand}`, async ({ page }) => {
      await open(page, { mode: "predict" });
      await answer(page, answers, { use });
      await expectScore(page, score);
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
    [["pile-3"], "right"],
    [[-3], "right"],
    [[CHOICES.split], "right"],
    [[3], "right"],
    [["pile-4"], "right"],
    [["pile-3"], "wrong"],
    [[CHOICES.space], "right"],
    [[6], "right"],
  ]);
  await expectScore(page, 7, 8);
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
  await expectQuestion(page, 8);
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
  await button(page, CHOICES.split).click();
  const shown = await look(page);
  await page.reload();
  await expectVerdict(page, "wrong");
  expect(await look(page)).toEqual(shown);
  await button(page, "Pack").click();
  await button(page, "Predict").click();
  await press(page, "PageDown");
  await answer(page, RIGHT.slice(3), { first: 4, total: 13 });
  await expectScore(page, 11);
  await button(page, "Review what you missed").click();
  for (const missed of [2, 3]) {
    await expectQuestion(page, missed);
    await expectVerdict(page, "wrong");
    await press(page, "PageDown");
  }
  await expectScore(page, 11);
  await press(page, "PageUp");
  await expectQuestion(page, 13);
  await expectVerdict(page, "right");
  await press(page, "PageDown");
  await button(page, "Try again").click();
  await expect(page).not.toHaveURL(/answers/);
  await page.goBack();
  await expectScore(page, 11);
});

test("a problem too large for hands is told which limit it is over", async ({ page }) => {
  const excess = (count, of, limit) => ({ count, of, limit });
  await open(page);
  for (const [items, capacity, ...excesses] of [
    ["31 W, 30 B", 10, excess(61, "items", 60)],
    ["A,B,C,D,E,F,G,H,I,J,K,L,M", 4, excess(13, "colors", 12)],
    ["21 W", 4, excess(21, "bins", 20)],
    ["70 W", 4, excess(70, "items", 60), excess(70, "bins", 20)],
  ]) {
    await follow(page, { items, capacity, mode: "predict" });
    await expectSaid(page, tooLarge({ excesses }));
  }
});

test("a problem too large for hands offers a small one of its branch", async ({ page }) => {
  await open(page, { ...MILLION, mode: "predict" });
  await expect(title(page)).toHaveText(EXERCISE.tooLarge);
  await button(page, "Try a small one of the same kind").click();
  await expect(understood(page)).toHaveText(/^\d\d? items/);
  await button(page, "Explain").click();
  await expect(page.locator(".chapters")).toContainText("Condense");
});

test("a way that comes to the same as the algorithm's is right", async ({ page }) => {
  for (const [items, verdict] of [
    ["WWB", "right"],
    ["WWWB", "wrong"],
  ]) {
    await open(page, { items, capacity: "none", mode: "predict", answers: "0_1" });
    await button(page, CHOICES.oneBin).click();
    await expectVerdict(page, verdict);
    await expectFeedback(page);
  }
});

test("a move to the last receiver is told why that can receive no more", async ({ page }) => {
  await open(page, { mode: "predict", answers: "0_5_1_8_0.1.2_4.5.6.7_x_6_0.4_5.4" });
  await drag(page, "bin-2", "bin-5");
  await expectVerdict(page, "wrong");
  await expectFeedback(page);
});
