import {
  bins,
  button,
  CONDENSED,
  caption,
  drag,
  expect,
  HANDS,
  MILLION,
  open,
  press,
  spot,
  test,
  understood,
} from "./page.js";

test.use({ hasTouch: true, reducedMotion: "reduce" });

/** For the opening example. A number is typed, `bin-…` and `pile-…` are on the stage, the rest are buttons. */
const RIGHT = [
  [["pile-1"], "Right"],
  [[5], "12 − 7 = 5"],
  [["Alternate, then Condense"], "Right"],
  [[8], "Right"],
  [["bin-3", "bin-1", "bin-2", "Check"], "Right"],
  [["There are none"], "Right"],
  [["bin-5", "bin-6", "bin-7", "bin-8", "Check"], "Right"],
  [["bin-3", "bin-8"], "Right: the algorithm allows that"],
  [["bin-7", "bin-5"], "Right: the algorithm allows that"],
  [["bin-2", "bin-7"], "Right. The top of bin 2"],
  [[6], "Right"],
];

const WRONG = [
  [["pile-2"], "B has only 3 items"],
  [[-5], "12 − 7 = 5"],
  [["Split straight away"], "L = 4 is even"],
  [[5], "8 bins in all"],
  [["bin-4", "Check"], "Bin 4 holds 3, with W on top"],
  [["bin-4", "Check"], "room for two more"],
  [["bin-5", "Check"], "You missed bin 6"],
  [["bin-1", "bin-2"], "bin 2 cannot hold 5"],
  [["bin-6", "bin-7"], "W cannot sit on W"],
  [["bin-4", "bin-7"], "must come from an F-bin"],
  [[5], "8 − 2 = 6 bins"],
];

async function play(page, use, answers) {
  for (const [index, [moves, reply]] of answers.entries()) {
    await expect(caption(page)).toContainText(`Question ${index + 1} of ${answers.length}`, {
      timeout: 30_000,
    });
    for (const move of moves) {
      if (typeof move === "number") {
        await expect(page.getByRole("spinbutton")).toBeFocused();
        await page.keyboard.type(String(move));
        await use(page, button(page, "Check"));
      } else {
        await use(page, /^(bin|pile)-/.test(move) ? spot(page, move) : button(page, move));
      }
    }
    await expect(caption(page)).toContainText(reply);
    await use(page, button(page, "Continue"));
  }
}

for (const [hand, use] of Object.entries(HANDS)) {
  for (const [name, answers, score] of [
    ["right", RIGHT, 11],
    ["wrong", WRONG, 0],
  ]) {
    test(`${name} answers by ${hand}`, async ({ page }) => {
      await open(page, { mode: "predict" });
      await play(page, use, answers);
      await expect(caption(page)).toContainText(`You got ${score} of 11`, { timeout: 30_000 });
      expect(await bins(page)).toBe(CONDENSED);
      await use(page, button(page, "Another like this"));
      await expect(caption(page)).toContainText("Question 1 of");
    });
  }
}

test("any tied color may be MaxColor, and any allowed color may come next", async ({ page }) => {
  await open(page, { items: "WWBBYYG", capacity: 3, mode: "predict" });
  await play(page, HANDS.mouse, [
    [["pile-3"], "the algorithm allows that"],
    [[-3], "Right"],
    [["Split straight away"], "Right"],
    [[3], "Right"],
    [["pile-4"], "the algorithm allows that"],
    [["pile-3"], "each pair starts with W"],
    [[3], "Right"],
  ]);
  await expect(caption(page)).toContainText("You got 6 of 7");
});

test("a move can be dragged, and leaving the mode loses no answers", async ({ page }) => {
  await open(page, { mode: "predict" });
  for (const [moves] of RIGHT.slice(0, 7)) {
    for (const move of moves) {
      if (typeof move === "number") await page.keyboard.type(`${move}\n`);
      else await (/^(bin|pile)-/.test(move) ? spot(page, move) : button(page, move)).click();
    }
    await press(page, "PageDown", "PageDown");
  }
  await button(page, "Pack").click();
  await button(page, "Predict").click();
  await drag(page, "bin-2", "bin-6");
  await expect(caption(page)).toContainText("Right");
});

test("a problem too large for hands offers a small one of its branch", async ({ page }) => {
  await open(page, { ...MILLION, mode: "predict" });
  await expect(caption(page)).toContainText("too large to do by hand");
  await button(page, "Try a small one of the same kind").click();
  await expect(understood(page)).toHaveText(/^\d\d? items/);
  await button(page, "Watch").click();
  await expect(page.locator(".phases")).toContainText("Condense");
});
