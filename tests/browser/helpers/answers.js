// Answering Predict's questions, on the page or in a frame.

import { PREDICT } from "../../../www/words/questions.js";
import { button, caption, expect, HANDS, spot, title } from "./page.js";

/** For the opening example. A number is typed, `bin-…` and `pile-…` are on the stage, the rest are buttons. */
export const RIGHT = [
  [["pile-1"], "Right"],
  [[5], "12 − 7 = 5"],
  [["Alternate, then Condense"], "Right"],
  [[8], "Right"],
  [["bin-3", "bin-1", "bin-2", "Check"], "Right"],
  [["bin-5", "bin-6", "bin-7", "bin-8", "Check"], "Right"],
  [["There are none"], "Right"],
  [[6], "Right"],
  [["bin-3", "bin-8"], "Right: the algorithm allows your choice"],
  [["bin-7", "bin-5"], "Right: the algorithm allows your choice"],
  [["bin-2", "bin-7"], "Right. The last item of F-bin 2"],
  [["MaxColor fits only every other slot"], "Right"],
  [[10], "Right"],
];

export const expectQuestion = (page, number, total = RIGHT.length) =>
  expect(title(page)).toHaveText(PREDICT.number(number, total));

export async function answer(page, answers, options = {}) {
  const { use = HANDS.mouse, frame = page, first = 1, total = answers.length } = options;
  for (const [index, [moves, reply]] of answers.entries()) {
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
    await expect(caption(frame)).toContainText(reply);
    await use(page, button(frame, "Continue"));
  }
}
