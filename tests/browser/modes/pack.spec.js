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
    await expect(caption(page)).toContainText("W cannot follow W in bin 1");
    expect((await look(page)).slice(1)).toEqual(before);

    await move(page, "pile-3", "bin-1");
    await move(page, "pile-1", "bin-1");
    await move(page, "pile-2", "bin-1");
    await expect(caption(page)).toContainText("The capacity is 3");
    await move(page, "pile-2", "bin-2");
    await move(page, "pile-1", "bin-3");
    await expect(caption(page)).toContainText(
      "Packed in 3 bins, but 2 will do. Move 5, W into bin 3",
    );
    if (way.endsWith("drag")) await move(page, "bin-3", "pile-1");
    else
      for (const target of [spot(page, "bin-3"), button(page, "Put it back in the tray")])
        await HANDS[way](page, target);
    await expect(caption(page)).toContainText("1 item still to pack");
    await move(page, "pile-1", "bin-2");
    await expect(caption(page)).toContainText("Optimal!");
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
  await expect(caption(page)).toContainText("Optimal!");
  await press(page, "Control+z");
  await button(page, "Explain").click();
  await button(page, "Pack").click();
  await expect(caption(page)).toContainText("1 bin could go");
  await button(page, "Redo").click();
  await expect(page).toHaveURL(/packing=010-0203-010-030--010--020&mode=pack$/);
  await page.reload();
  await expect(caption(page)).toContainText("Optimal!");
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
  await expect(caption(page)).toContainText("Optimal!");
  await button(page, "See the proof").click();
  await expect(caption(page)).toContainText("Try only 5 bins");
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
  await expect(caption(page)).toContainText("still in reach");
  await page.keyboard.type("y");
  await expect(reach).toHaveAttribute("data-reach", "7");
  await expect(caption(page)).toContainText(/That move cost a bin.*1 W stays outside 6 bins/);
  await expect(page.locator("[data-stage] svg")).toContainText("1 outside");
  expect(await bins(page)).toBe("BWBW Y");
  await page.keyboard.type("w");
  await button(page, "Go back before move 5").click();
  expect(await bins(page)).toBe("BWBW");
  await expect(reach).toHaveText("6");
});

test("hints give the idea, then the move, and lead to the optimum", async ({ page }) => {
  await open(page, { packing: "1010-2030-1020-030-0-0-0-0", mode: "pack" });
  await button(page, "Hint").click();
  await expect(caption(page)).toContainText("must go back to the tray");
  await button(page, "Show the move").click();
  await expect(caption(page)).toContainText(/^Take the . that ends bin \d back to the tray/);
  for (let presses = 0; presses < 150; presses++) {
    if ((await button(page, "Hint").getAttribute("aria-disabled")) === "true") break;
    await button(page, "Hint").dispatchEvent("click");
  }
  await expect(caption(page)).toContainText("Optimal! You packed everything in 6 bins");
});

test("a packing handed in is checked afresh", async ({ page }) => {
  await open(page, { ...SMALL, packing: "001-02" });
  await expect(caption(page)).toContainText(/breaks a rule.*W cannot follow W in bin 1/);
  await open(page, { ...SMALL, packing: "01020" });
  await expect(caption(page)).toContainText("bin 1 cannot hold 5");
});

test("a bin and then a color always adds, and an empty pile is refused", async ({ page }) => {
  await open(page, { ...SMALL, packing: "01" });
  for (const name of ["Hint", "Show the move"]) await button(page, name).click();
  await expect(caption(page)).toHaveText("Put one W into bin 1.");
  for (const name of ["bin-1", "pile-1"]) await spot(page, name).tap();
  expect(await bins(page)).toBe("WBW");

  await open(page, { ...SMALL, packing: "0-1" });
  for (const name of ["bin-1", "pile-2"]) await spot(page, name).tap();
  await expect(caption(page)).toHaveText("No B is left in the tray.");
  await expect(page.locator("[aria-live]")).toContainText("No B is left");
  await press(page, "y");
  expect(await bins(page)).toBe("WY B");
});

test("in Condense it yourself, the coach counts down and names a move that does not help", async ({
  page,
}) => {
  await open(page, { items: "9 W, 3 B, 2 Y", capacity: 4, mode: "pack", coach: 1 });
  await button(page, "Condense it yourself").click();
  await expect(caption(page)).toContainText("5 will do. At least 2 packed items must move.");
  await drag(page, "bin-1", "bin-7");
  await expect(caption(page)).toContainText("Move 1, B into bin 7, did not help");
  await button(page, "Take it back").click();
  await drag(page, "bin-1", "pile-2");
  await expect(caption(page)).toHaveText(/^At least 1 packed item must move/);
  await drag(page, "pile-2", "bin-3");
  await expect(caption(page)).toContainText("Move 2, B into bin 3, did not help");
  await drag(page, "bin-3", "bin-4");
  await expect(caption(page)).toContainText("At least 1 packed item must move.");
  await drag(page, "bin-5", "bin-4");
  await expect(caption(page)).toContainText("Optimal!");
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
