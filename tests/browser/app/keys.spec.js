// What is typed for a field never acts as a shortcut.
import { button, caption, expect, fault, field, open, press, test } from "../helpers/page.js";

test.use({ reducedMotion: "reduce" });

/** Types on a clock of its own, so that a busy machine makes no pauses. A `|` is a long pause. */
async function typist(page) {
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  return async (keys) => {
    for (const one of keys) {
      timestamp += one === "|" ? 5 : 0.15;
      if (one === "|") continue;
      const key =
        one === "\n"
          ? { key: "Enter", text: "\r", windowsVirtualKeyCode: 13 }
          : { key: one, text: one };
      for (const type of ["keyDown", "keyUp"])
        await session.send("Input.dispatchKeyEvent", { type, timestamp, ...key });
    }
  };
}

const isDark = (page) => page.evaluate(() => document.documentElement.matches(".dark"));

test("E opens the field for one problem after another, and Enter or Escape closes it", async ({
  page,
}) => {
  await open(page);
  const type = await typist(page);
  const items = page.locator(".items textarea");
  await type("f");
  for (const text of ["ABBA", "1000 W", "12 W 3 B 2 Y", "7 white, 3 black"]) {
    await type(`|e${text}\n`);
    await expect(items).toHaveValue(text);
    await expect(items).toBeHidden();
    await expect(caption(page)).toBeFocused();
  }
  expect(await isDark(page)).toBe(false);

  await type("|e12 W, 3\n");
  await expect(items).toBeFocused();
  await press(page, "Escape");
  await expect(items).toBeHidden();
  await expect(fault(page)).toBeVisible();

  // The browser takes Escape in full screen.
  await type("|eWWB");
  await page.evaluate(() => document.exitFullscreen());
  await expect(items).toBeHidden();
  await expect(page.locator(".presenting")).toHaveCount(1);
});

test("Shift+Enter starts a line, and then Enter starts others", async ({ page }) => {
  await open(page);
  await page.keyboard.type("erock");
  await expect(page.locator(".key-hint")).toContainText("Shift+Enter");
  await press(page, "Shift+Enter");
  await page.keyboard.type("jazz\n\nfolk\n");
  await expect(field(page, "Items")).toHaveValue("rock\njazz\n\nfolk\n");
  await expect(field(page, "Items")).toBeFocused();
  await press(page, "Escape");
  await expect(caption(page)).toBeFocused();
  await expect(page.locator(".key-hint")).toBeHidden();
});

test("letters that follow Enter or a stray letter do nothing, but Space plays", async ({
  page,
}) => {
  await open(page);
  const type = await typist(page);
  for (const keys of ["eWWB\nthe", "|white", "|3 teal"]) {
    await type(keys);
    expect(await isDark(page), keys).toBe(false);
    await expect(field(page, "Items")).toHaveValue("WWB");
  }
  await type("|e30 W, 9 B\n t");
  await expect(button(page, "Pause")).toBeVisible();
  expect(await isDark(page)).toBe(false);
  await type("|t");
  expect(await isDark(page)).toBe(true);
});
