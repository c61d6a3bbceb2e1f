import {
  bins,
  button,
  caption,
  drag,
  expect,
  HANDS,
  INITIAL,
  look,
  open,
  press,
  spot,
  test,
} from "./page.js";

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
    const [, ...before] = await look(page);
    await move(page, "pile-1", "bin-1");
    await expect(caption(page)).toContainText("W cannot sit on W in bin 1");
    expect((await look(page)).slice(1)).toEqual(before);

    await move(page, "pile-3", "bin-1");
    await move(page, "pile-1", "bin-1");
    await move(page, "pile-2", "bin-1");
    await expect(caption(page)).toContainText("The capacity is 3");
    await move(page, "pile-2", "bin-2");
    await move(page, "pile-1", "bin-3");
    await expect(caption(page)).toContainText("packed in 3 bins, but 1 bin could go");
    await move(page, "bin-3", "pile-1");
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
  await button(page, "Watch").click();
  await button(page, "Pack").click();
  await expect(caption(page)).toContainText("1 bin could go");
  await button(page, "Redo").click();
  await expect(page).toHaveURL(/packing=010-0203-010-030--010--020&mode=pack$/);
  await page.reload();
  await expect(caption(page)).toContainText("Optimal!");
  expect(await bins(page)).toBe("WBW WYWG WBW WGW WBW WYW");
});

test("a packing handed in is checked afresh", async ({ page }) => {
  await open(page, { ...SMALL, packing: "001-02" });
  await expect(caption(page)).toContainText(/breaks a rule.*W cannot sit on W in bin 1/);
  await open(page, { ...SMALL, packing: "01020" });
  await expect(caption(page)).toContainText("bin 1 cannot hold 5");
});
