// Present, with a clicker, a mouse and a whiteboard.

import { textsInView } from "../helpers/in-view.js";
import {
  bins,
  button,
  CONDENSED,
  caption,
  expect,
  field,
  follow,
  open,
  press,
  test,
  touch,
  walk,
} from "../helpers/page.js";

test.use({ reducedMotion: "reduce", hasTouch: true });

test("F presents, a clicker steps, C shows the code, and ? lists the keys", async ({ page }) => {
  await open(page, { step: 30 });
  await press(page, "f", "PageDown");
  await expect(page.getByRole("banner")).toBeHidden();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await bins(page)).toBe(CONDENSED);
  await press(page, "PageUp");
  await expect(page.locator(".code")).toBeHidden();
  await press(page, "c");
  await expect(page.locator(".code")).toBeVisible();
  await press(page, "f", "?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
});

test("after E in Present, typing goes into Items, and the lesson keeps its place", async ({
  page,
}) => {
  await open(page, { lesson: "condense" });
  const words = await caption(page).textContent();
  await button(page, "Present").click();
  await press(page, "e");
  await page.keyboard.type("5 W, 2 B");
  await expect(field(page, "Items")).toHaveValue("5 W, 2 B");
  await button(page, "Back to the lesson").click();
  await expect(caption(page)).toHaveText(words);
});

test("a clicker that sends only arrows passes Pack in one press, unless a bin is chosen", async ({
  page,
}) => {
  await open(page, {
    plan: "part: A\nitems: WWB\ncapacity: 3\nsay: Before.\ndo: pack\nsay: After.",
  });
  await press(page, "ArrowRight", "ArrowRight");
  await expect(caption(page)).toHaveText("After.");
  await press(page, "ArrowLeft", "ArrowLeft");
  await expect(caption(page)).toHaveText("Before.");
  await press(page, "ArrowRight", "w", "ArrowRight", "b");
  expect((await bins(page)).trim()).toBe("W B");
});

test("a tap or a click on the picture goes on, and a swipe goes either way", async ({ page }) => {
  await open(page, { mode: "run", step: 3 });
  const stage = page.locator("[data-stage]");
  await stage.click();
  expect(await bins(page)).toBe("");
  await button(page, "Present").click();
  await stage.click();
  await stage.tap();
  await expect.poll(() => bins(page)).toBe("WBWB WYWG");
  const [left, right] = [300, 600].map((x) => ({ x, y: 300 }));
  await touch(page, right, { x: 450, y: 310 }, left);
  await expect.poll(() => bins(page)).toBe("WBWB WYWG WBWY");
  await touch(page, left, { x: 450, y: 310 }, right);
  await expect.poll(() => bins(page)).toBe("WBWB WYWG");
});

test("the screen is kept awake for as long as it plays or is presented", async ({ page }) => {
  await page.addInitScript(() => {
    window.locks = 0;
    if (!navigator.wakeLock) return;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { release: async () => window.locks-- };
    };
  });
  await open(page);
  for (const [key, locks] of [
    ["Space", 1],
    ["Space", 0],
    ["f", 1],
    ["Space", 1],
    ["Space", 1],
    ["f", 0],
  ]) {
    await press(page, key);
    await expect.poll(() => page.evaluate(() => window.locks)).toBe(locks);
  }
});

test("the controls fade when no pointer is used, and a clicker does not bring them back", async ({
  page,
}) => {
  await page.clock.install();
  await open(page, { mode: "run", step: 3 });
  await page.clock.pauseAt(Date.now() + 60_000);
  async function expectOpacity(opacity) {
    for (const part of [".steppers", ".scrubber", ".extras"])
      await expect(page.locator(part)).toHaveCSS("opacity", opacity);
  }
  await page.clock.runFor(4000);
  await expectOpacity("1");
  await press(page, "f");
  await page.clock.runFor(2900);
  await expectOpacity("1");
  await page.clock.runFor(200);
  await expectOpacity("0");
  await press(page, "PageDown");
  await page.locator("[data-stage]").tap();
  await expect.poll(() => bins(page)).toBe("WBWB WYWG");
  await expectOpacity("0");

  const { x, y, width, height } = await button(page, "Next").boundingBox();
  for (const wake of [
    () => page.touchscreen.tap(x + width / 2, y + height / 2),
    () => page.mouse.move(300, 300),
  ]) {
    await wake();
    await expectOpacity("1");
    await page.clock.runFor(3100);
    await expectOpacity("0");
  }
  // The tap did not press the button that it could not see.
  expect(await bins(page)).toBe("WBWB WYWG");
  await press(page, "Tab");
  await page.clock.runFor(3100);
  await expectOpacity("1");
});

test("in Present, only a field has a context menu", async ({ page }) => {
  const hasMenu = (target) =>
    target.evaluate((one) =>
      one.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true })),
    );
  await open(page);
  expect(await hasMenu(caption(page))).toBe(true);
  await press(page, "f", "e");
  expect(await hasMenu(caption(page))).toBe(false);
  expect(await hasMenu(field(page, "Items"))).toBe(true);
});

test("at 1024×768, no word of the lesson or of Run is under 20 px", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, { lesson: "start" });
  await press(page, "f");
  const small = new Set();
  async function look() {
    for (const { text, px, isOnSquare } of await textsInView(page))
      if (px < 19.9 && !isOnSquare) small.add(`${text}: ${px.toFixed(1)} px`);
  }
  await walk(page, look);
  await follow(page, { mode: "run" });
  await press(page, "c");
  await walk(page, look);
  await expect(page.locator("#page.presenting")).toBeVisible();
  expect([...small]).toEqual([]);
});
