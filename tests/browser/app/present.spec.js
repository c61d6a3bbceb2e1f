// Present, with a clicker, a mouse and a whiteboard.
import {
  bins,
  button,
  CONDENSED,
  caption,
  expect,
  field,
  open,
  press,
  test,
  touch,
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

test("the screen is kept awake for as long as it plays", async ({ page }) => {
  await page.addInitScript(() => {
    window.locks = 0;
    if (!navigator.wakeLock) return;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { release: async () => window.locks-- };
    };
  });
  await open(page);
  for (const locks of [1, 0]) {
    await press(page, "Space");
    await expect.poll(() => page.evaluate(() => window.locks)).toBe(locks);
  }
});
