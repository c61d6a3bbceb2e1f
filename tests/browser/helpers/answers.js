// Answering Predict's questions, on the page or in a frame.

import { CHOICES, PREDICT, score } from "../../../www/words/questions.js";
import { expectSaid } from "./captions.js";
import { button, expect, HANDS, spot, title } from "./page.js";

/** For the opening example. A number is typed, `bin-…` and `pile-…` are on the stage, the rest are buttons. */
export const RIGHT = [
  ["pile-1"],
  [5],
  [CHOICES.condense],
  [8],
  ["bin-3", "bin-1", "bin-2", "Check"],
  ["bin-5", "bin-6", "bin-7", "bin-8", "Check"],
  ["There are none"],
  [6],
  ["bin-3", "bin-8"],
  ["bin-7", "bin-5"],
  ["bin-2", "bin-7"],
  [CHOICES.spacing],
  [10],
].map((moves) => [moves, "right"]);

/** @param {"right" | "wrong"} verdict */
export const expectVerdict = (page, verdict) =>
  expect(page.locator(".caption")).toContainClass(verdict);

export const expectScore = (page, right, total = RIGHT.length) =>
  expectSaid(page, score(right, total));

export const expectQuestion = (page, number, total = RIGHT.length) =>
  expect(title(page)).toHaveText(PREDICT.number(number, total));

export async function answer(page, answers, options = {}) {
  const { use = HANDS.mouse, frame = page, first = 1, total = answers.length } = options;
  for (const [index, [moves, verdict]] of answers.entries()) {
    await expectQuestion(frame, first + index, total);
    for (const move of moves) {
      if (typeof move === "number") {
        await expect(frame.locator(".answer input")).toBeFocused();
        await page.keyboard.type(String(move));
        await (move % 2 ? use(page, button(frame, "Check")) : page.keyboard.press("Enter"));
      } else {
        await use(page, /^(bin|pile)-/.test(move) ? spot(frame, move) : button(frame, move));
      }
    }
    await expectVerdict(frame, verdict);
    await use(page, button(frame, "Continue"));
  }
}
