import { range } from "../../../www/math.js";
import * as words from "../../../www/words/exercises.js";
import { plain } from "../../../www/words/sentence.js";
import { expectAt, expectOptimal, expectSaid, solved } from "../helpers/captions.js";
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
  open,
  press,
  spot,
  test,
  touch,
} from "../helpers/page.js";

test.use({ hasTouch: true });

const SMALL = { items: "WWWBY", capacity: 3, mode: "pack" };
const [small, opening] = [solved(SMALL), solved()];
/** Colors and bins as the words count them, from 0. */
const [W, B] = [0, 1];
const W_AFTER_W = words.brokenRule(small, { rule: "sameColor", color: W, bin: 0 });
const overfull = (size) => words.brokenRule(small, { rule: "overCapacity", bin: 0, size });

const tapThenTap = (use) => async (page, from, to) => {
  await use(page, spot(page, from));
  await use(page, spot(page, to));
};

const WAYS = {
  mouse: tapThenTap(HANDS.mouse),
  touch: tapThenTap(HANDS.touch),
  keyboard: tapThenTap(HANDS.keyboard),
  "mouse drag": drag,
  "finger drag": (page, from, to) => drag(page, from, to, "touch"),
};

for (const [way, move] of Object.entries(WAYS)) {
  test(`packing by ${way}`, async ({ page }) => {
    await open(page, SMALL);
    await move(page, "pile-1", "bin-1");
    await press(page, "Escape");
    const [, ...before] = await look(page);
    await move(page, "pile-1", "bin-1");
    await expectSaid(page, W_AFTER_W);
    expect((await look(page)).slice(1)).toEqual(before);

    await move(page, "pile-3", "bin-1");
    await move(page, "pile-1", "bin-1");
    await move(page, "pile-2", "bin-1");
    await expectSaid(page, overfull(4));
    await move(page, "pile-2", "bin-2");
    await move(page, "pile-1", "bin-3");
    await expectSaid(page, words.costlyMove(small, 3, { number: 5, color: W, bin: 2 }, 1));
    if (way.endsWith("drag")) await move(page, "bin-3", "pile-1");
    else
      for (const target of [spot(page, "bin-3"), button(page, "Put it back in the tray")])
        await HANDS[way](page, target);
    await expectSaid(page, words.standing(small, { kind: "unfinished", left: 1, bins: 2 }));
    await move(page, "pile-1", "bin-2");
    await expectOptimal(page, 2);
    expect(await bins(page)).toBe("WYW BW");
  });
}

test("Condense it yourself, with undo and redo, survives a change of mode and a link", async ({
  page,
}) => {
  await open(page, { mode: "pack" });
  await button(page, "Condense it yourself").click();
  expect(await bins(page)).toBe(INITIAL);
  for (const [from, to] of [
    [3, 8],
    [5, 8],
    [1, 6],
    [7, 6],
  ])
    await drag(page, `bin-${from}`, `bin-${to}`);
  await expectOptimal(page, 6);
  await press(page, "Control+z");
  await button(page, "Explain").click();
  await button(page, "Pack").click();
  await expectSaid(page, words.standing(opening, { kind: "packed", bins: 7, spare: 1 }));
  await button(page, "Redo").click();
  await expect(page).toHaveURL(/packing=010-0203-010-030--010--020&mode=pack$/);
  await page.reload();
  await expectOptimal(page, 6);
  expect(await bins(page)).toBe("WBW WYWG WBW WGW WBW WYW");
});

test("nineteen items take about one tap or one key each", async ({ page }) => {
  await open(page, { mode: "pack" });
  const piles = (letters) => [...letters].map((letter) => `pile-${"WBYG".indexOf(letter) + 1}`);
  const taps = [
    "bin-1",
    ...piles("WBWBWYWYWGW"),
    "bin-4",
    ...piles("WBW"),
    "bin-5",
    ...piles("WGW"),
    "bin-6",
    "pile-1",
    "bin-7",
    "pile-1",
  ];
  for (const name of taps) await spot(page, name).tap();
  expect(await bins(page)).toBe("WBWB WYWY WGW WBW WGW W W");

  await button(page, "Start over").click();
  await press(page, "Escape");
  await page.keyboard.type(CONDENSED.toLowerCase());
  await expectOptimal(page, 6);
  await button(page, "See the proof").click();
  await expectAt(page, { step: "end", show: "fewer" });
  await button(page, "Back to Pack").click();
  expect(await bins(page)).toBe(CONDENSED);
});

test("a chosen color is dealt to bin after bin", async ({ page }) => {
  await open(page, SMALL);
  for (const name of ["pile-1", "bin-1", "bin-2", "pile-2", "bin-1"]) await spot(page, name).tap();
  expect(await bins(page)).toBe("WB W");
});

test("the bins offered are the same for any problem", async ({ page }) => {
  await open(page);
  for (const items of ["WB", "12 W, 7 B", "18 W, 1 B"]) {
    await follow(page, { items, capacity: 4, mode: "pack" });
    await expect(page.locator("[data-spot^=bin-]")).toHaveCount(8);
  }
});

test("a second finger does not take the dragged square", async ({ page }) => {
  await open(page, SMALL);
  const finger = async (id, name) => {
    const { x, y, width, height } = await spot(page, name).boundingBox();
    return { id, x: x + width / 2, y: y + height / 2 };
  };
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", await finger(0, "pile-1"));
  const first = await finger(0, "bin-2");
  await touch("touchMove", first);
  for (const pile of ["pile-1", "pile-2"]) {
    await touch("touchStart", first, await finger(1, pile));
    await touch("touchMove", first, await finger(1, "bin-4"));
    await touch("touchEnd", await finger(1, "bin-4"));
  }
  expect(await bins(page)).toBe("");
  await touch("touchEnd");
  await expect(page).toHaveURL(/packing=-0&/);
});

test("the coach stops at the very move that loses a bin, and shows why", async ({ page }) => {
  await open(page, { mode: "pack" });
  const reach = page.locator("[data-reach]");
  await expect(reach).toHaveCount(0);
  await button(page, "Coach").click();
  await expect(page).toHaveURL(/coach=1/);
  await page.keyboard.type("bwbw");
  await expect(reach).toHaveAttribute("data-reach", "6");
  await expectSaid(page, words.standing(opening, { kind: "unfinished", left: 15, bins: 1 }, true));
  await page.keyboard.type("y");
  await expect(reach).toHaveAttribute("data-reach", "7");
  const obstacle = { kind: "separators", color: W, attempt: { outside: [W] } };
  await expectSaid(page, words.obstructed(opening, words.lastMoveCost(1), obstacle));
  await expect(page.locator("[data-stage] > svg")).toContainText("1 outside");
  expect(await bins(page)).toBe("BWBW Y");
  await page.keyboard.type("w");
  await button(page, "Go back before move 5").click();
  expect(await bins(page)).toBe("BWBW");
  await expect(reach).toHaveText("6");
});

/** The caption is `sentenceOf(bin, color)` for one of the eight bins and four colors. */
async function expectOneOf(page, sentenceOf) {
  const all = range(8).flatMap((bin) => range(4).map((color) => plain(sentenceOf(bin, color))));
  expect(all).toContain(await caption(page).textContent());
}

test("hints give the idea, then the move, and lead to the optimum", async ({ page }) => {
  await open(page, { packing: "1010-2030-1020-030-0-0-0-0", mode: "pack" });
  await button(page, "Hint").click();
  await expectOneOf(page, (bin) => words.hintIdea(opening, { kind: "takeBack", bin }));
  await button(page, "Show the move").click();
  await expectOneOf(page, (bin, color) =>
    words.hintMove(opening, { from: { bin }, to: { tray: color } }, color),
  );
  for (let presses = 0; presses < 150; presses++) {
    if ((await button(page, "Hint").getAttribute("aria-disabled")) === "true") break;
    await button(page, "Hint").dispatchEvent("click");
  }
  await expectOptimal(page, 6);
});

test("a packing handed in is checked afresh", async ({ page }) => {
  await open(page, { ...SMALL, packing: "001-02" });
  await expectSaid(
    page,
    words.standing(small, { kind: "illegal", violation: { rule: "sameColor", color: W, bin: 0 } }),
  );
  await open(page, { ...SMALL, packing: "01020" });
  await expectSaid(page, overfull(5));
});

test("a bin and then a color always adds, and an empty pile is refused", async ({ page }) => {
  await open(page, { ...SMALL, packing: "01" });
  for (const name of ["Hint", "Show the move"]) await button(page, name).click();
  await expectSaid(page, words.hintMove(small, { from: { tray: W }, to: { bin: 0 } }, W));
  for (const name of ["bin-1", "pile-1"]) await spot(page, name).tap();
  expect(await bins(page)).toBe("WBW");

  await open(page, { ...SMALL, packing: "0-1" });
  for (const name of ["bin-1", "pile-2"]) await spot(page, name).tap();
  await expectSaid(page, words.noneLeft(small, B));
  await expect(page.locator("[aria-live]")).toContainText(plain(words.noneLeft(small, B)));
  await press(page, "y");
  expect(await bins(page)).toBe("WY B");
});

test("in Condense it yourself, the coach counts down and names a move that does not help", async ({
  page,
}) => {
  const link = { items: "9 W, 3 B, 2 Y", capacity: 4, mode: "pack", coach: 1 };
  const problem = solved(link);
  await open(page, link);
  await button(page, "Condense it yourself").click();
  await expectSaid(page, words.couldCondense(problem, 6, 2));
  await drag(page, "bin-1", "bin-7");
  await expectSaid(page, words.costlyMove(problem, 7, { number: 1, color: B, bin: 6 }, 1));
  await button(page, "Take it back").click();
  await drag(page, "bin-1", "pile-2");
  await expectSaid(page, words.mustMove(1));
  await drag(page, "pile-2", "bin-3");
  await expectSaid(page, words.costlyMove(problem, 6, { number: 2, color: B, bin: 2 }, 0));
  await drag(page, "bin-3", "bin-4");
  await expectSaid(page, words.mustMove(1));
  await drag(page, "bin-5", "bin-4");
  await expectOptimal(page, 5);
});

test("after a reload, Undo goes back to the work as it was, and no further", async ({ page }) => {
  await open(page, SMALL);
  await page.keyboard.type("wbw");
  await page.reload();
  await expect(button(page, "Undo")).toBeDisabled();
  await press(page, "y", "Control+z", "Control+z");
  expect(await bins(page)).toBe("WBW");
});

test.describe("on a whiteboard", () => {
  test.use({ reducedMotion: "reduce", hasTouch: true });

  test("a tap that slides is still a tap", async ({ page }) => {
    await open(page, { mode: "pack" });
    for (const [name, slide] of [
      ["bin-1", 12],
      ["pile-1", 12],
      ["pile-2", 20],
      ["pile-1", 0],
    ]) {
      const { x, y, width, height } = await spot(page, name).boundingBox();
      const center = { x: x + width / 2, y: y + height / 2 };
      await touch(page, center, { ...center, x: center.x + slide });
    }
    await expect.poll(async () => (await bins(page)).trim()).toBe("WBW");
  });

  test("after a hint, the bin that looks chosen takes the next color", async ({ page }) => {
    await open(page, { items: "WWWBY", capacity: 3, mode: "pack" });
    for (const name of ["bin-1", "pile-1"]) await spot(page, name).tap();
    await button(page, "Hint").tap();
    await expect(spot(page, "bin-1")).toHaveAttribute("aria-pressed", "true");
    for (const name of ["pile-2", "pile-1"]) await spot(page, name).tap();
    expect((await bins(page)).trim()).toBe("WBW");
  });
});
